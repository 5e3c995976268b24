package org.wilco.lexicon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;

/** Text without its accents and punctuation. */
public final class PlainText {
  private PlainText() {}

  /** Reduces written text to words that a grammar can hold: "Zürich-East" is "zurich east". */
  public static String words(String text) {
    String plain = unaccented(text).toLowerCase(Locale.ROOT);
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '\'') {
        words.append(c);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }

  public static String unaccented(String text) {
    return text.getBytes(UTF_8).length == text.length()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss");
  }
}
