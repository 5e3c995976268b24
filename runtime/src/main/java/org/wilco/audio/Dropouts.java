package org.wilco.audio;

import java.util.BitSet;

/**
 * Fills dead stretches, such as padding or a closed squelch, with the recording's own background.
 * Beside dead silence, that background would stand out as speech does.
 */
final class Dropouts {
  private static final double LEAST_DEAD_SECONDS = 0.05;
  private static final double PATCH_SECONDS = 0.08;

  /** A recording cut tight has only faint speech to offer, which is held 25 dB under its peak. */
  private static final double MOST_POWER = 0.003;

  private Dropouts() {}

  /** Returns {@code samples} itself if nothing, or nearly everything, is dead. */
  static float[] filled(float[] samples, int sampleRate) {
    BitSet dead = dead(samples, (int) (LEAST_DEAD_SECONDS * sampleRate));
    int length = (int) (PATCH_SECONDS * sampleRate);
    int quietest = -1;
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int at = 0; !dead.isEmpty() && at + length <= samples.length; at += 1 + length / 4) {
      if (dead.get(at, at + length).isEmpty()) {
        double power = power(samples, at, at + length);
        most = Math.max(most, power);
        quietest = power < least ? at : quietest;
        least = Math.min(least, power);
      }
    }
    if (quietest < 0 || least == 0) {
      return samples;
    }
    float gain = (float) Math.sqrt(Math.min(1, MOST_POWER * most / least));
    float[] filled = samples.clone();
    for (int i = dead.nextSetBit(0); i >= 0; i = dead.nextSetBit(i + 1)) {
      // The patch plays forward and back, so that it never jumps.
      filled[i] = gain * samples[quietest + Math.abs(i % (2 * length - 2) - (length - 1))];
    }
    return filled;
  }

  /** The samples in runs of at least {@code least} equal ones. */
  private static BitSet dead(float[] samples, int least) {
    BitSet dead = new BitSet();
    int from = 0;
    for (int i = 1; i <= samples.length; i++) {
      if (i == samples.length || samples[i] != samples[from]) {
        if (i - from >= least) {
          dead.set(from, i);
        }
        from = i;
      }
    }
    return dead;
  }

  private static double power(float[] samples, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += samples[i] * samples[i];
    }
    return sum;
  }
}
