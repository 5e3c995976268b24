package org.wilco.model;

import static org.wilco.model.Gaussians.GROUP;

import java.util.Arrays;

/** The kernel in plain loops, for any JVM. */
final class PlainKernel implements Kernel {
  @Override
  public void nearest(float[] packed, float[] features, int numberMask, int[] keys) {
    int groupSize = GROUP + 2 * GROUP * features.length / ROW;
    Arrays.fill(keys, Integer.MAX_VALUE);
    for (int at = 0, g = 0; at < packed.length; at += groupSize, g += GROUP) {
      for (int lane = 0; lane < ROW; lane++) {
        group(packed, at, features, lane, g, numberMask, keys);
      }
    }
  }

  private static void group(
      float[] packed, int at, float[] features, int lane, int g, int numberMask, int[] keys) {
    float sum0 = packed[at];
    float sum1 = packed[at + 1];
    float sum2 = packed[at + 2];
    float sum3 = packed[at + 3];
    for (int i = lane, p = at + GROUP; i < features.length; i += ROW, p += 2 * GROUP) {
      float x = features[i];
      sum0 += square(x * packed[p] + packed[p + 4]);
      sum1 += square(x * packed[p + 1] + packed[p + 5]);
      sum2 += square(x * packed[p + 2] + packed[p + 6]);
      sum3 += square(x * packed[p + 3] + packed[p + 7]);
    }
    insert((Float.floatToRawIntBits(sum0) & ~numberMask) | g, keys, lane);
    insert((Float.floatToRawIntBits(sum1) & ~numberMask) | (g + 1), keys, lane);
    insert((Float.floatToRawIntBits(sum2) & ~numberMask) | (g + 2), keys, lane);
    insert((Float.floatToRawIntBits(sum3) & ~numberMask) | (g + 3), keys, lane);
  }

  private static float square(float x) {
    return x * x;
  }

  private static void insert(int key, int[] keys, int lane) {
    int at = (NEAREST - 1) * ROW + lane;
    if (key < keys[at]) {
      for (; at >= ROW && key < keys[at - ROW]; at -= ROW) {
        keys[at] = keys[at - ROW];
      }
      keys[at] = key;
    }
  }

  @Override
  public void mix(Nearest from, int column, int columns, float[] scores) {
    for (int frame = 0; frame < ROW; frame++) {
      mix(from, frame, column, columns, scores, frame * BATCH);
    }
  }

  private static void mix(
      Nearest from, int frame, int column, int columns, float[] scores, int at) {
    for (int lane = 0; lane < columns; lane++) {
      float lower = 1;
      float upper = 1;
      for (int stream = frame; stream < from.places.length; stream += NEAREST * ROW) {
        float lowerSum = 0;
        float upperSum = 0;
        for (int i = stream; i < stream + NEAREST * ROW; i += ROW) {
          int pair = from.weights[from.places[i] + column + lane];
          lowerSum += Float.intBitsToFloat(pair << 16) * from.densities[i];
          upperSum += Float.intBitsToFloat(pair & 0xffff0000) * from.densities[i];
        }
        lower *= lowerSum;
        upper *= upperSum;
      }
      scores[at + lane] = from.best[frame] + FastMath.log(lower);
      scores[at + ROW + lane] = from.best[frame] + FastMath.log(upper);
    }
  }
}
