package org.wilco.model;

import static org.wilco.model.Kernel.NEAREST;
import static org.wilco.model.Kernel.ROW;

/** The nearest Gaussians of one codebook, for each frame of a block. */
final class Nearest {
  /** The codebook's part of the {@link WeightTable}. */
  final int[] weights;

  private final int stride;

  /** By stream and rank, a row of the places in {@code weights} where a Gaussian's begin. */
  final int[] places;

  /** In the same order, densities relative to the stream's nearest. */
  final float[] densities;

  /** For each frame, the sum over the streams of the nearest's log density. */
  final float[] best = new float[ROW];

  /** The block that these belong to. */
  int block;

  Nearest(int streams, int[] weights, int stride) {
    this.weights = weights;
    this.stride = stride;
    places = new int[streams * NEAREST * ROW];
    densities = new float[places.length];
  }

  /** Takes what {@link Kernel#nearest} found. Streams must come in order. */
  void take(int[] keys, int numberMask, int stream, int gaussians, float ceiling) {
    int at = stream * keys.length;
    for (int i = 0; i < keys.length; i++) {
      float least = Float.intBitsToFloat(keys[i % ROW] & ~numberMask);
      float belowBest = least - Float.intBitsToFloat(keys[i] & ~numberMask);
      places[at + i] =
          (stream * gaussians + Math.min(keys[i] & numberMask, gaussians - 1)) * stride;
      densities[at + i] = belowBest > Kernel.NEGLIGIBLE ? FastMath.exp(belowBest) : 0;
    }
    for (int lane = 0; lane < ROW; lane++) {
      float before = stream == 0 ? 0 : best[lane];
      best[lane] = before + ceiling - Float.intBitsToFloat(keys[lane] & ~numberMask);
    }
  }
}
