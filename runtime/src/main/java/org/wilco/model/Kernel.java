package org.wilco.model;

/**
 * The arithmetic of mixture scoring. It works on rows of {@link StateScorer#BLOCK} floats, one for
 * each frame of a block: with a vector lane to a frame, each parameter is read once a block, and no
 * sum runs across lanes.
 */
interface Kernel {
  int ROW = StateScorer.BLOCK;

  /** A Gaussian this far below the best, in log density, adds nothing that a float can hold. */
  float NEGLIGIBLE = -32;

  Kernel FASTEST = VectorApi.kernel().orElseGet(PlainKernel::new);

  /**
   * Writes a row of log densities for each of {@code count} Gaussians, from {@code rows[at]} on.
   *
   * @param features a row for each of the stream's {@code width} features
   * @param first the index of the first Gaussian's peak
   * @param firstMean the index of the first Gaussian's scales and shifts
   */
  void logDensities(
      Gaussians from,
      int first,
      int firstMean,
      int count,
      float[] features,
      int width,
      float[] rows,
      int at);

  /**
   * Turns {@code count} rows of log densities into densities relative to each frame's best, and
   * writes the logs of those best as one more row.
   */
  void exponentiate(float[] rows, int at, int count);

  /** Adds the log of the weighted sum of such rows to the row at {@code scores[scoreAt]}. */
  void addMixture(
      float[] weights, int weightAt, float[] rows, int at, int count, float[] scores, int scoreAt);

  static float exp(float belowBest) {
    return belowBest > NEGLIGIBLE ? (float) Math.exp(belowBest) : 0;
  }
}
