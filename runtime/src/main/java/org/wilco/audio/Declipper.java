package org.wilco.audio;

/**
 * Redraws the peaks that an overdriven input cut off. In each short block it fits a linear
 * predictor, and moves the clipped samples outward to where the predictor errs least (Janssen's
 * autoregressive interpolation, solved by successive over-relaxation).
 */
final class Declipper {
  private static final double BLOCK_SECONDS = 0.032;
  private static final int FITS = 3;
  private static final int SWEEPS = 40;
  private static final double OVER_RELAXATION = 1.93;
  private static final int MAX_ORDER = 32;

  /** No peak is drawn further out than this many times the range of the clipped sound. */
  private static final float MAX_OVERSHOOT = 4;

  private final float[] clipped;
  private final float[] samples;
  private final float low;
  private final float high;
  private final int order;

  private Declipper(Audio audio, float low, float high) {
    clipped = audio.samples();
    samples = clipped.clone();
    this.low = low;
    this.high = high;
    order = Math.min(MAX_ORDER, audio.sampleRate() / 1000 + 4);
  }

  /** Samples at or beyond {@code low} and {@code high} are the clipped ones. */
  static float[] restore(Audio audio, float low, float high) {
    Declipper declipper = new Declipper(audio, low, high);
    int block = (int) (BLOCK_SECONDS * audio.sampleRate());
    for (int from = 0; from < declipper.samples.length; from += block / 2) {
      declipper.restore(from, Math.min(declipper.samples.length, from + block));
    }
    return declipper.samples;
  }

  private void restore(int from, int to) {
    int[] unknown = new int[to - from];
    int count = 0;
    for (int i = Math.max(from, order); i < Math.min(to, samples.length - order); i++) {
      if (clipped[i] <= low || clipped[i] >= high) {
        unknown[count++] = i;
      }
    }
    for (int fit = 0; count > 0 && fit < FITS; fit++) {
      double[] coupling = autocorrelation(predictor(autocorrelation(windowed(from, to))));
      for (int step = 0; step < SWEEPS * count; step++) {
        move(unknown[step % count], coupling);
      }
    }
  }

  private void move(int i, double[] coupling) {
    double pull = 0;
    for (int lag = 1; lag <= order; lag++) {
      pull -= coupling[lag] * (samples[i - lag] + samples[i + lag]);
    }
    float outward = clipped[i] >= high ? 1 : -1;
    double moved = samples[i] + OVER_RELAXATION * (pull / coupling[0] - samples[i]);
    double excess = outward * (moved - clipped[i]);
    excess = Math.max(0, Math.min(MAX_OVERSHOOT * (high - low), excess));
    samples[i] = (float) (clipped[i] + outward * excess);
  }

  private double[] windowed(int from, int to) {
    double[] block = new double[to - from];
    for (int i = 0; i < block.length; i++) {
      block[i] = samples[from + i] * Math.sin(Math.PI * (i + 0.5) / block.length);
    }
    return block;
  }

  private double[] autocorrelation(double[] values) {
    double[] sums = new double[order + 1];
    for (int lag = 0; lag <= order; lag++) {
      double sum = 0;
      for (int i = lag; i < values.length; i++) {
        sum += values[i] * values[i - lag];
      }
      sums[lag] = sum;
    }
    return sums;
  }

  /** Levinson's recursion: the filter, starting with 1, whose output is the prediction error. */
  private double[] predictor(double[] correlation) {
    double[] filter = new double[order + 1];
    filter[0] = 1;
    double error = correlation[0] * (1 + 1e-7) + 1e-9;
    for (int n = 1; n <= order; n++) {
      double reflection = 0;
      for (int k = 0; k < n; k++) {
        reflection -= filter[k] * correlation[n - k] / error;
      }
      double[] before = filter.clone();
      for (int k = 1; k <= n; k++) {
        filter[k] += reflection * before[n - k];
      }
      error *= 1 - reflection * reflection;
    }
    return filter;
  }
}
