package org.wilco.model;

/** The exponential and the logarithm to about four digits, several times as fast as exact ones. */
final class FastMath {
  private static final float LOG2_E = 1.442695f;
  static final float LN_2 = 0.6931472f;
  static final int MANTISSA_BITS = 23;
  static final int SQRT_HALF_BITS = 0x3f3504f3;

  /** Adding 1.5 × 2²³ rounds a float, and leaves the integer in its lowest bits. */
  static final float ROUNDER = 12_582_912f;

  private FastMath() {}

  /** For x from −80 to 80: eˣ = 2ⁿ 2ᶠ with n whole and |f| ≤ ½, and 2ᶠ by its series. */
  static float exp(float x) {
    float power = x * LOG2_E;
    float rounded = power + ROUNDER;
    float f = power - (rounded - ROUNDER);
    float series = 1 + f * (LN_2 + f * (0.2402265f + f * (0.05550411f + f * 0.009618129f)));
    int exponent = Float.floatToRawIntBits(rounded) << MANTISSA_BITS;
    return Float.intBitsToFloat(Float.floatToRawIntBits(series) + exponent);
  }

  /** For x above 0: ln(2ⁿ m) = n ln 2 + 2 artanh((m − 1) / (m + 1)), with m from √½ to √2. */
  static float log(float x) {
    int bits = Float.floatToRawIntBits(x);
    int n = (bits - SQRT_HALF_BITS) >> MANTISSA_BITS;
    float m = Float.intBitsToFloat(bits - (n << MANTISSA_BITS));
    float u = (m - 1) / (m + 1);
    return n * LN_2 + u * (2 + u * u * (2f / 3));
  }
}
