package org.wilco.audio.internal;

/** Fits the filter that predicts each sample from those before it. */
final class LinearPrediction {
  private LinearPrediction() {}

  /** By Levinson's recursion: the filter, starting with 1, whose output is the prediction error. */
  static double[] filter(float[] samples, int from, int to, int order) {
    double[] correlation = autocorrelation(windowed(samples, from, to), order);
    double[] filter = new double[order + 1];
    filter[0] = 1;
    double error = correlation[0] * (1 + 1e-7) + Double.MIN_NORMAL;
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

  static double[] autocorrelation(double[] values, int order) {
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

  private static double[] windowed(float[] samples, int from, int to) {
    double[] block = new double[to - from];
    for (int i = 0; i < block.length; i++) {
      block[i] = samples[from + i] * Math.sin(Math.PI * (i + 0.5) / block.length);
    }
    return block;
  }
}
