package org.wilco.model.internal.neural;

import org.wilco.model.internal.VectorApi;

/**
 * The network's inner loops. Arrays hold rows one after another. Each row's result depends on that
 * row alone, so that the chunks in which audio arrives make no difference.
 */
interface Arithmetic {
  /** {@link #multiply} may work on rows up to the next multiple of this; arrays must have room. */
  int TILE = 6;

  Arithmetic FASTEST =
      VectorApi.load("org.wilco.model.internal.neural.VectorArithmetic", Arithmetic.class)
          .orElseGet(PlainArithmetic::new);

  /** A matrix with a row for each input, rearranged for {@link #multiply}. */
  float[] pack(float[] matrix, int outputs);

  /**
   * Adds to each row of {@code y} a matrix's product with a row of inputs, {@code stride} apart.
   */
  void multiply(float[] x, int stride, int rows, float[] packed, int outputs, float[] y);

  /** Sets the negative ones among the first {@code length} values to zero. */
  void rectify(float[] y, int length);

  /** Sets one row of {@code y} to the sum of the rows from {@code from} on, each times its taps. */
  void filter(float[] x, int from, float[] taps, float[] y, int at, int width);

  /** Normalizes one row in place. */
  void normalize(float[] y, int at, Weights.Norm norm);

  float dot(float[] x, int xAt, float[] y, int yAt, int width);
}
