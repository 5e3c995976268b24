package org.wilco.training;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The statistics of a Gaussian with a full covariance, in a row of {@link Sums}: the count, the sum
 * of each feature, and the lower triangle of the sums of products.
 */
record Scatter(double[] row, int width) {
  /** Is added to each variance, so that a covariance can be inverted whatever the frames. */
  private static final double RIDGE = 1e-3;

  static Scatter in(Sums sums, Object key, int width) {
    return new Scatter(sums.row(key, (width + 1) * (width + 2) / 2), width);
  }

  /** The covariance of each cell, in which that of all together counts as {@code pooledFrames}. */
  static List<RealMatrix> covariances(List<Scatter> cells, double pooledFrames) {
    int width = cells.get(0).width;
    RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(width).scalarMultiply(RIDGE);
    RealMatrix prior =
        cells.stream()
            .map(Scatter::matrix)
            .reduce(MatrixUtils.createRealMatrix(width, width), RealMatrix::add)
            .scalarMultiply(pooledFrames / cells.stream().mapToDouble(Scatter::count).sum());
    return cells.stream()
        .map(cell -> cell.matrix().add(prior).scalarMultiply(1 / (cell.count() + pooledFrames)))
        .map(ridge::add)
        .toList();
  }

  void add(float[] vector, double weight) {
    row[0] += weight;
    for (int i = 0, at = 1 + width; i < width; at += ++i) {
      double weighted = weight * vector[i];
      row[1 + i] += weighted;
      for (int j = 0; j <= i; j++) {
        row[at + j] += weighted * vector[j];
      }
    }
  }

  double count() {
    return row[0];
  }

  /** Zero if nothing was counted. */
  double mean(int i) {
    return count() > 0 ? row[1 + i] / count() : 0;
  }

  /** The covariance times the count. */
  RealMatrix matrix() {
    double[][] matrix = new double[width][width];
    for (int i = 0, at = 1 + width; i < width; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = row[at++] - count() * mean(i) * mean(j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return MatrixUtils.createRealMatrix(matrix);
  }
}
