package org.wilco.training;

import org.wilco.model.Densities;
import org.wilco.model.Mixtures;
import org.wilco.model.SharedCodebooks;

/** Re-estimates one kind of densities from the frames that their states were given. */
interface Estimator {
  /**
   * How many frames the starting values of a step count for. Where frames are few, estimates stay
   * near them; with all zero, estimation is by maximum likelihood.
   */
  record Prior(double means, double variances, double weights) {}

  /** Counts frames for one thread. */
  interface Tally {
    void add(int state, float[] observation, double weight);
  }

  static Estimator of(Densities start, Prior prior) {
    return start instanceof SharedCodebooks shared
        ? new CodewordEstimator(shared, prior.weights)
        : new MixtureEstimator((Mixtures) start, prior);
  }

  /** The densities at the start, or else of the last {@link #update}. */
  Densities densities();

  Tally tally(Sums sums);

  void update(Sums sums);

  /** Writes the distribution of {@code counts[from]} up to {@code counts[to]}, with its prior. */
  static void smooth(
      double[] counts, int from, int to, double priorFrames, float[] weights, int offset) {
    double total = priorFrames;
    for (int i = from; i < to; i++) {
      total += counts[i];
    }
    for (int i = from; i < to && total > 0; i++) {
      weights[offset + i] = (float) ((counts[i] + priorFrames * weights[offset + i]) / total);
    }
  }
}
