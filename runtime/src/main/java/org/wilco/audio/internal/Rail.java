package org.wilco.audio.internal;

/** The furthest that sound has gone to one side, and whether it keeps ending there. */
final class Rail {
  /**
   * Dither may have been added after the clipping, so this share of the range counts as its edge.
   */
  private static final float EDGE = 0.0005f;

  /** In a smaller range the steps of the samples are so coarse that any peak looks flat. */
  private static final float LEAST_RANGE = 1024;

  /** A natural peak is not reached for so long in all. */
  private static final double CLIPPED_SECONDS = 0.001;

  /** 1 for the top, and -1 for the bottom. */
  private final float side;

  private final double enough;
  private float furthest = Float.NEGATIVE_INFINITY;
  private float edge = Float.POSITIVE_INFINITY;
  private int touches;

  Rail(float side, int sampleRate) {
    this.side = side;
    enough = CLIPPED_SECONDS * sampleRate;
  }

  /** Follows more samples. {@code least} and {@code most} bound all so far, these included. */
  void follow(float[] samples, int from, int to, float least, float most) {
    float reached = side > 0 ? most : -least;
    float margin = EDGE * (most - least);
    touches = reached > furthest + margin ? 0 : touches;
    furthest = reached;
    edge = most - least < LEAST_RANGE ? Float.POSITIVE_INFINITY : furthest - margin;
    for (int i = from; i < to; i++) {
      touches += side * samples[i] >= edge ? 1 : 0;
    }
  }

  boolean isClipping() {
    return touches >= enough;
  }

  boolean hasClipped(float sample) {
    return isClipping() && side * sample >= edge;
  }
}
