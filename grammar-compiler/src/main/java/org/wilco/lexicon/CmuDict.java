package org.wilco.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.wilco.io.internal.Resources;

/** The CMU dictionary. Its lines are sorted, so words are found in its bytes, with no parsing. */
final class CmuDict {
  private static final byte[] TEXT = Resources.bytes(CmuDict.class, "cmudict-en-us.dict");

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

  /** Gives every pronunciation, with its word, to {@code visitor}. */
  static void forEach(BiConsumer<String, List<String>> visitor) {
    for (int line = 0; line < TEXT.length; line = endOfLine(line) + 1) {
      List<String> fields = fields(line);
      int variant = fields.get(0).indexOf('(');
      String word = variant < 0 ? fields.get(0) : fields.get(0).substring(0, variant);
      visitor.accept(word, fields.subList(1, fields.size()));
    }
  }

  private static List<String> fields(int line) {
    return PhoneSet.fields(new String(TEXT, line, endOfLine(line) - line, UTF_8));
  }

  private static void collect(String beginning, List<List<String>> found) {
    byte[] key = beginning.getBytes(UTF_8);
    int line = firstLineFrom(key);
    while (line < TEXT.length && compare(line, key) == 0) {
      List<String> fields = fields(line);
      found.add(fields.subList(1, fields.size()));
      line = endOfLine(line) + 1;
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
