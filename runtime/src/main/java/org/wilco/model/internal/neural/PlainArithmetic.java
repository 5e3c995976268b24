package org.wilco.model.internal.neural;

import java.util.Arrays;

/** The network's loops in plain Java. */
final class PlainArithmetic implements Arithmetic {
  @Override
  public float[] pack(float[] matrix, int outputs) {
    return matrix;
  }

  @Override
  public void multiply(float[] x, int stride, int rows, float[] packed, int outputs, float[] y) {
    for (int row = 0; row < rows; row++) {
      for (int input = 0; input < packed.length / outputs; input++) {
        // Most rectifiers are off.
        if (x[row * stride + input] != 0) {
          add(packed, input * outputs, x[row * stride + input], y, row * outputs, outputs);
        }
      }
    }
  }

  @Override
  public void rectify(float[] y, int length) {
    for (int i = 0; i < length; i++) {
      y[i] = Math.max(0, y[i]);
    }
  }

  private static void add(float[] x, int from, float factor, float[] y, int at, int width) {
    for (int i = 0; i < width; i++) {
      y[at + i] += factor * x[from + i];
    }
  }

  @Override
  public void filter(float[] x, int from, float[] taps, float[] y, int at, int width) {
    Arrays.fill(y, at, at + width, 0);
    for (int tap = 0; tap < taps.length; tap += width) {
      for (int i = 0; i < width; i++) {
        y[at + i] += taps[tap + i] * x[from + tap + i];
      }
    }
  }

  @Override
  public void normalize(float[] y, int at, Weights.Norm norm) {
    int width = norm.gain().length;
    float sum = 0;
    for (int i = at; i < at + width; i++) {
      sum += y[i];
    }
    for (int i = at; i < at + width; i++) {
      y[i] -= sum / width;
    }
    float scale = (float) (1 / Math.sqrt(dot(y, at, y, at, width) / width + Weights.Norm.EPSILON));
    for (int i = 0; i < width; i++) {
      y[at + i] = y[at + i] * scale * norm.gain()[i] + norm.bias()[i];
    }
  }

  @Override
  public float dot(float[] x, int xAt, float[] y, int yAt, int width) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < width; i += 2) {
      even += x[xAt + i] * y[yAt + i];
      odd += x[xAt + i + 1] * y[yAt + i + 1];
    }
    return even + odd;
  }
}
