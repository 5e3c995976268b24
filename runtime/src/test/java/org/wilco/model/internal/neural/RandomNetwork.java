package org.wilco.model.internal.neural;

import java.util.Arrays;
import java.util.Random;
import org.wilco.frontend.Frames;

/** Small networks with random weights, and their definition written out in doubles. */
final class RandomNetwork {
  private RandomNetwork() {}

  static Weights weights(Shape shape, Random random) {
    return Weights.of(shape, length -> values(length, length > 1000 ? 0.15 : 0.7, random));
  }

  static float[] values(int length, double deviation, Random random) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = (float) (deviation * random.nextGaussian());
    }
    return values;
  }

  static Frames features(int steps, Random random) {
    Frames features = new Frames(StepFeatures.WIDTH);
    while (features.count() < steps) {
      features.add(values(StepFeatures.WIDTH, 1, random));
    }
    return features;
  }

  static double[][] embeddings(Weights weights, Frames features) {
    int steps = features.count();
    int width = weights.shape().width();
    double[][] x = new double[steps][];
    for (int t = 0; t < steps; t++) {
      double[] stacked = new double[3 * StepFeatures.WIDTH];
      for (int i = 0; i < stacked.length; i++) {
        int step = t - 1 + i / StepFeatures.WIDTH;
        stacked[i] = step < 0 || step >= steps ? 0 : features.get(step, i % StepFeatures.WIDTH);
      }
      x[t] = times(stacked, weights.stem());
    }
    for (int b = 0; b < weights.blocks().size(); b++) {
      Weights.Block block = weights.blocks().get(b);
      double[][] next = new double[steps][];
      for (int t = 0; t < steps; t++) {
        double[] filtered = new double[width];
        for (int i = 0; i < block.taps().length; i++) {
          int step = t + Shape.ahead(b) - (Shape.TAPS - 1) + i / width;
          filtered[i % width] +=
              step < 0 || step >= steps ? 0 : block.taps()[i] * x[step][i % width];
        }
        double[] hidden = times(normalized(filtered, block.norm()), block.up());
        Arrays.setAll(hidden, i -> Math.max(0, hidden[i]));
        next[t] = times(hidden, block.down());
        for (int i = 0; i < width; i++) {
          next[t][i] += x[t][i];
        }
      }
      x = next;
    }
    for (int t = 0; t < steps; t++) {
      x[t] = times(normalized(x[t], weights.norm()), weights.head());
    }
    return x;
  }

  private static double[] times(double[] row, float[] matrix) {
    double[] product = new double[matrix.length / row.length];
    for (int i = 0; i < matrix.length; i++) {
      product[i % product.length] += row[i / product.length] * matrix[i];
    }
    return product;
  }

  private static double[] normalized(double[] row, Weights.Norm norm) {
    double mean = Arrays.stream(row).average().orElseThrow();
    double variance = Arrays.stream(row).map(v -> (v - mean) * (v - mean)).sum() / row.length;
    double[] result = new double[row.length];
    Arrays.setAll(
        result,
        i -> (row[i] - mean) / Math.sqrt(variance + 1e-5) * norm.gain()[i] + norm.bias()[i]);
    return result;
  }
}
