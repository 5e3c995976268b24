package org.wilco.adaptation;

import java.util.Arrays;
import java.util.List;

/** The weights of fixed densities that make some frames most likely, by EM (Hazen D.2). */
public final class MixingWeights {
  private static final int ITERATIONS = 30;

  private MixingWeights() {}

  /**
   * The number of frames that each density explains, once the weights have settled.
   *
   * @param frames for each frame, its log likelihood under each density
   * @param earlier the numbers from earlier frames, which count towards the weights too
   */
  public static double[] counts(List<float[]> frames, double[] earlier) {
    List<double[]> likelihoods = frames.stream().map(MixingWeights::relative).toList();
    double[] counts = new double[earlier.length];
    Arrays.fill(counts, 1);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] next = earlier.clone();
      for (double[] frame : likelihoods) {
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < frame.length; i++) {
          sum += counts[i] * frame[i];
        }
        for (int i = 0; i < frame.length; i++) {
          next[i] += counts[i] * frame[i] / sum;
        }
      }
      counts = next;
    }
    return counts;
  }

  private static double[] relative(float[] logs) {
    double[] values = new double[logs.length];
    Arrays.setAll(values, i -> logs[i]);
    double peak = Arrays.stream(values).max().orElseThrow();
    return Arrays.stream(values).map(log -> Math.exp(log - peak)).toArray();
  }
}
