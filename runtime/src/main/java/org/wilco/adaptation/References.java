package org.wilco.adaptation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;

/**
 * The training speakers as vectors of {@link PhoneOffsets}, phone after phone, and the estimates of
 * a new speaker's vector that they allow (Hazen 3.3.5 and 4.2). Covariances are diagonal.
 */
public final class References {
  /** The weight of the prior in MAP reference speaker weighting. */
  static final double ZETA = 0.1;

  private final float[][] speakers;
  private final int[] leafOfSpeaker;
  private final float[] within;
  private final double[] mean;
  private final double[] between;

  /**
   * @param leafOfSpeaker each speaker's place in the {@link ClusterTree}
   * @param within the variance of one token about its speaker's offset, laid out as a speaker
   */
  public References(float[][] speakers, int[] leafOfSpeaker, float[] within) {
    this.speakers = speakers;
    this.leafOfSpeaker = leafOfSpeaker;
    this.within = within;
    mean = meanOf(leaf -> 1);
    between = new double[within.length];
    for (int i = 0; i < between.length; i++) {
      between[i] = 0.01 * within[i];
      for (float[] speaker : speakers) {
        between[i] += Math.pow(speaker[i] - mean[i], 2) / speakers.length;
      }
    }
  }

  static References read(Unpacker in) {
    float[][] speakers = in.roughRows();
    int[] leaves = new int[speakers.length];
    Arrays.setAll(leaves, unused -> in.whole());
    return new References(speakers, leaves, in.rough());
  }

  void write(Packer out) {
    out.rough(speakers);
    Arrays.stream(leafOfSpeaker).forEach(out::whole);
    out.rough(within);
  }

  boolean fits(int width, int leaves) {
    return within.length == width
        && Matrices.hasShape(speakers, speakers.length, width)
        && Arrays.stream(leafOfSpeaker).allMatch(leaf -> leaf >= 0 && leaf < leaves);
  }

  /** The mean vector of the speakers with a weight for each leaf; zeros, if none has weight. */
  double[] meanOf(IntToDoubleFunction weightOfLeaf) {
    double[] weights = Arrays.stream(leafOfSpeaker).mapToDouble(weightOfLeaf).toArray();
    return weighted(
        Arrays.stream(weights).sum() > 0 ? MathArrays.normalizeArray(weights, 1) : weights);
  }

  private double[] weighted(double[] weights) {
    double[] vector = new double[within.length];
    for (int r = 0; r < speakers.length; r++) {
      for (int i = 0; i < vector.length; i++) {
        vector[i] += weights[r] * speakers[r][i];
      }
    }
    return vector;
  }

  private double count(double[] sums, int i) {
    int phones = sums.length - within.length;
    return sums[within.length + i / (within.length / phones)];
  }

  /** Equation 3.27, from the sums of {@link PhoneOffsets#add}. */
  double[] byMap(double[] sums) {
    return byMap(sums, mean, 1);
  }

  /** Equation 4.55: the same from any {@code prior}, with each token counting {@code rho} times. */
  double[] byMap(double[] sums, double[] prior, double rho) {
    double[] vector = new double[within.length];
    Arrays.setAll(
        vector,
        i ->
            (within[i] * prior[i] + rho * between[i] * sums[i])
                / (within[i] + rho * between[i] * count(sums, i)));
    return vector;
  }

  /** Equations 4.53 and 4.54; with {@code zeta} at zero, by maximum likelihood. */
  double[] byWeighting(double[] sums, double zeta) {
    double[][] u = new double[speakers.length][speakers.length];
    double[] v = new double[speakers.length];
    double[] column = new double[speakers.length];
    for (int i = 0; i < within.length; i++) {
      double precision = zeta / between[i] + count(sums, i) / within[i];
      double target = zeta * mean[i] / between[i] + sums[i] / within[i];
      for (int r = 0; r < column.length; r++) {
        column[r] = speakers[r][i];
        v[r] += target * column[r];
      }
      for (int r = 0; precision > 0 && r < column.length; r++) {
        double factor = precision * column[r];
        for (int q = 0; q < column.length; q++) {
          u[r][q] += factor * column[q];
        }
      }
    }
    return weighted(climb(u, v));
  }

  /**
   * Maximizes {@code 2 vᵀw − wᵀUw} over weights that are not negative and sum to one (4.2.3). Each
   * step solves for the two weights whose slopes differ most, and keeps the others.
   */
  static double[] climb(double[][] u, double[] v) {
    double[] weights = new double[v.length];
    Arrays.fill(weights, 1.0 / v.length);
    double[] slopes = new double[v.length];
    Arrays.setAll(slopes, r -> v[r] - Arrays.stream(u[r]).sum() / v.length);
    for (int step = 0; step < 100 * v.length; step++) {
      int up = Matrices.best(slopes, 0, v.length);
      int down = up;
      for (int r = 0; r < v.length; r++) {
        down = weights[r] > 0 && slopes[r] < slopes[down] ? r : down;
      }
      if (slopes[up] - slopes[down] < 1e-6) {
        break;
      }
      double curvature = Math.max(1e-12, u[up][up] + u[down][down] - 2 * u[up][down]);
      double moved = Math.min(weights[down], (slopes[up] - slopes[down]) / curvature);
      weights[up] += moved;
      weights[down] -= moved;
      for (int r = 0; r < v.length; r++) {
        slopes[r] -= moved * (u[r][up] - u[r][down]);
      }
    }
    return weights;
  }
}
