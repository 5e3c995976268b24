package org.wilco.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The CMU dictionary. Its lines are sorted, so words are found in its bytes, with no parsing. */
final class CmuDict {
  private static final byte[] TEXT = Resource.bytes("cmudict-en-us.dict");

  private CmuDict() {}

  /** The pronunciations of a lower-case word; none if it has no entry. */
  static List<List<String>> find(String word) {
    List<List<String>> found = new ArrayList<>();
    if (word.indexOf('(') < 0 && word.indexOf(' ') < 0) {
      collect(word + " ", found);
      collect(word + "(", found);
    }
    return found;
  }

  static String text() {
    return new String(TEXT, UTF_8);
  }

  private static void collect(String beginning, List<List<String>> found) {
    byte[] key = beginning.getBytes(UTF_8);
    int line = firstLineFrom(key);
    while (line < TEXT.length && compare(line, key) == 0) {
      int end = endOfLine(line);
      String[] fields = new String(TEXT, line, end - line, UTF_8).split(" ", -1);
      found.add(List.of(Arrays.copyOfRange(fields, 1, fields.length)));
      line = end + 1;
    }
  }

  private static int firstLineFrom(byte[] key) {
    int low = 0;
    int high = TEXT.length;
    while (low < high) {
      int line = (low + high) >>> 1;
      while (line > low && TEXT[line - 1] != '\n') {
        line--;
      }
      if (compare(line, key) < 0) {
        low = endOfLine(line) + 1;
      } else {
        high = line;
      }
    }
    return low;
  }

  private static int compare(int line, byte[] key) {
    int end = Math.min(TEXT.length, line + key.length);
    return Arrays.compareUnsigned(TEXT, line, end, key, 0, key.length);
  }

  private static int endOfLine(int line) {
    int end = line;
    while (end < TEXT.length && TEXT[end] != '\n') {
      end++;
    }
    return end;
  }
}
