package org.wilco.training;

import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/** Re-estimates the means, variances and weights of diagonal mixtures, however they are tied. */
final class MixtureEstimator implements Estimator {
  /** No variance falls below this share of its value at the start of the step. */
  private static final double VARIANCE_FLOOR = 0.01;

  /** A Gaussian is not given a smaller part of a frame. */
  private static final double NEGLIGIBLE = 1e-4;

  private final Mixtures start;
  private final MixtureShape shape;
  private final Prior prior;
  private Mixtures current;

  MixtureEstimator(Mixtures start, Prior prior) {
    this.start = start;
    this.prior = prior;
    shape = start.shape();
    current = start;
  }

  @Override
  public Mixtures densities() {
    return current;
  }

  @Override
  public Tally tally(Sums sums) {
    float[] posteriors = new float[shape.weightIndex(1, 0)];
    return (state, features, weight) -> {
      if (posteriors.length == 1) {
        posteriors[0] = 1;
      } else {
        current.posteriors(state, features, posteriors);
      }
      double[] counts = sums.row(state, posteriors.length);
      double[] codebook = codebookRow(sums, start.codebookOf(state));
      for (int i = 0; i < posteriors.length; i++) {
        double share = weight * posteriors[i];
        if (share > NEGLIGIBLE) {
          int stream = i / shape.gaussians();
          counts[i] += share;
          moments(codebook, stream, i % shape.gaussians())
              .add(features, shape.firstFeature(stream), share);
        }
      }
    };
  }

  /** A state's weights have its number as their key, and codebooks the negative numbers. */
  private double[] codebookRow(Sums sums, int codebook) {
    return sums.row(~codebook, shape.gaussians() * (shape.streams() + 2 * shape.width()));
  }

  private Moments moments(double[] codebookRow, int stream, int gaussian) {
    int at = shape.weightIndex(0, stream) + gaussian + 2 * shape.meanIndex(0, stream, gaussian);
    return new Moments(codebookRow, at, shape.width(stream));
  }

  @Override
  public void update(Sums sums) {
    float[] means = start.means();
    float[] variances = start.variances();
    for (int codebook = 0; codebook < shape.codebooks(); codebook++) {
      double[] row = codebookRow(sums, codebook);
      for (int s = 0; s < shape.streams(); s++) {
        for (int g = 0; g < shape.gaussians(); g++) {
          update(moments(row, s, g), shape.meanIndex(codebook, s, g), means, variances);
        }
      }
    }
    current = start.withGaussians(means, variances).withWeights(weights(sums));
  }

  private void update(Moments seen, int at, float[] means, float[] variances) {
    for (int d = 0; d < seen.width() && seen.count() > 0; d++) {
      double mean = (seen.sum(d) + prior.means() * means[at + d]) / (seen.count() + prior.means());
      double scatter = seen.scatter(d, mean) + prior.variances() * variances[at + d];
      double variance = scatter / (seen.count() + prior.variances());
      means[at + d] = (float) mean;
      variances[at + d] = (float) Math.max(variance, VARIANCE_FLOOR * variances[at + d]);
    }
  }

  private float[] weights(Sums sums) {
    float[] weights = start.weights();
    for (int state = 0; state < start.stateCount(); state++) {
      double[] counts = sums.row(state, shape.weightIndex(1, 0));
      int offset = shape.weightIndex(state, 0);
      for (int from = 0; from < counts.length; from += shape.gaussians()) {
        Estimator.smooth(counts, from, from + shape.gaussians(), prior.weights(), weights, offset);
      }
    }
    return weights;
  }
}
