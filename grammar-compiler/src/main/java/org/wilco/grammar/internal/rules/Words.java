package org.wilco.grammar.internal.rules;

import java.util.ArrayList;
import java.util.List;

/** How text becomes words. */
public final class Words {
  private static final String OPENING = "\"“„«([¿¡";
  private static final String CLOSING = ".,;:!?…\"”»)]";
  private static final String HYPHENS = "-‐‑–";

  /** Unicode counts these as punctuation, but they stand for words. */
  private static final String SAID = "&%@#*§‰";

  private Words() {}

  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int begin = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || isSpace(text.charAt(at))) {
        if (at > begin) {
          words.add(text.substring(begin, at));
        }
        begin = at + 1;
      }
    }
    return words;
  }

  public static boolean isSilence(String token) {
    return token.equalsIgnoreCase("sil") || token.equalsIgnoreCase("<sil>");
  }

  /** Whether a token is only signs that are not said. Such as {@code &} and {@code %} are said. */
  public static boolean isPunctuation(String token) {
    for (int i = 0; i < token.length(); i++) {
      if (!isPunctuation(token.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPunctuation(char c) {
    return switch (Character.getType(c)) {
      case Character.OTHER_PUNCTUATION -> SAID.indexOf(c) < 0;
      case Character.DASH_PUNCTUATION,
          Character.CONNECTOR_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  /** Whether a token is its own only {@linkplain #pieces piece}. */
  public static boolean isPlain(String token) {
    for (int i = 0; i < token.length(); i++) {
      if (!Character.isLetter(token.charAt(i))) {
        return pieces(token).get(0).equals(token);
      }
    }
    return true;
  }

  /**
   * What stands between a token's hyphens, without the punctuation around it: at least one piece. A
   * sign that begins a number, as in "-5" and ".5", stays.
   */
  public static List<String> pieces(String token) {
    if (isPunctuation(token)) {
      return List.of(token);
    }
    int begin = 0;
    int end = token.length();
    while (OPENING.indexOf(token.charAt(begin)) >= 0) {
      begin++;
    }
    while (CLOSING.indexOf(token.charAt(end - 1)) >= 0) {
      end--;
    }
    List<String> pieces = new ArrayList<>();
    for (int at = begin + 1; at < end - 1; at++) {
      if (at > begin && HYPHENS.indexOf(token.charAt(at)) >= 0) {
        pieces.add(token.substring(begin, at));
        begin = at + 1;
      }
    }
    pieces.add(token.substring(begin, end));
    return pieces;
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
