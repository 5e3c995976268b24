package org.wilco.grammar.internal.rules;

import java.util.ArrayList;
import java.util.List;

/** How text becomes words. */
public final class Words {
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

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
