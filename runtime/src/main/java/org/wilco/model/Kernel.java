package org.wilco.model;

import org.wilco.model.internal.VectorApi;

/**
 * The arithmetic of mixture scoring, in two steps. The nearest Gaussians are found with a vector
 * lane to a frame, so that each parameter is read once a block; then they are weighed with a lane
 * to a state. Nothing runs across lanes.
 */
interface Kernel {
  /** The length of a row, which has a value for each frame of a block. */
  int ROW = StateScorer.BLOCK;

  /** The number of states scored at once. */
  int BATCH = 2 * ROW;

  /** The number of Gaussians found for each frame. */
  int NEAREST = 4;

  /** A Gaussian this far below the best, in log density, adds nothing that a float can hold. */
  float NEGLIGIBLE = -32;

  Kernel FASTEST =
      VectorApi.load("org.wilco.model.VectorKernel", Kernel.class).orElseGet(PlainKernel::new);

  /**
   * Writes {@link #NEAREST} rows of keys, nearest first. A key is the bits of a distance, with the
   * Gaussian's number in place of the lowest; so keys sort as integers, and carry that number.
   *
   * @param packed one codebook and stream, from {@link Gaussians#packed}
   * @param features a row for each of the stream's features
   * @param numberMask the bits of a key that hold the number
   */
  void nearest(float[] packed, float[] features, int numberMask, int[] keys);

  /**
   * Scores one batch of a {@link WeightTable} at each frame of the block in turn.
   *
   * @param column the batch's first int among those of each Gaussian
   * @param columns how many of the row of ints from there hold weights; the rest may be scored too
   */
  void mix(Nearest from, int column, int columns, float[] scores);

  static float exp(float belowBest) {
    return belowBest > NEGLIGIBLE ? (float) Math.exp(belowBest) : 0;
  }
}
