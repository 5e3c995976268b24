package org.wilco.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.model.GaussianCodebook;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.Quantizer;
import org.wilco.model.SharedCodebooks;
import org.wilco.quantization.Codebook;
import org.wilco.training.Estimator.Prior;

class EstimatorTest {
  private static final Prior NONE = new Prior(0, 0, 0);

  private static Mixtures oneState(float[] means, float[] variances) {
    MixtureShape shape = new MixtureShape(1, means.length, 1);
    return Mixtures.of(shape, means, variances, new int[1], new float[means.length]);
  }

  /** Each pair is a frame and its weight; each is counted apart, and the statistics merged. */
  private static Mixtures estimate(Mixtures start, Prior prior, float... pairs) {
    MixtureEstimator estimator = new MixtureEstimator(start, prior);
    Sums total = new Sums();
    for (int i = 0; i < pairs.length; i += 2) {
      Sums part = new Sums();
      estimator.tally(part).add(0, new float[] {pairs[i]}, pairs[i + 1]);
      total.add(part);
    }
    estimator.update(total);
    return estimator.densities();
  }

  @Test
  void aGaussianTakesTheWeightedMeanAndVariance() {
    Mixtures found =
        estimate(oneState(new float[1], new float[] {1}), NONE, 2, 1, 4, 0.5f, 8, 0.5f);

    assertArrayEquals(new float[] {4}, found.means(), 1e-6f);
    assertArrayEquals(new float[] {(4 + 0 + 8) / 2f}, found.variances(), 1e-6f);
  }

  @Test
  void aPriorCountsAsThatManyFrames() {
    Mixtures found =
        estimate(oneState(new float[1], new float[] {1}), new Prior(2, 6, 0), 3, 1, 5, 1);

    assertArrayEquals(new float[] {(3 + 5) / 4f}, found.means(), 1e-6f);
    assertArrayEquals(new float[] {(1 + 9 + 6) / 8f}, found.variances(), 1e-6f);
  }

  @Test
  void aSplitGaussianFindsTwoModes() {
    Mixtures mixture = MixtureSplit.doubled(oneState(new float[] {2.5f}, new float[] {20}));
    for (int i = 0; i < 30; i++) {
      mixture = estimate(mixture, NONE, -1, 3, 1, 3, 9, 1, 11, 1);
    }

    assertArrayEquals(new float[] {10, 0}, mixture.means(), 1e-3f);
    assertArrayEquals(new float[] {1, 1}, mixture.variances(), 1e-3f);
    assertArrayEquals(new float[] {0.25f, 0.75f}, mixture.weights(), 1e-3f);
  }

  @Test
  void aDiscreteStateTakesTheShareOfEachCodeword() {
    Quantizer two = new Quantizer.Nearest(Codebook.of(new float[][] {{0}, {1}}));
    CodewordEstimator estimator =
        new CodewordEstimator(new SharedCodebooks(List.of(two), new float[] {0.5f, 0.5f}), 0);
    Sums sums = new Sums();
    estimator.tally(sums).add(0, new float[] {0, 1}, 14);
    estimator.tally(sums).add(0, new float[] {1, 1}, 42);
    estimator.update(sums);

    assertArrayEquals(new float[] {14 / 56f, 42 / 56f}, estimator.densities().weights(), 1e-6f);
  }

  @Test
  void aSoftFrameIsSharedByWeightTimesDensity() {
    Quantizer two = new GaussianCodebook(new float[][] {{0, 1}, {1, 1}}, 1, 2);
    CodewordEstimator estimator =
        new CodewordEstimator(new SharedCodebooks(List.of(two), new float[] {0.2f, 0.8f}), 0);
    Sums sums = new Sums();
    estimator.tally(sums).add(0, new float[] {0, 0.75f, 1, 0.25f}, 1);
    estimator.update(sums);

    assertArrayEquals(new float[] {15 / 35f, 20 / 35f}, estimator.densities().weights(), 1e-6f);
  }
}
