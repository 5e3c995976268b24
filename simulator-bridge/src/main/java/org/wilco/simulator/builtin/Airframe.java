package org.wilco.simulator.builtin;

import org.wilco.simulator.internal.Atmosphere;

/** An aircraft's motion: it rolls, pitches and changes speed at an airliner's gentle rates. */
final class Airframe {
  /** The seconds that each {@link #fly} covers. */
  static final double STEP = 0.25;

  private static final double STANDARD_TURN = 3;

  /** Degrees a second at 25 degrees of bank, times the true speed in knots. */
  private static final double BANKED_TURN = 509;

  private static final double ROLL_SECONDS = 3;
  private static final double RATE_CHANGE_PER_SECOND = 400;
  private static final double KNOTS_PER_SECOND = 1.2;

  final Performance performance;
  Point at;
  double heading;
  double altitude;

  /** Indicated, in knots. */
  double speed;

  /** In feet a minute, positive upwards. */
  double verticalRate;

  private double turnRate;

  Airframe(Performance performance, Point at, double heading, double altitude, double speed) {
    this.performance = performance;
    this.at = at;
    this.heading = heading;
    this.altitude = altitude;
    this.speed = speed;
  }

  double groundSpeed() {
    return Atmosphere.trueSpeed(speed, altitude);
  }

  /** In nautical miles. */
  double turnRadius() {
    return groundSpeed() / 3600 / Math.toRadians(fullTurnRate());
  }

  /**
   * Flies one step, and returns the degrees turned.
   *
   * @param turn the degrees still to turn, positive to the right
   * @param rate the most feet a minute to use on the way to {@code level}
   */
  double fly(double turn, double level, double rate, double knots) {
    double full = fullTurnRate();
    turnRate += limit(limit(turn / ROLL_SECONDS, full) - turnRate, STEP * full / ROLL_SECONDS);
    heading += STEP * turnRate;

    double wanted = limit(10 * (level - altitude), rate);
    verticalRate += limit(wanted - verticalRate, STEP * RATE_CHANGE_PER_SECOND);
    altitude += STEP * verticalRate / 60;

    speed += limit(knots - speed, STEP * KNOTS_PER_SECOND);
    at = at.moved(heading, STEP * groundSpeed() / 3600);
    return STEP * turnRate;
  }

  private double fullTurnRate() {
    return Math.min(STANDARD_TURN, BANKED_TURN / groundSpeed());
  }

  static double limit(double value, double magnitude) {
    return Math.max(-magnitude, Math.min(magnitude, value));
  }
}
