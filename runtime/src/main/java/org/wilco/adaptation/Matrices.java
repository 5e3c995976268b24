package org.wilco.adaptation;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** Bridges to commons-math, which works in doubles. */
final class Matrices {
  private Matrices() {}

  static RealMatrix of(float[][] rows) {
    RealMatrix matrix = new Array2DRowRealMatrix(rows.length, rows[0].length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        matrix.setEntry(i, j, rows[i][j]);
      }
    }
    return matrix;
  }

  static float[][] floats(RealMatrix matrix) {
    float[][] rows = new float[matrix.getRowDimension()][matrix.getColumnDimension()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = (float) matrix.getEntry(i, j);
      }
    }
    return rows;
  }

  /** The index of the greatest value from {@code from} up to {@code to}; the first of equals. */
  static int best(double[] values, int from, int to) {
    int best = from;
    for (int i = from + 1; i < to; i++) {
      best = values[i] > values[best] ? i : best;
    }
    return best;
  }

  static boolean hasShape(float[][] matrix, int rows, int columns) {
    return matrix.length == rows && Arrays.stream(matrix).allMatch(row -> row.length == columns);
  }
}
