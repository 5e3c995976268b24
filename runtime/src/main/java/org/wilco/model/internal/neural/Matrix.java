package org.wilco.model.internal.neural;

import java.util.Arrays;

/** Weights that map rows of inputs to rows of outputs, packed for one kind of arithmetic. */
final class Matrix {
  private final Arithmetic arithmetic;
  private final float[] packed;
  private final int outputs;

  /** {@code values} has a row for each input. */
  Matrix(Arithmetic arithmetic, float[] values, int outputs) {
    this.arithmetic = arithmetic;
    this.outputs = outputs;
    packed = arithmetic.pack(values, outputs);
  }

  /** Adds to {@code y} as {@link Arithmetic#multiply} does. */
  void add(float[] x, int stride, int rows, float[] y) {
    arithmetic.multiply(x, stride, rows, packed, outputs, y);
  }

  void set(float[] x, int stride, int rows, float[] y) {
    int tiles = (rows + Arithmetic.TILE - 1) / Arithmetic.TILE;
    Arrays.fill(y, 0, tiles * Arithmetic.TILE * outputs, 0);
    add(x, stride, rows, y);
  }
}
