package org.wilco.model;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Gaussians with full covariances, which share a frame out by their densities. */
public final class GaussianCodebook implements Quantizer {
  /**
   * Densities are raised to this power: raw, they give the best codeword nearly all of a frame.
   * Stored models were trained with it, so it is part of their format.
   */
  private static final float SHARPNESS = 0.3f;

  private final float[][] gaussians;
  private final int width;
  private final int kept;

  /**
   * A log density is a polynomial in the features with a 1 appended. {@code terms[n][k]} is
   * Gaussian {@code k}'s factor for the n-th product {@code x[i] x[j]} with {@code i >= j}; laid
   * out so, the JIT vectorizes across Gaussians.
   */
  private final float[][] terms;

  /**
   * @param gaussians for each, its mean and then the rows of its covariance; only their lower
   *     triangle is read
   */
  public GaussianCodebook(float[][] gaussians, int width, int kept) {
    if (kept < 1 || kept > gaussians.length) {
      throw new IllegalArgumentException("cannot keep " + kept + " of " + gaussians.length);
    }
    this.gaussians = Arrays.stream(gaussians).map(float[]::clone).toArray(float[][]::new);
    this.width = width;
    this.kept = kept;
    terms = new float[(width + 1) * (width + 2) / 2][gaussians.length];
    for (int k = 0; k < gaussians.length; k++) {
      expand(k);
    }
  }

  private void expand(int k) {
    double[] mean = new double[width];
    double[][] covariance = new double[width][width];
    for (int i = 0; i < width; i++) {
      mean[i] = gaussians[k][i];
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = gaussians[k][(1 + i) * width + j];
        covariance[j][i] = covariance[i][j];
      }
    }
    CholeskyDecomposition roots =
        new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance));
    RealMatrix precision = roots.getSolver().getInverse();
    double[] linear = precision.operate(mean);
    double constant = 0;
    int n = 0;
    for (int i = 0; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        terms[n++][k] = (float) ((i == j ? -0.5 : -1) * precision.getEntry(i, j));
      }
      constant -= 0.5 * mean[i] * linear[i] + Math.log(roots.getL().getEntry(i, i));
    }
    for (double factor : linear) {
      terms[n++][k] = (float) factor;
    }
    terms[n][k] = (float) constant;
  }

  @Override
  public int size() {
    return gaussians.length;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int kept() {
    return kept;
  }

  float[] gaussian(int index) {
    return gaussians[index];
  }

  @Override
  public void quantize(float[] vector, float[] scratch, float[] symbols, int at) {
    logDensities(vector, scratch);
    keepBest(scratch, symbols, at);
    int end = at + 2 * kept;
    float best = symbols[at + 1];
    float sum = 0;
    for (int i = at + 1; i < end; i += 2) {
      symbols[i] = Kernel.exp(SHARPNESS * (symbols[i] - best));
      sum += symbols[i];
    }
    for (int i = at + 1; i < end; i += 2) {
      symbols[i] /= sum;
    }
  }

  private void logDensities(float[] x, float[] densities) {
    System.arraycopy(terms[terms.length - 1], 0, densities, 0, size());
    for (int i = 0, n = 0; i <= width; n += ++i) {
      float factor = i < width ? x[i] : 1;
      int count = Math.min(i + 1, width);
      int j = 0;
      for (; j + 2 <= count; j += 2) {
        addTwo(terms[n + j], factor * x[j], terms[n + j + 1], factor * x[j + 1], densities);
      }
      if (j < count) {
        addTwo(terms[n + j], factor * x[j], terms[n + j], 0, densities);
      }
    }
  }

  private static void addTwo(float[] first, float a, float[] second, float b, float[] sums) {
    for (int k = 0; k < first.length; k++) {
      sums[k] += a * first[k] + b * second[k];
    }
  }

  /** An insertion sort into pairs of index and log density. */
  private void keepBest(float[] densities, float[] symbols, int at) {
    int last = at + 2 * (kept - 1);
    for (int k = 0; k < size(); k++) {
      if (k < kept || densities[k] > symbols[last + 1]) {
        int place = Math.min(last, at + 2 * k);
        for (; place > at && densities[k] > symbols[place - 1]; place -= 2) {
          symbols[place] = symbols[place - 2];
          symbols[place + 1] = symbols[place - 1];
        }
        symbols[place] = k;
        symbols[place + 1] = densities[k];
      }
    }
  }
}
