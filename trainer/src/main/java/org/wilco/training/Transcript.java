package org.wilco.training;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/** What an utterance says: for each word, its pronunciations. Silences are left out. */
record Transcript(List<List<List<String>>> words) {
  /** The filler phone for marks such as {@code [cough]}, {@code <unk>} and {@code ++breath++}. */
  static final String NOISE = "+NSN+";

  private static final Pattern MARK = Pattern.compile("\\[.*]|<.*>|\\+.+\\+");

  /** Marks of silence, and punctuation that stands alone. */
  private static final Pattern SILENT =
      Pattern.compile("(?i)</?s>|[<\\[!]?sil[>\\]]?|[\\p{P}&&[^&%@]]+");

  static Transcript of(Manifest.Entry entry, Lexicon lexicon) {
    if (entry.text() == null) {
      throw new InputException("it has no text");
    }
    List<List<List<String>>> words = new ArrayList<>();
    for (String token : entry.words()) {
      if (isNoise(token) && !lexicon.transcribes(token)) {
        words.add(List.of(List.of(NOISE)));
      } else if (!SILENT.matcher(token).matches()) {
        words.add(lexicon.pronunciations(token));
      }
    }
    words.removeIf(List.of(List.of(PhoneNetwork.SILENCE))::equals);
    return new Transcript(words);
  }

  private static boolean isNoise(String token) {
    return MARK.matcher(token).matches() && !SILENT.matcher(token).matches();
  }

  /** The number of phones, by each word's first pronunciation. */
  int length() {
    return words.stream().mapToInt(word -> word.get(0).size()).sum();
  }
}
