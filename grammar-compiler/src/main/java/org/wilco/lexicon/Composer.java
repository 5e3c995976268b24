package org.wilco.lexicon;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wilco.lexicon.Lexicon.Entry;
import org.wilco.lexicon.Lexicon.Origin;
import org.wilco.lexicon.internal.NumberWords;
import org.wilco.lexicon.internal.PlainText;

/**
 * Says a token that has no entry from its parts: {@code flight_level}, {@code 5_15}, {@code A320}.
 */
final class Composer {
  private static final Pattern PART =
      Pattern.compile(
          "(?<ordinal>[1-9][0-9]{0,5})(?i:st|nd|rd|th)(?![a-zA-Z])|(?<digits>[0-9]+)"
              + "|(?<letters>\\p{Lu}?\\p{Ll}[\\p{Ll}']*|\\p{L}[\\p{L}']*)"
              + "|(?<sign>[&%+@]|(?<=[0-9])\\.(?=[0-9]))");
  private static final Map<String, String> SIGNS =
      Map.of("&", "and", "%", "percent", "+", "plus", "@", "at", ".", "point");

  /** A telephone's keys, which are said only where they stand alone. */
  private static final Map<String, String> KEYS = Map.of("*", "star", "#", "pound");

  /** An unknown word up to this long, or one longer in capitals, may be an abbreviation. */
  private static final int LONGEST_ABBREVIATION = 3;

  private static final int GUESSES = 2;

  private final Lexicon lexicon;
  private boolean guessed;

  Composer(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  Entry compose(String token) {
    String plain = KEYS.getOrDefault(token, withoutAccents(token));
    List<List<String>> ways =
        plain.equals(token) ? List.of() : lexicon.listed(plain).pronunciations();
    if (ways.isEmpty()) {
      ways = Variants.START;
      Matcher part = PART.matcher(plain);
      while (part.find()) {
        ways = Variants.join(ways, say(part));
      }
    }
    return ways.isEmpty() || ways.contains(List.of())
        ? Entry.NONE
        : new Entry(guessed ? Origin.GUESSED : Origin.COMPOSED, ways);
  }

  private static String withoutAccents(String token) {
    if (token.chars().allMatch(c -> c < 0x80)) {
      return token;
    }
    return PlainText.unaccented(Normalizer.normalize(token, Normalizer.Form.NFKD));
  }

  private List<List<String>> say(Matcher part) {
    String text = part.group();
    Entry entry = lexicon.listed(text);
    if (entry.origin() == Origin.TRANSCRIBED) {
      return entry.pronunciations();
    }
    if (part.group("ordinal") != null) {
      return sayAll(NumberWords.ordinal(part.group("ordinal")));
    }
    if (part.group("digits") != null) {
      return sayNumber(text);
    }
    if (part.group("sign") != null) {
      return sayAll(List.of(SIGNS.getOrDefault(text, text)));
    }
    if (text.length() == 1) {
      return spell(text);
    }
    return entry.origin() == Origin.NONE ? guess(text) : entry.pronunciations();
  }

  private List<List<String>> sayNumber(String digits) {
    List<List<String>> ways = new ArrayList<>();
    NumberWords.readings(digits).forEach(reading -> ways.addAll(sayAll(reading)));
    return ways;
  }

  /** In a longer run of words, each is said only in its commonest way. */
  private List<List<String>> sayAll(List<String> words) {
    List<List<String>> ways = Variants.START;
    for (String word : words) {
      List<List<String>> known = lexicon.listed(word).pronunciations();
      known = known.isEmpty() ? guess(word) : known;
      ways =
          Variants.join(ways, words.size() > 2 && known.size() > 1 ? known.subList(0, 1) : known);
    }
    return ways;
  }

  private List<List<String>> spell(String letters) {
    List<List<String>> ways = Variants.START;
    for (char letter : letters.toLowerCase(Locale.ROOT).replace("'", "").toCharArray()) {
      ways = Variants.join(ways, lexicon.fromCmu(CmuDict.find(letter + ".")));
    }
    return ways;
  }

  private List<List<String>> guess(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!lower.chars().allMatch(c -> LetterAligner.LETTERS.indexOf(c) >= 0)) {
      return List.of();
    }
    guessed = true;
    if (lower.chars().noneMatch(c -> "aeiouy".indexOf(c) >= 0)) {
      return spell(word);
    }
    List<List<String>> ways = new ArrayList<>();
    boolean capitals = word.equals(word.toUpperCase(Locale.ROOT));
    if (word.length() <= (capitals ? LONGEST_ABBREVIATION + 1 : LONGEST_ABBREVIATION)) {
      ways.addAll(spell(word));
    }
    ways.addAll(lexicon.fromCmu(LetterToSound.standard().guess(lower, GUESSES)));
    return ways;
  }
}
