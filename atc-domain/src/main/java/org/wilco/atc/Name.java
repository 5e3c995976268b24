package org.wilco.atc;

import java.text.Normalizer;
import java.util.Arrays;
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
    return String.join(
        " ", Arrays.stream(plain.split("[^a-z0-9']+")).filter(word -> !word.isEmpty()).toList());
  }

  static String unaccented(String text) {
    return text.chars().allMatch(c -> c < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss");
  }
}
