package org.wilco.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.Frames;
import org.wilco.quantization.Codebook;

class SharedCodebooksTest {
  @Property(tries = 40, seed = "2")
  void softQuantizationKeepsTheBestDensitiesOfCommonsMath(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int width,
      @ForAll @IntRange(min = 1, max = 6) int kept) {
    Random random = new Random(seed);
    double[] point = random.doubles(width, -1, 1).toArray();
    float[][] gaussians = new float[6][];
    double[] densities = new double[gaussians.length];
    for (int k = 0; k < gaussians.length; k++) {
      double[] mean = random.doubles(width, -2, 2).toArray();
      double[][] covariance = randomCovariance(random, width);
      densities[k] =
          Math.pow(new MultivariateNormalDistribution(mean, covariance).density(point), 0.3);
      gaussians[k] = Arrays.copyOf(floats(mean), (1 + width) * width);
      for (int i = 0; i < width; i++) {
        System.arraycopy(floats(covariance[i]), 0, gaussians[k], (1 + i) * width, width);
      }
    }
    List<Integer> best =
        IntStream.range(0, 6).boxed().sorted(Comparator.comparing(k -> -densities[k])).toList();
    double total = best.stream().limit(kept).mapToDouble(k -> densities[k]).sum();

    float[] symbols = new float[2 * kept];
    new GaussianCodebook(gaussians, width, kept).quantize(floats(point), new float[6], symbols, 0);

    for (int i = 0; i < kept; i++) {
      assertEquals(best.get(i), (int) symbols[2 * i]);
      assertEquals(densities[best.get(i)] / total, symbols[2 * i + 1], 1e-4);
    }
  }

  @Test
  void aStateScoresTheProductOverItsStreams() {
    SharedCodebooks densities = twoStreams();
    Frames frames = new Frames(2);
    frames.add(new float[] {9, 0});
    StateScorer direct = densities.newScorer();
    direct.start(frames);
    StateScorer quantized = densities.newSymbolScorer();
    quantized.start(densities.quantize(frames));

    // The second codeword is nearest in the first stream; the Gaussians share the other evenly.
    assertEquals(Math.log(0.9 * (0.2 / 2 + 0.8 / 2)), direct.score(0, 0), 1e-6);
    assertEquals(Math.log(0.3 * (0.6 / 2 + 0.4 / 2)), direct.score(1, 0), 1e-6);
    assertEquals(direct.score(1, 0), quantized.score(1, 0));
  }

  static SharedCodebooks twoStreams() {
    return new SharedCodebooks(
        List.of(
            new Quantizer.Nearest(Codebook.of(new float[][] {{0}, {10}})),
            new GaussianCodebook(new float[][] {{-1, 2}, {1, 2}}, 1, 2)),
        new float[] {0.1f, 0.9f, 0.2f, 0.8f, 0.7f, 0.3f, 0.6f, 0.4f});
  }

  private static double[][] randomCovariance(Random random, int width) {
    double[][] values = new double[width][];
    Arrays.setAll(values, i -> random.doubles(width, -1, 1).toArray());
    RealMatrix root = MatrixUtils.createRealMatrix(values);
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(width);
    return root.multiply(root.transpose()).add(identity.scalarMultiply(0.3)).getData();
  }

  private static float[] floats(double[] values) {
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) values[i];
    }
    return floats;
  }
}
