package org.wilco.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;

/** When two spellings are the same word, and which name a misspelling was meant for. */
public final class Spelling {
  private static final int LONGEST_COMPARED = 64;

  private Spelling() {}

  /**
   * The form in which words are compared: lower case, composed accents, a plain apostrophe, and an
   * underscore without the backslash that Markdown gives it.
   */
  public static String fold(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >= 0x80 || word.charAt(i) == '\\') {
        String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
        return composed.replace('’', '\'').replace("\\_", "_").toLowerCase(Locale.ROOT);
      }
    }
    return word.toLowerCase(Locale.ROOT);
  }

  /** The end of a message, {@code ; did you mean "x"?}, or nothing if no name is near. */
  public static String suggestion(String wrong, Iterable<String> names) {
    return nearest(wrong, names).map(name -> "; did you mean \"" + name + "\"?").orElse("");
  }

  /** The name that is fewest slips of the hand away, if those are few for its length. */
  public static Optional<String> nearest(String wrong, Iterable<String> names) {
    Optional<String> nearest = Optional.empty();
    String folded = fold(wrong);
    int least = Math.min(3, wrong.length() < 3 ? wrong.length() - 1 : wrong.length() / 3) + 1;
    for (String name : names) {
      if (wrong.length() <= LONGEST_COMPARED && Math.abs(name.length() - wrong.length()) < least) {
        int distance = distance(folded, fold(name));
        if (distance < least) {
          least = distance;
          nearest = Optional.of(name);
        }
      }
    }
    return nearest;
  }

  /** How many letters must be added, dropped, changed or swapped to turn one into the other. */
  private static int distance(String one, String other) {
    int[][] edits = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        char a = one.charAt(i - 1);
        char b = other.charAt(j - 1);
        int least = Math.min(edits[i - 1][j], edits[i][j - 1]) + 1;
        least = Math.min(least, edits[i - 1][j - 1] + (a == b ? 0 : 1));
        if (i > 1 && j > 1 && a == other.charAt(j - 2) && b == one.charAt(i - 2)) {
          least = Math.min(least, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = least;
      }
    }
    return edits[one.length()][other.length()];
  }
}
