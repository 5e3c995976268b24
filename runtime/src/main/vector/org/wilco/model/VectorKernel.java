package org.wilco.model;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. No vector crosses a call, as it would be boxed wherever the JIT
 * does not inline; so the exponential and the logarithm stand where they are used.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Float> FLOATS =
      FloatVector.SPECIES_PREFERRED.length() > ROW
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = FLOATS.length();

  private static final float LOG2_E = 1.442695041f;
  private static final float LN_2 = 0.6931471806f;
  private static final int MANTISSA_BITS = 23;

  /** Adding 1.5 × 2²³ rounds a float, and leaves the integer in its lowest bits. */
  private static final float ROUNDER = 12582912f;

  private static final int SQRT_HALF_BITS = 0x3f3504f3;

  VectorKernel() {
    // An x86 without 256-bit vectors has no fused multiply-add, and emulating one is very slow.
    if (LANES < (System.getProperty("os.arch").equals("aarch64") ? 4 : 8)) {
      throw new UnsupportedOperationException("no useful vector instructions");
    }
  }

  @Override
  public void logDensities(
      Gaussians from,
      int first,
      int firstMean,
      int count,
      float[] features,
      int width,
      float[] rows,
      int at) {
    for (int lane = 0; lane < ROW; lane += LANES) {
      int g = 0;
      for (; g + 4 <= count; g += 4) {
        four(from, first + g, firstMean + g * width, features, width, lane, rows, at + g * ROW);
      }
      for (; g < count; g++) {
        one(from, first + g, firstMean + g * width, features, width, lane, rows, at + g * ROW);
      }
    }
  }

  /** Four sums at once hide the latency of each addition. */
  private static void four(
      Gaussians from,
      int g,
      int mean,
      float[] features,
      int width,
      int lane,
      float[] rows,
      int at) {
    float[] scales = from.scales;
    float[] shifts = from.shifts;
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    for (int d = 0; d < width; d++) {
      FloatVector x = FloatVector.fromArray(FLOATS, features, d * ROW + lane);
      FloatVector z0 = x.fma(scales[mean + d], shifts[mean + d]);
      FloatVector z1 = x.fma(scales[mean + width + d], shifts[mean + width + d]);
      FloatVector z2 = x.fma(scales[mean + 2 * width + d], shifts[mean + 2 * width + d]);
      FloatVector z3 = x.fma(scales[mean + 3 * width + d], shifts[mean + 3 * width + d]);
      sum0 = z0.fma(z0, sum0);
      sum1 = z1.fma(z1, sum1);
      sum2 = z2.fma(z2, sum2);
      sum3 = z3.fma(z3, sum3);
    }
    sum0.fma(-1, from.peaks[g]).intoArray(rows, at + lane);
    sum1.fma(-1, from.peaks[g + 1]).intoArray(rows, at + ROW + lane);
    sum2.fma(-1, from.peaks[g + 2]).intoArray(rows, at + 2 * ROW + lane);
    sum3.fma(-1, from.peaks[g + 3]).intoArray(rows, at + 3 * ROW + lane);
  }

  private static void one(
      Gaussians from,
      int g,
      int mean,
      float[] features,
      int width,
      int lane,
      float[] rows,
      int at) {
    FloatVector sum = FloatVector.zero(FLOATS);
    for (int d = 0; d < width; d++) {
      FloatVector x = FloatVector.fromArray(FLOATS, features, d * ROW + lane);
      FloatVector z = x.fma(from.scales[mean + d], from.shifts[mean + d]);
      sum = z.fma(z, sum);
    }
    sum.fma(-1, from.peaks[g]).intoArray(rows, at + lane);
  }

  @Override
  public void exponentiate(float[] rows, int at, int count) {
    for (int lane = 0; lane < ROW; lane += LANES) {
      int end = at + lane + count * ROW;
      findBest(rows, at + lane, end);
      exponentiateLanes(rows, at + lane, end);
    }
  }

  private static void findBest(float[] rows, int from, int end) {
    FloatVector best = FloatVector.fromArray(FLOATS, rows, from);
    for (int i = from + ROW; i < end; i += ROW) {
      FloatVector row = FloatVector.fromArray(FLOATS, rows, i);
      best = best.blend(row, best.lt(row));
    }
    best.intoArray(rows, end);
  }

  /** eˣ = 2ⁿ 2ᶠ with n whole and |f| ≤ ½; 2ᶠ by its series, to 5 parts in 100,000. */
  private static void exponentiateLanes(float[] rows, int from, int end) {
    FloatVector best = FloatVector.fromArray(FLOATS, rows, end);
    FloatVector floor = FloatVector.broadcast(FLOATS, NEGLIGIBLE);
    for (int i = from; i < end; i += ROW) {
      FloatVector x = FloatVector.fromArray(FLOATS, rows, i).sub(best);
      FloatVector power = x.blend(floor, x.lt(floor)).mul(LOG2_E);
      FloatVector rounded = power.add(ROUNDER);
      FloatVector f = power.sub(rounded.sub(ROUNDER));
      FloatVector series = f.fma(0.009618129f, 0.05550411f);
      series = series.fma(f, FloatVector.broadcast(FLOATS, 0.2402265f));
      series = series.fma(f, FloatVector.broadcast(FLOATS, LN_2));
      series = series.fma(f, FloatVector.broadcast(FLOATS, 1f));
      IntVector n = rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
      series.reinterpretAsInts().add(n).reinterpretAsFloats().intoArray(rows, i);
    }
  }

  @Override
  public void addMixture(
      float[] weights, int weightAt, float[] rows, int at, int count, float[] scores, int scoreAt) {
    for (int lane = 0; lane < ROW; lane += LANES) {
      addLanes(weights, weightAt, rows, at + lane, count, scores, scoreAt + lane);
    }
  }

  /** ln(2ⁿ m) = n ln 2 + 2 artanh((m − 1) / (m + 1)), with m between √½ and √2. */
  private static void addLanes(
      float[] weights, int w, float[] rows, int at, int count, float[] scores, int scoreAt) {
    FloatVector sum0 = FloatVector.zero(FLOATS);
    FloatVector sum1 = sum0;
    FloatVector sum2 = sum0;
    FloatVector sum3 = sum0;
    int whole = count & ~3;
    for (int g = 0; g < whole; g += 4) {
      int row = at + g * ROW;
      sum0 = FloatVector.fromArray(FLOATS, rows, row).mul(weights[w + g]).add(sum0);
      sum1 = FloatVector.fromArray(FLOATS, rows, row + ROW).mul(weights[w + g + 1]).add(sum1);
      sum2 = FloatVector.fromArray(FLOATS, rows, row + 2 * ROW).mul(weights[w + g + 2]).add(sum2);
      sum3 = FloatVector.fromArray(FLOATS, rows, row + 3 * ROW).mul(weights[w + g + 3]).add(sum3);
    }
    for (int g = whole; g < count; g++) {
      sum0 = FloatVector.fromArray(FLOATS, rows, at + g * ROW).mul(weights[w + g]).add(sum0);
    }
    IntVector bits = sum0.add(sum1).add(sum2.add(sum3)).reinterpretAsInts();
    IntVector n = bits.sub(SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, MANTISSA_BITS);
    FloatVector m = bits.sub(n.lanewise(VectorOperators.LSHL, MANTISSA_BITS)).reinterpretAsFloats();
    FloatVector u = m.sub(1).div(m.add(1));
    FloatVector log = u.mul(u).fma(2f / 3, 2).mul(u);
    FloatVector exponent = n.add(Float.floatToRawIntBits(ROUNDER)).reinterpretAsFloats();
    log.add(exponent.sub(ROUNDER).mul(LN_2))
        .add(FloatVector.fromArray(FLOATS, rows, at + count * ROW))
        .add(FloatVector.fromArray(FLOATS, scores, scoreAt))
        .intoArray(scores, scoreAt);
  }
}
