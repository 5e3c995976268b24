package org.wilco.adaptation;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;

/**
 * Sums for the weighted regression of each of a stream's features on one vector of regressors. They
 * lie in an array of the caller's: for each feature the lower triangle of Σ p ξξᵀ, then Σ p y ξ.
 */
final class NormalEquations {
  private final int features;
  private final int size;
  private final int triangle;

  NormalEquations(int features) {
    this.features = features;
    size = features + 1;
    triangle = size * (size + 1) / 2;
  }

  /** Room for the sums. */
  double[][] newSums() {
    return new double[features][triangle + size];
  }

  int rowLength() {
    return triangle + size;
  }

  /**
   * Adds one observation.
   *
   * @param regressors one for each feature, then a 1
   * @param precisions for each feature, the weight p
   * @param targets for each feature, p y
   * @param scratch room for {@link #rowLength()} values
   */
  void add(
      double[] regressors,
      double[] precisions,
      double[] targets,
      double[] scratch,
      double[][] sums) {
    for (int j = 0, n = 0; j < size; j++) {
      for (int k = 0; k <= j; k++) {
        scratch[n++] = regressors[j] * regressors[k];
      }
    }
    for (int i = 0; i < features; i++) {
      double[] row = sums[i];
      double precision = precisions[i];
      for (int n = 0; n < triangle; n++) {
        row[n] += precision * scratch[n];
      }
      for (int j = 0; j < size; j++) {
        row[triangle + j] += targets[i] * regressors[j];
      }
    }
  }

  /** Solves with one feature's matrix, after {@code ridge} has been added to its diagonal. */
  DecompositionSolver solver(double[] row, double[] ridge) {
    double[][] matrix = new double[size][size];
    for (int j = 0, n = 0; j < size; j++) {
      for (int k = 0; k <= j; k++, n++) {
        matrix[j][k] = row[n];
        matrix[k][j] = row[n];
      }
      matrix[j][j] += ridge[j];
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 0, 0).getSolver();
  }

  /** The weighted mean of one linear function of the regressors, and its variance. */
  double[] moments(double[] row, double[] coefficients) {
    double mean = 0;
    double square = 0;
    for (int j = 0, n = 0; j < size; j++) {
      for (int k = 0; k <= j; k++, n++) {
        square += (j == k ? 1 : 2) * coefficients[j] * coefficients[k] * row[n];
      }
      mean += coefficients[j] * row[triangle - size + j];
    }
    double weight = row[triangle - 1];
    return new double[] {mean / weight, square / weight - Math.pow(mean / weight, 2)};
  }

  double[] rightSide(double[] row) {
    return Arrays.copyOfRange(row, triangle, triangle + size);
  }
}
