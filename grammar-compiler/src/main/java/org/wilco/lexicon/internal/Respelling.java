package org.wilco.lexicon.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wilco.internal.Lazy;
import org.wilco.io.internal.Resources;
import org.wilco.lexicon.Lexicon;

/** Spells a word as it is transcribed, for a synthesizer that reads only text: UA is "united". */
public final class Respelling {
  /** Shorter words of the dictionary are mostly letters and particles, which are said otherwise. */
  private static final int FEWEST_PHONES = 2;

  /** CMUdict's words by their first pronunciation, in the form of {@link #key}. */
  private final Lazy<Map<String, String>> wordsBySound = new Lazy<>(Respelling::index);

  private final Lexicon lexicon;

  public Respelling(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  /** The word itself, unless its transcription is a surprise that known words can spell. */
  public String of(String word) {
    String written = word.toLowerCase(Locale.ROOT);
    if (!lexicon.transcribes(word)) {
      return written;
    }
    List<List<String>> ways = lexicon.pronunciations(word);
    List<String> keys = ways.stream().map(Respelling::key).toList();
    if (Lexicon.standard().lookUp(word).pronunciations().stream()
        .anyMatch(usual -> keys.contains(key(usual)))) {
      return written;
    }
    return ways.stream().flatMap(way -> spelt(way).stream()).findFirst().orElse(written);
  }

  /** The fewest words that have these phones. */
  private Optional<String> spelt(List<String> phones) {
    Map<Integer, List<String>> upTo = new HashMap<>(Map.of(0, List.of()));
    for (int end = FEWEST_PHONES; end <= phones.size(); end++) {
      for (int begin = 0; begin + FEWEST_PHONES <= end; begin++) {
        List<String> before = upTo.get(begin);
        String last = wordsBySound.get().get(key(phones.subList(begin, end)));
        if (before != null && last != null) {
          List<String> words = new ArrayList<>(before);
          words.add(last);
          upTo.merge(end, words, (known, other) -> other.size() < known.size() ? other : known);
        }
      }
    }
    return Optional.ofNullable(upTo.get(phones.size())).map(words -> String.join(" ", words));
  }

  private static String key(List<String> phones) {
    return key(String.join(" ", phones));
  }

  /** Transcribers differ on the weak vowel of a last syllable. */
  private static String key(String phones) {
    int last = phones.lastIndexOf(' ');
    return last > 6 && phones.startsWith("IH", last - 2)
        ? phones.substring(0, last - 2) + "AH" + phones.substring(last)
        : phones;
  }

  /** Of words that sound alike it keeps the shortest, which is the likeliest to be read right. */
  private static Map<String, String> index() {
    Map<String, String> words = new HashMap<>();
    for (String line : Resources.text(Lexicon.class, "cmudict-en-us.dict").lines().toList()) {
      String word = line.substring(0, line.indexOf(' '));
      if (word.chars().allMatch(Character::isLetter)) {
        String sound = key(line.substring(word.length() + 1));
        words.merge(sound, word, (known, other) -> other.length() < known.length() ? other : known);
      }
    }
    return words;
  }
}
