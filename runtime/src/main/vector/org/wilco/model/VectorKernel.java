package org.wilco.model;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.wilco.model.FastMath.LN_2;
import static org.wilco.model.FastMath.MANTISSA_BITS;
import static org.wilco.model.FastMath.ROUNDER;
import static org.wilco.model.FastMath.SQRT_HALF_BITS;
import static org.wilco.model.Gaussians.GROUP;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No vector crosses a call, as it would be boxed wherever the JIT
 * does not inline; and methods are short, as they run very slowly until it has compiled them.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
  private static final int LANES = FLOATS.length();
  private static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);
  private static final int UPPER_HALF = 0xffff0000;

  @Override
  public void nearest(float[] packed, float[] features, int numberMask, int[] keys) {
    int groupSize = GROUP + 2 * GROUP * features.length / ROW;
    Arrays.fill(keys, Integer.MAX_VALUE);
    for (int at = 0, g = 0; at < packed.length; at += groupSize, g += GROUP) {
      for (int lane = 0; lane < ROW; lane += LANES) {
        group(packed, at, features, lane, g, ~numberMask, keys);
      }
    }
  }

  private static void group(
      float[] packed, int at, float[] features, int lane, int g, int distanceMask, int[] keys) {
    FloatVector sum0 = FloatVector.broadcast(FLOATS, packed[at]);
    FloatVector sum1 = FloatVector.broadcast(FLOATS, packed[at + 1]);
    FloatVector sum2 = FloatVector.broadcast(FLOATS, packed[at + 2]);
    FloatVector sum3 = FloatVector.broadcast(FLOATS, packed[at + 3]);
    for (int i = lane, p = at + GROUP; i < features.length; i += ROW, p += 2 * GROUP) {
      FloatVector x = FloatVector.fromArray(FLOATS, features, i);
      FloatVector z3 = x.fma(packed[p + 3], packed[p + 7]);
      FloatVector z0 = x.fma(packed[p], packed[p + 4]);
      FloatVector z1 = x.fma(packed[p + 1], packed[p + 5]);
      FloatVector z2 = x.fma(packed[p + 2], packed[p + 6]);
      sum0 = z0.fma(z0, sum0);
      sum1 = z1.fma(z1, sum1);
      sum2 = z2.fma(z2, sum2);
      sum3 = z3.fma(z3, sum3);
    }
    IntVector key0 = sum0.reinterpretAsInts().and(distanceMask).add(g);
    IntVector key1 = sum1.reinterpretAsInts().and(distanceMask).add(g + 1);
    IntVector key2 = sum2.reinterpretAsInts().and(distanceMask).add(g + 2);
    IntVector key3 = sum3.reinterpretAsInts().and(distanceMask).add(g + 3);
    for (int i = lane; i < keys.length; i += ROW) {
      // Each row keeps the least of five keys, and passes the other four on.
      IntVector least = IntVector.fromArray(INTS, keys, i);
      IntVector least0 = least.min(key0);
      IntVector least1 = least0.min(key1);
      IntVector least2 = least1.min(key2);
      least2.min(key3).intoArray(keys, i);
      key0 = key0.max(least);
      key1 = key1.max(least0);
      key2 = key2.max(least1);
      key3 = key3.max(least2);
    }
  }

  @Override
  public void mix(Nearest from, int column, int columns, float[] scores) {
    Arrays.fill(scores, 1);
    for (int lane = 0; lane < columns; lane += LANES) {
      for (int stream = 0; stream < from.places.length; stream += NEAREST * ROW) {
        for (int frame = 0; frame < ROW; frame++) {
          multiply(from, stream + frame, column + lane, scores, frame * BATCH + lane);
        }
      }
      for (int row = 0; row < 2 * ROW; row++) {
        log(scores, row * ROW + lane, from.best[row / 2]);
      }
    }
  }

  /** Multiplies by one stream's sums. The nearest Gaussian's relative density is 1. */
  private static void multiply(Nearest from, int first, int column, float[] scores, int at) {
    int[] places = from.places;
    IntVector pairs0 = IntVector.fromArray(INTS, from.weights, places[first] + column);
    IntVector pairs1 = IntVector.fromArray(INTS, from.weights, places[first + ROW] + column);
    IntVector pairs2 = IntVector.fromArray(INTS, from.weights, places[first + 2 * ROW] + column);
    IntVector pairs3 = IntVector.fromArray(INTS, from.weights, places[first + 3 * ROW] + column);
    FloatVector density1 = FloatVector.broadcast(FLOATS, from.densities[first + ROW]);
    FloatVector density2 = FloatVector.broadcast(FLOATS, from.densities[first + 2 * ROW]);
    FloatVector density3 = FloatVector.broadcast(FLOATS, from.densities[first + 3 * ROW]);

    FloatVector lower = pairs0.lanewise(LSHL, 16).reinterpretAsFloats();
    lower = pairs1.lanewise(LSHL, 16).reinterpretAsFloats().fma(density1, lower);
    lower = pairs2.lanewise(LSHL, 16).reinterpretAsFloats().fma(density2, lower);
    lower = pairs3.lanewise(LSHL, 16).reinterpretAsFloats().fma(density3, lower);
    lower.mul(FloatVector.fromArray(FLOATS, scores, at)).intoArray(scores, at);

    FloatVector upper = pairs0.and(UPPER_HALF).reinterpretAsFloats();
    upper = pairs1.and(UPPER_HALF).reinterpretAsFloats().fma(density1, upper);
    upper = pairs2.and(UPPER_HALF).reinterpretAsFloats().fma(density2, upper);
    upper = pairs3.and(UPPER_HALF).reinterpretAsFloats().fma(density3, upper);
    upper.mul(FloatVector.fromArray(FLOATS, scores, at + ROW)).intoArray(scores, at + ROW);
  }

  /** {@link FastMath#log} in place, plus {@code offset}. */
  private static void log(float[] values, int at, float offset) {
    IntVector bits = FloatVector.fromArray(FLOATS, values, at).reinterpretAsInts();
    IntVector n = bits.sub(SQRT_HALF_BITS).lanewise(ASHR, MANTISSA_BITS);
    FloatVector m = bits.sub(n.lanewise(LSHL, MANTISSA_BITS)).reinterpretAsFloats();
    FloatVector u = m.sub(1).div(m.add(1));
    FloatVector exponent = n.add(ROUNDER_BITS).reinterpretAsFloats().sub(ROUNDER);
    u.mul(u).fma(2f / 3, 2).fma(u, exponent.fma(LN_2, offset)).intoArray(values, at);
  }
}
