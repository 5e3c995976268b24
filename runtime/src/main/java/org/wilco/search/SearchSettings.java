package org.wilco.search;

/**
 * How the search weighs and prunes. Beams and penalties are natural logarithms of likelihood.
 *
 * @param beam paths this far behind the best are dropped
 * @param minActive the beam widens, to twice at most, to keep this many HMMs
 * @param maxActive the beam narrows to keep no more HMMs than this
 * @param graphBeam the word graph keeps paths this close to the best
 * @param languageWeight multiplies the grammar's costs
 * @param wordPenalty the cost of each word; silence, noise and unknown speech have their own
 */
public record SearchSettings(
    float beam,
    int minActive,
    int maxActive,
    float graphBeam,
    float languageWeight,
    float wordPenalty) {
  public static final SearchSettings DEFAULT = new SearchSettings(95, 60, 700, 50, 7, 5);

  /** For an n-gram, whose probabilities say more than a grammar's, and whose words are many. */
  public static final SearchSettings BIGRAM = new SearchSettings(150, 100, 3000, 40, 11, 40);

  static final float SILENCE_PENALTY = 10;
  static final float NOISE_PENALTY = 50;

  /** For each phone of unknown speech. */
  static final float UNKNOWN_PENALTY = 28;

  public SearchSettings {
    if (!(beam > 0 && graphBeam >= 0 && languageWeight >= 0 && maxActive >= minActive)) {
      throw new IllegalArgumentException("beams and weights must be positive");
    }
  }

  public SearchSettings withPruning(float beam, int minActive, int maxActive) {
    return new SearchSettings(beam, minActive, maxActive, graphBeam, languageWeight, wordPenalty);
  }

  public SearchSettings withGraphBeam(float graphBeam) {
    return new SearchSettings(beam, minActive, maxActive, graphBeam, languageWeight, wordPenalty);
  }

  public SearchSettings withWeights(float languageWeight, float wordPenalty) {
    return new SearchSettings(beam, minActive, maxActive, graphBeam, languageWeight, wordPenalty);
  }

  /** A search that drops nothing, and so finds the best path. */
  public SearchSettings unpruned() {
    return withPruning(Float.POSITIVE_INFINITY, 0, Integer.MAX_VALUE);
  }
}
