package org.wilco.audio.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** What an utterance's pauses sound like, by the quietest of its patches so far. */
final class Background {
  private static final double PATCH_SECONDS = 0.04;

  /** A room gives this many patches within 3 dB of the quietest. */
  private static final int STEADY_PATCHES = 5;

  private static final double STEADY_RATIO = 2;

  /**
   * With fewer, a gate has left only faint speech. The room is then put 6 dB under that, and 40 dB
   * under the peak.
   */
  private static final double UNDER_QUIETEST = 0.25;

  private static final double UNDER_PEAK = 1e-4;

  private final SplittableRandom random = new SplittableRandom(0);
  private final float[] patch;
  private int filled;
  private float[] quietest = new float[0];

  /** The variance of each of the first {@code count} patches. */
  private double[] powers = new double[64];

  private int count;
  private double least = Double.POSITIVE_INFINITY;
  private double most;

  Background(int sampleRate) {
    patch = new float[Math.max(2, (int) (PATCH_SECONDS * sampleRate))];
  }

  void follow(float[] samples, int from, int to) {
    for (int at = from; at < to; ) {
      int taken = Math.min(to - at, patch.length - filled);
      System.arraycopy(samples, at, patch, filled, taken);
      at += taken;
      filled += taken;
      if (filled == patch.length) {
        endPatch();
      }
    }
  }

  private void endPatch() {
    filled = 0;
    double power = Samples.variance(patch, 0, patch.length);
    powers = count < powers.length ? powers : Arrays.copyOf(powers, 2 * count);
    powers[count++] = power;
    most = Math.max(most, power);
    quietest = power < least ? patch.clone() : quietest;
    least = Math.min(least, power);
  }

  /** Drops the patch under way, since what comes next does not join on to it. */
  void interrupt() {
    filled = 0;
  }

  boolean isKnown() {
    return most > 0;
  }

  /** Noise with the background's level and colour. A patch played again would repeat its speech. */
  ColouredNoise imitation() {
    long steady = Arrays.stream(powers, 0, count).filter(p -> p < STEADY_RATIO * least).count();
    double power =
        steady >= STEADY_PATCHES ? least : Math.min(UNDER_QUIETEST * least, UNDER_PEAK * most);
    return new ColouredNoise(quietest, power, random);
  }
}
