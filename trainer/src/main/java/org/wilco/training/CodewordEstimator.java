package org.wilco.training;

import org.wilco.model.Quantizer;
import org.wilco.model.SharedCodebooks;

/** Re-estimates the states' weights for the codewords of fixed codebooks. */
final class CodewordEstimator implements Estimator {
  private final SharedCodebooks start;
  private final double priorFrames;
  private SharedCodebooks current;

  CodewordEstimator(SharedCodebooks start, double priorFrames) {
    this.start = start;
    this.priorFrames = priorFrames;
    current = start;
  }

  @Override
  public SharedCodebooks densities() {
    return current;
  }

  @Override
  public Tally tally(Sums sums) {
    return (state, symbols, weight) ->
        current.addPosteriors(state, symbols, weight, sums.row(state, start.codewords()));
  }

  @Override
  public void update(Sums sums) {
    float[] weights = start.weights();
    for (int state = 0; state < start.stateCount(); state++) {
      double[] counts = sums.row(state, start.codewords());
      int offset = state * start.codewords();
      int from = 0;
      for (Quantizer stream : start.streams()) {
        Estimator.smooth(counts, from, from + stream.size(), priorFrames, weights, offset);
        from += stream.size();
      }
    }
    current = new SharedCodebooks(start.streams(), weights);
  }
}
