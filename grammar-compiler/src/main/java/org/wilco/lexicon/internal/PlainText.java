package org.wilco.lexicon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Text without its accents and punctuation. */
public final class PlainText {
  private static final Map<Character, String> SPELT_OUT =
      Map.of(
          'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'ł', "l", 'þ', "th", 'ð', "d", 'đ', "d", 'ı',
          "i", '’', "'");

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

  /** Also spells out the Latin letters that are more than a letter and a mark: ø is o, æ is ae. */
  public static String unaccented(String text) {
    if (text.getBytes(UTF_8).length == text.length()) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (char c :
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "").toCharArray()) {
      String spelt = SPELT_OUT.get(Character.toLowerCase(c));
      if (spelt == null) {
        plain.append(c);
      } else {
        plain.append(Character.isUpperCase(c) ? spelt.toUpperCase(Locale.ROOT) : spelt);
      }
    }
    return plain.toString();
  }
}
