package org.wilco.model.internal.neural;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The network's loops on the Vector API. No vector crosses a call, as it would be boxed wherever
 * the JIT does not inline; and methods are short, as they run very slowly until it has compiled
 * them.
 */
final class VectorArithmetic implements Arithmetic {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > 16
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();

  /** A packed matrix is strips of this many columns, one after another. */
  private static final int STRIP = 2 * LANES;

  private static final ThreadLocal<float[]> INTERLEAVED =
      ThreadLocal.withInitial(() -> new float[0]);

  private static final float[] ONES = new float[Shape.MAX_WIDTH];

  static {
    Arrays.fill(ONES, 1);
  }

  @Override
  public float[] pack(float[] matrix, int outputs) {
    float[] packed = new float[matrix.length];
    int at = 0;
    for (int column = 0; column < outputs; column += STRIP) {
      for (int from = column; from < matrix.length; from += outputs, at += STRIP) {
        System.arraycopy(matrix, from, packed, at, STRIP);
      }
    }
    return packed;
  }

  @Override
  public void multiply(float[] x, int stride, int rows, float[] packed, int outputs, float[] y) {
    int inputs = packed.length / outputs;
    int room = (rows + TILE) * inputs;
    if (INTERLEAVED.get().length < room) {
      INTERLEAVED.set(new float[room]);
    }
    float[] tiles = INTERLEAVED.get();
    for (int row = 0; row < rows; row += TILE) {
      interleave(x, row * stride, stride, inputs, tiles, row * inputs);
    }
    for (int column = 0; column < outputs; column += STRIP) {
      for (int row = 0; row < rows; row += TILE) {
        tile(
            tiles,
            row * inputs,
            inputs,
            packed,
            column * inputs,
            y,
            row * outputs + column,
            outputs);
      }
    }
  }

  /** Lays six rows side by side. With an address for each, a tile runs out of registers. */
  private static void interleave(
      float[] x, int from, int stride, int inputs, float[] tiles, int at) {
    for (int row = 0; row < TILE; row++) {
      for (int i = 0; i < inputs; i++) {
        tiles[at + row + i * TILE] = x[from + row * stride + i];
      }
    }
  }

  /** Six interleaved rows by one strip: its twelve sums stay in registers. */
  private static void tile(
      float[] x, int from, int inputs, float[] packed, int strip, float[] y, int at, int outputs) {
    FloatVector a0 = FloatVector.fromArray(FLOATS, y, at);
    FloatVector b0 = FloatVector.fromArray(FLOATS, y, at + LANES);
    FloatVector a1 = FloatVector.fromArray(FLOATS, y, at + outputs);
    FloatVector b1 = FloatVector.fromArray(FLOATS, y, at + outputs + LANES);
    FloatVector a2 = FloatVector.fromArray(FLOATS, y, at + 2 * outputs);
    FloatVector b2 = FloatVector.fromArray(FLOATS, y, at + 2 * outputs + LANES);
    FloatVector a3 = FloatVector.fromArray(FLOATS, y, at + 3 * outputs);
    FloatVector b3 = FloatVector.fromArray(FLOATS, y, at + 3 * outputs + LANES);
    FloatVector a4 = FloatVector.fromArray(FLOATS, y, at + 4 * outputs);
    FloatVector b4 = FloatVector.fromArray(FLOATS, y, at + 4 * outputs + LANES);
    FloatVector a5 = FloatVector.fromArray(FLOATS, y, at + 5 * outputs);
    FloatVector b5 = FloatVector.fromArray(FLOATS, y, at + 5 * outputs + LANES);
    for (int input = 0; input < inputs; input++) {
      int i = from + input * TILE;
      int p = strip + input * STRIP;
      FloatVector a = FloatVector.fromArray(FLOATS, packed, p);
      FloatVector b = FloatVector.fromArray(FLOATS, packed, p + LANES);
      FloatVector factor = FloatVector.broadcast(FLOATS, x[i]);
      a0 = a.fma(factor, a0);
      b0 = b.fma(factor, b0);
      factor = FloatVector.broadcast(FLOATS, x[i + 1]);
      a1 = a.fma(factor, a1);
      b1 = b.fma(factor, b1);
      factor = FloatVector.broadcast(FLOATS, x[i + 2]);
      a2 = a.fma(factor, a2);
      b2 = b.fma(factor, b2);
      factor = FloatVector.broadcast(FLOATS, x[i + 3]);
      a3 = a.fma(factor, a3);
      b3 = b.fma(factor, b3);
      factor = FloatVector.broadcast(FLOATS, x[i + 4]);
      a4 = a.fma(factor, a4);
      b4 = b.fma(factor, b4);
      factor = FloatVector.broadcast(FLOATS, x[i + 5]);
      a5 = a.fma(factor, a5);
      b5 = b.fma(factor, b5);
    }
    a0.intoArray(y, at);
    b0.intoArray(y, at + LANES);
    a1.intoArray(y, at + outputs);
    b1.intoArray(y, at + outputs + LANES);
    a2.intoArray(y, at + 2 * outputs);
    b2.intoArray(y, at + 2 * outputs + LANES);
    a3.intoArray(y, at + 3 * outputs);
    b3.intoArray(y, at + 3 * outputs + LANES);
    a4.intoArray(y, at + 4 * outputs);
    b4.intoArray(y, at + 4 * outputs + LANES);
    a5.intoArray(y, at + 5 * outputs);
    b5.intoArray(y, at + 5 * outputs + LANES);
  }

  @Override
  public void rectify(float[] y, int length) {
    // As integers, negative floats are negative too, and the integers' maximum is one instruction.
    IntVector zero = IntVector.zero(INTS);
    for (int i = 0; i < length; i += LANES) {
      FloatVector.fromArray(FLOATS, y, i)
          .reinterpretAsInts()
          .max(zero)
          .reinterpretAsFloats()
          .intoArray(y, i);
    }
  }

  @Override
  public void filter(float[] x, int from, float[] taps, float[] y, int at, int width) {
    for (int column = 0; column < width; column += LANES) {
      FloatVector sum = FloatVector.zero(FLOATS);
      for (int tap = column; tap < taps.length; tap += width) {
        FloatVector factor = FloatVector.fromArray(FLOATS, taps, tap);
        sum = FloatVector.fromArray(FLOATS, x, from + tap).fma(factor, sum);
      }
      sum.intoArray(y, at + column);
    }
  }

  @Override
  public void normalize(float[] y, int at, Weights.Norm norm) {
    int width = norm.gain().length;
    shift(y, at, width, -dot(y, at, ONES, 0, width) / width);
    float scale = (float) (1 / Math.sqrt(dot(y, at, y, at, width) / width + Weights.Norm.EPSILON));
    scale(y, at, scale, norm.gain(), norm.bias());
  }

  private static void shift(float[] y, int at, int width, float by) {
    FloatVector shift = FloatVector.broadcast(FLOATS, by);
    for (int i = at; i < at + width; i += LANES) {
      FloatVector.fromArray(FLOATS, y, i).add(shift).intoArray(y, i);
    }
  }

  private static void scale(float[] y, int at, float scale, float[] gain, float[] bias) {
    FloatVector factor = FloatVector.broadcast(FLOATS, scale);
    for (int i = 0; i < gain.length; i += LANES) {
      FloatVector.fromArray(FLOATS, y, at + i)
          .mul(factor)
          .fma(FloatVector.fromArray(FLOATS, gain, i), FloatVector.fromArray(FLOATS, bias, i))
          .intoArray(y, at + i);
    }
  }

  @Override
  public float dot(float[] x, int xAt, float[] y, int yAt, int width) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int i = 0; i < width; i += LANES) {
      FloatVector factor = FloatVector.fromArray(FLOATS, y, yAt + i);
      sum = FloatVector.fromArray(FLOATS, x, xAt + i).fma(factor, sum);
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }
}
