package org.wilco.search;

import org.wilco.model.internal.Tuning;
import org.wilco.search.internal.SearchKind;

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
  /**
   * For a grammar. These are the Gaussians' numbers, but a recognizer that is given this very
   * object takes its model's own.
   */
  public static final SearchSettings DEFAULT = SearchKind.GRAMMAR.settings(Tuning.GAUSSIANS);

  /** The same for an n-gram. */
  public static final SearchSettings BIGRAM = SearchKind.BIGRAM.settings(Tuning.GAUSSIANS);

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
