package org.wilco.priors;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wilco.adaptation.Consistency;

/**
 * A small mixture of Gaussians over points of about unit variance.
 *
 * @param components for each, its means and then its variances
 */
record DiagonalMixture(float[] weights, float[][] components) {
  private static final int ITERATIONS = 8;

  /** Every Gaussian is drawn towards its prior by this many points. */
  private static final double SMOOTHING = 3;

  /** One trial of EM, from means at random points. */
  static DiagonalMixture train(List<float[]> points, int size, SplittableRandom random) {
    float[] pooled = gaussian(points, standard(points.get(0).length));
    DiagonalMixture mixture = new DiagonalMixture(new float[size], new float[size][]);
    for (int c = 0; c < size; c++) {
      float[] point = points.get(random.nextInt(points.size()));
      mixture.weights[c] = 1f / size;
      mixture.components[c] = pooled.clone();
      System.arraycopy(point, 0, mixture.components[c], 0, point.length);
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      mixture = mixture.reestimate(points, pooled);
    }
    return mixture;
  }

  /** The mean of the trials' densities (Hazen, appendix E): one mixture of all their Gaussians. */
  static DiagonalMixture aggregate(List<DiagonalMixture> trials) {
    float[][] components =
        trials.stream().flatMap(trial -> Arrays.stream(trial.components)).toArray(float[][]::new);
    float[] weights = new float[components.length];
    int at = 0;
    for (DiagonalMixture trial : trials) {
      for (float weight : trial.weights) {
        weights[at++] = weight / trials.size();
      }
    }
    return new DiagonalMixture(weights, components);
  }

  private DiagonalMixture reestimate(List<float[]> points, float[] pooled) {
    double[][] shares = new double[weights.length][points.size()];
    for (int i = 0; i < points.size(); i++) {
      double[] joint = joint(points.get(i));
      double sum = Double.MIN_NORMAL + Arrays.stream(joint).sum();
      for (int c = 0; c < joint.length; c++) {
        shares[c][i] = joint[c] / sum;
      }
    }
    DiagonalMixture next = new DiagonalMixture(weights.clone(), components.clone());
    for (int c = 0; c < shares.length; c++) {
      next.weights[c] =
          (float) (Arrays.stream(shares[c]).sum() + 1) / (points.size() + shares.length);
      next.components[c] = gaussian(points, shares[c], pooled);
    }
    return next;
  }

  /** Each component's weight times its density, but for a constant factor. */
  double[] joint(float[] point) {
    double[] joint = new double[weights.length];
    Arrays.setAll(joint, c -> weights[c] * Math.exp(Consistency.logDensity(components[c], point)));
    return joint;
  }

  static float[] standard(int width) {
    float[] gaussian = new float[2 * width];
    Arrays.fill(gaussian, width, 2 * width, 1);
    return gaussian;
  }

  static float[] gaussian(List<float[]> points, float[] prior) {
    double[] shares = new double[points.size()];
    Arrays.fill(shares, 1);
    return gaussian(points, shares, prior);
  }

  private static float[] gaussian(List<float[]> points, double[] shares, float[] prior) {
    int width = prior.length / 2;
    double count = SMOOTHING + Arrays.stream(shares).sum();
    float[] gaussian = new float[prior.length];
    for (int d = 0; d < width; d++) {
      double sum = SMOOTHING * prior[d];
      double squares = SMOOTHING * (prior[width + d] + prior[d] * prior[d]);
      for (int i = 0; i < shares.length; i++) {
        double value = points.get(i)[d];
        sum += shares[i] * value;
        squares += shares[i] * value * value;
      }
      gaussian[d] = (float) (sum / count);
      gaussian[width + d] = (float) (squares / count - Math.pow(sum / count, 2));
    }
    return gaussian;
  }

  /** The components over the features from {@code from} up to {@code to}. */
  float[][] marginal(int from, int to) {
    float[][] rows = new float[components.length][2 * (to - from)];
    for (int c = 0; c < rows.length; c++) {
      System.arraycopy(components[c], from, rows[c], 0, to - from);
      System.arraycopy(
          components[c], components[c].length / 2 + from, rows[c], to - from, to - from);
    }
    return rows;
  }
}
