package org.wilco.audio;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Changes the sample rate of one stream with a polyphase, Kaiser-windowed sinc filter. The output
 * has no delay and does not depend on how the input is cut into chunks. It is flat up to 85% of the
 * lower rate's Nyquist frequency, and aliases are about 80 dB down.
 */
public final class Resampler {
  private static final int ZERO_CROSSINGS = 32;
  private static final double CUTOFF = 0.925;
  private static final double KAISER_BETA = 7.8;

  /** Rates with no large common divisor share phases, at a timing error of under 0.1% a sample. */
  private static final int MAX_PHASES = 1024;

  /** Row {@code p} of {@code taps} serves an output that lies {@code p / rows} past an input. */
  private static final class Filter {
    final int up;
    final int down;
    final float[][] taps;

    Filter(int up, int down) {
      this.up = up;
      this.down = down;
      taps = design(up, down);
    }
  }

  /** The filter last designed: a batch of files nearly always has one rate. */
  private static volatile @Nullable Filter recent;

  private final Filter filter;
  private final int half;

  /** Input not yet used up. The next output's taps start at index 0, at {@code phase / up}. */
  private float[] window = new float[0];

  private int held;
  private int phase;

  public Resampler(int fromRate, int toRate) {
    if (fromRate <= 0 || toRate <= 0) {
      throw new IllegalArgumentException("sample rates must be positive");
    }
    int divisor = gcd(fromRate, toRate);
    filter = filter(toRate / divisor, fromRate / divisor);
    half = filter.taps[0].length / 2;
  }

  private static Filter filter(int up, int down) {
    Filter known = recent;
    if (known == null || known.up != up || known.down != down) {
      known = new Filter(up, down);
      recent = known;
    }
    return known;
  }

  public float[] accept(float[] samples) {
    return accept(samples, 0, samples.length);
  }

  /** Takes the next chunk, and returns the output that it completes. */
  public float[] accept(float[] samples, int offset, int length) {
    if (filter.up == filter.down || length == 0) {
      return Arrays.copyOfRange(samples, offset, offset + length);
    }
    if (held == 0) {
      pad(samples[offset], half - 1);
    }
    reserve(length);
    System.arraycopy(samples, offset, window, held, length);
    held += length;
    return drain();
  }

  /** Returns the last few samples, and makes ready for another stream. */
  public float[] finish() {
    if (held == 0) {
      return new float[0];
    }
    pad(window[held - 1], half);
    float[] tail = drain();
    held = 0;
    phase = 0;
    return tail;
  }

  /** Edges repeat their sample, as zeros would put a click into audio with an offset. */
  private void pad(float value, int count) {
    reserve(count);
    Arrays.fill(window, held, held + count, value);
    held += count;
  }

  private void reserve(int more) {
    if (held + more > window.length) {
      window = Arrays.copyOf(window, held + more + 2 * half);
    }
  }

  private float[] drain() {
    int up = filter.up;
    int down = filter.down;
    long span = (long) (held - 2 * half + 1) * up - phase;
    float[] out = new float[span <= 0 ? 0 : Math.toIntExact((span + down - 1) / down)];
    int at = 0;
    for (int i = 0; i < out.length; i++) {
      int row = up <= MAX_PHASES ? phase : (int) ((long) phase * MAX_PHASES / up);
      out[i] = dot(filter.taps[row], window, at);
      phase += down;
      at += phase / up;
      phase %= up;
    }
    held -= at;
    System.arraycopy(window, at, window, 0, held);
    return out;
  }

  /** Four sums run side by side, since each addition must wait for the one before it. */
  private static float dot(float[] taps, float[] input, int at) {
    float a = 0;
    float b = 0;
    float c = 0;
    float d = 0;
    for (int k = 0; k < taps.length; k += 4) {
      a += taps[k] * input[at + k];
      b += taps[k + 1] * input[at + k + 1];
      c += taps[k + 2] * input[at + k + 2];
      d += taps[k + 3] * input[at + k + 3];
    }
    return (a + b) + (c + d);
  }

  private static float[][] design(int up, int down) {
    double narrowing = Math.min(1, (double) up / down);
    int half = 2 * (int) Math.ceil(ZERO_CROSSINGS / narrowing / 2);
    float[][] taps = new float[Math.min(up, MAX_PHASES)][2 * half];
    for (int row = 0; row < taps.length; row++) {
      double sum = 0;
      for (int k = 0; k < 2 * half; k++) {
        double distance = k - (half - 1) - (double) row / taps.length;
        double angle = Math.PI * CUTOFF * narrowing * distance;
        double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
        double edge = distance / half;
        taps[row][k] = (float) (sinc * bessel(KAISER_BETA * Math.sqrt(1 - edge * edge)));
        sum += taps[row][k];
      }
      for (int k = 0; k < 2 * half; k++) {
        taps[row][k] = (float) (taps[row][k] / sum);
      }
    }
    return taps;
  }

  /** The modified Bessel function of order zero. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-8 * sum; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
