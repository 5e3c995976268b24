package org.wilco.model;

/** The kernel in plain loops, for any JVM. */
final class PlainKernel implements Kernel {
  @Override
  public void logDensities(
      Gaussians from,
      int first,
      int firstMean,
      int count,
      float[] features,
      int width,
      float[] rows,
      int at) {
    for (int g = 0; g < count; g++) {
      for (int lane = 0; lane < ROW; lane += 4) {
        fourFrames(from, first + g, firstMean + g * width, features, lane, rows, at + g * ROW);
      }
    }
  }

  /** Four sums at once hide the latency of each addition. */
  private static void fourFrames(
      Gaussians from, int gaussian, int mean, float[] features, int lane, float[] rows, int at) {
    float sum0 = 0;
    float sum1 = 0;
    float sum2 = 0;
    float sum3 = 0;
    for (int x = lane, i = mean; x < features.length; x += ROW, i++) {
      float scale = from.scales[i];
      float shift = from.shifts[i];
      sum0 += square(features[x] * scale + shift);
      sum1 += square(features[x + 1] * scale + shift);
      sum2 += square(features[x + 2] * scale + shift);
      sum3 += square(features[x + 3] * scale + shift);
    }
    float peak = from.peaks[gaussian];
    rows[at + lane] = peak - sum0;
    rows[at + lane + 1] = peak - sum1;
    rows[at + lane + 2] = peak - sum2;
    rows[at + lane + 3] = peak - sum3;
  }

  private static float square(float x) {
    return x * x;
  }

  @Override
  public void exponentiate(float[] rows, int at, int count) {
    int end = at + count * ROW;
    for (int lane = 0; lane < ROW; lane++) {
      float best = Float.NEGATIVE_INFINITY;
      for (int i = at + lane; i < end; i += ROW) {
        best = rows[i] > best ? rows[i] : best;
      }
      for (int i = at + lane; i < end; i += ROW) {
        rows[i] = Kernel.exp(rows[i] - best);
      }
      rows[end + lane] = best;
    }
  }

  @Override
  public void addMixture(
      float[] weights, int weightAt, float[] rows, int at, int count, float[] scores, int scoreAt) {
    for (int lane = 0; lane < ROW; lane += 2) {
      float even = 0;
      float odd = 0;
      for (int g = 0; g < count; g++) {
        even += weights[weightAt + g] * rows[at + g * ROW + lane];
        odd += weights[weightAt + g] * rows[at + g * ROW + lane + 1];
      }
      int best = at + count * ROW + lane;
      scores[scoreAt + lane] += rows[best] + (float) Math.log(even);
      scores[scoreAt + lane + 1] += rows[best + 1] + (float) Math.log(odd);
    }
  }
}
