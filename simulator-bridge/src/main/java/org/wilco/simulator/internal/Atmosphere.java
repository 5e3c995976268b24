package org.wilco.simulator.internal;

/** Airspeeds in the standard atmosphere, in knots and feet, with no wind. */
public final class Atmosphere {
  private static final double SOUND_AT_SEA_LEVEL = 661.47;
  private static final double TROPOPAUSE = 36_089;

  private Atmosphere() {}

  public static double trueSpeed(double indicated, double altitude) {
    return machNumber(indicated, altitude) * SOUND_AT_SEA_LEVEL * Math.sqrt(temperature(altitude));
  }

  public static double indicatedSpeed(double mach, double altitude) {
    return SOUND_AT_SEA_LEVEL * mach(impactPressure(mach) * pressure(altitude));
  }

  public static double machNumber(double indicated, double altitude) {
    return mach(impactPressure(indicated / SOUND_AT_SEA_LEVEL) / pressure(altitude));
  }

  /** As a share of the static pressure. */
  private static double impactPressure(double mach) {
    return Math.pow(1 + 0.2 * mach * mach, 3.5) - 1;
  }

  private static double mach(double impactPressure) {
    return Math.sqrt(5 * (Math.pow(impactPressure + 1, 1 / 3.5) - 1));
  }

  /** As a share of that at sea level. */
  private static double temperature(double altitude) {
    return 1 - 6.8756e-6 * Math.min(altitude, TROPOPAUSE);
  }

  /** As a share of that at sea level. */
  private static double pressure(double altitude) {
    double aboveTropopause = Math.max(0, altitude - TROPOPAUSE);
    return Math.pow(temperature(altitude), 5.2559) * Math.exp(-aboveTropopause / 20_806);
  }
}
