package org.wilco.atc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * An airline, a fix, a station or a runway.
 *
 * @param spoken the ways to say it, each in lower-case words; the first is used in readbacks
 * @param weight how often it is said, relative to the others of its kind
 */
record Name(String code, List<String> spoken, double weight) {
  Name {
    spoken = List.copyOf(spoken);
  }

  /** Reduces written text to words that a grammar can hold: "Zürich-East" is "zurich east". */
  static String words(String text) {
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

  static String unaccented(String text) {
    return text.getBytes(UTF_8).length == text.length()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss");
  }
}
