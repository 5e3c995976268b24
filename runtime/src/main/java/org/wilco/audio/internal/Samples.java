package org.wilco.audio.internal;

import java.util.Arrays;

/** A growing run of samples. */
public final class Samples {
  /** The first {@link #count} are in use. */
  float[] values = new float[4096];

  int count;

  public void add(float[] more) {
    if (count + more.length > values.length) {
      values = Arrays.copyOf(values, Math.max(2 * values.length, count + more.length));
    }
    System.arraycopy(more, 0, values, count, more.length);
    count += more.length;
  }

  public int count() {
    return count;
  }

  public float[] toArray() {
    return copy(0, count);
  }

  static double mean(float[] samples, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += samples[i];
    }
    return sum / (to - from);
  }

  static double variance(float[] samples, int from, int to) {
    double mean = mean(samples, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += (samples[i] - mean) * (samples[i] - mean);
    }
    return sum / (to - from);
  }

  float[] copy(int from, int to) {
    return Arrays.copyOfRange(values, from, to);
  }
}
