package org.wilco.scoring;

import java.util.List;

/** Word and sentence errors, counted as NIST's sclite counts them. */
public record WordCounts(
    int sentences,
    int sentenceErrors,
    int correct,
    int substitutions,
    int deletions,
    int insertions) {

  public static final WordCounts NONE = new WordCounts(0, 0, 0, 0, 0, 0);

  /** The counts of one sentence. Letter case does not matter. */
  public static WordCounts of(List<String> said, List<String> heard) {
    return WordAlignment.of(Trial.folded(said), Trial.folded(heard)).counts();
  }

  public WordCounts plus(WordCounts other) {
    return new WordCounts(
        sentences + other.sentences,
        sentenceErrors + other.sentenceErrors,
        correct + other.correct,
        substitutions + other.substitutions,
        deletions + other.deletions,
        insertions + other.insertions);
  }

  /** The number of words said. */
  public int words() {
    return correct + substitutions + deletions;
  }

  public int errors() {
    return substitutions + deletions + insertions;
  }

  /** Errors for each hundred words said. */
  public double errorPercent() {
    return percent(errors(), words());
  }

  /** Rounded to two decimals. Of nothing, any part counts as all. */
  static double percent(int part, int whole) {
    return whole == 0 ? Math.min(1, part) * 100 : Math.round(10_000.0 * part / whole) / 100.0;
  }
}
