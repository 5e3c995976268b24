package org.wilco.simulator.builtin;

import org.jspecify.annotations.Nullable;
import org.wilco.simulator.Compass;

/** An approach to a runway: joining the centreline, and descending on a three-degree slope. */
final class Approach {
  private static final double FEET_PER_MILE = 318;
  private static final double LOCALIZER_RANGE = 30;
  private static final double WIDEST_INTERCEPT = 65;
  private static final double GATE_MILES = 12;

  /** Within this distance the pilot slows for landing, whatever speed was assigned. */
  private static final double SHORT_FINAL_MILES = 5;

  final Scenario.Runway runway;

  /** The kind, such as {@code ILS}; null if it may join the localizer but not descend. */
  final @Nullable String kind;

  private Course.@Nullable Direct toGate;
  private boolean established;

  /**
   * With {@code selfGuided} the pilot finds the centreline; else the present course must cut it.
   */
  Approach(Scenario.Runway runway, @Nullable String kind, boolean selfGuided) {
    this.runway = runway;
    this.kind = kind;
    toGate =
        selfGuided ? new Course.Direct(runway.at().moved(runway.heading(), -GATE_MILES)) : null;
  }

  boolean isEstablished() {
    return established;
  }

  boolean steers() {
    return established || toGate != null;
  }

  /** Captures the localizer when the turn onto it is due. */
  void watch(Airframe airframe) {
    double angle = Compass.turn(runway.heading(), airframe.heading);
    double lead = airframe.turnRadius() * (1 - Math.cos(Math.toRadians(angle))) + 0.3;
    double miles = milesOut(airframe);
    established |=
        (Math.abs(angle) <= WIDEST_INTERCEPT
                && Math.abs(milesRight(airframe)) <= lead
                && miles > 0
                && miles < LOCALIZER_RANGE)
            || (toGate != null && toGate.hasArrived(airframe));
  }

  double turn(Airframe airframe) {
    if (!established && toGate != null) {
      return toGate.turn(airframe);
    }
    double correction = Airframe.limit(45 * milesRight(airframe), 45);
    return Compass.turn(airframe.heading, runway.heading() - correction);
  }

  /** The level to fly: the cleared one until the slope comes down to meet it. */
  double level(Airframe airframe, double cleared) {
    if (kind == null || !steers()) {
      return cleared;
    }
    // Aims a little ahead, as the airframe trails the level that it is given.
    double miles = established ? milesOut(airframe) - 0.25 : GATE_MILES - 2;
    return Math.min(cleared, FEET_PER_MILE * Math.max(0, miles));
  }

  double speed(Airframe airframe, double wanted, boolean assigned) {
    double landing = airframe.performance.landingSpeed;
    if (kind == null || !established) {
      return wanted;
    }
    if (milesOut(airframe) < SHORT_FINAL_MILES) {
      return landing;
    }
    return assigned ? wanted : Math.min(wanted, landing + 4 * milesOut(airframe));
  }

  /** Whether it is on short final and too high, too wide or not cleared to descend. */
  boolean isMissed(Airframe airframe) {
    double miles = milesOut(airframe);
    boolean high = airframe.altitude > FEET_PER_MILE * miles + 400;
    boolean wide = Math.abs(milesRight(airframe)) > 0.3;
    return established && miles < 1.5 && (kind == null || high || wide);
  }

  /** Whether it is too late to wait for the runway to clear. */
  boolean isOnShortFinal(Airframe airframe) {
    return established && milesOut(airframe) < 0.5;
  }

  boolean hasLanded(Airframe airframe) {
    return established && milesOut(airframe) <= 0;
  }

  private double milesOut(Airframe airframe) {
    return runway.at().distanceTo(airframe.at) * -Math.cos(offAxis(airframe));
  }

  private double milesRight(Airframe airframe) {
    return runway.at().distanceTo(airframe.at) * Math.sin(offAxis(airframe));
  }

  private double offAxis(Airframe airframe) {
    return Math.toRadians(runway.at().bearingTo(airframe.at) - runway.heading());
  }
}
