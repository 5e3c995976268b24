package org.wilco.frontend;

import java.util.Arrays;

/** The map {@code y = A x + b} on feature vectors, as LDA and speaker adaptation estimate it. */
public final class AffineTransform {
  private final float[][] matrix;
  private final float[] offset;

  /** {@code matrix} has one row for each output. */
  public AffineTransform(float[][] matrix, float[] offset) {
    if (matrix.length == 0 || matrix.length != offset.length) {
      throw new IllegalArgumentException("a transform needs one offset for each of its rows");
    }
    this.matrix = deepCopy(matrix);
    this.offset = offset.clone();
  }

  public int inputs() {
    return matrix[0].length;
  }

  public int outputs() {
    return matrix.length;
  }

  public float[][] matrix() {
    return deepCopy(matrix);
  }

  public float[] offset() {
    return offset.clone();
  }

  public void apply(float[] input, float[] output) {
    for (int i = 0; i < matrix.length; i++) {
      output[i] = offset[i] + dot(matrix[i], input);
    }
  }

  public Frames apply(Frames frames) {
    Frames result = new Frames(outputs(), frames.count());
    float[] input = new float[inputs()];
    float[] output = new float[outputs()];
    for (int t = 0; t < frames.count(); t++) {
      apply(frames.copy(t, input), output);
      result.add(output);
    }
    return result;
  }

  /** The transform that applies this one and then {@code next}. */
  public AffineTransform then(AffineTransform next) {
    float[][] product = new float[next.outputs()][inputs()];
    for (int i = 0; i < product.length; i++) {
      for (int k = 0; k < matrix.length; k++) {
        for (int j = 0; j < inputs(); j++) {
          product[i][j] += next.matrix[i][k] * matrix[k][j];
        }
      }
    }
    float[] shifted = new float[next.outputs()];
    next.apply(offset, shifted);
    return new AffineTransform(product, shifted);
  }

  static float dot(float[] row, float[] vector) {
    float sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += row[j] * vector[j];
    }
    return sum;
  }

  private static float[][] deepCopy(float[][] rows) {
    float[][] copy = new float[rows.length][];
    Arrays.setAll(copy, i -> rows[i].clone());
    return copy;
  }
}
