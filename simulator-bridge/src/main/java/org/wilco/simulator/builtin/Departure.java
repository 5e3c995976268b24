package org.wilco.simulator.builtin;

import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Unable;

/** A flight's way from its stand into the air. With no taxiways, it taxis in straight lines. */
final class Departure {
  private static final double TAXI_KNOTS = 20;
  private static final double KNOTS_PER_SECOND = 4;

  /** How far the holding point lies beside the threshold. */
  private static final double HOLDING_MILES = 0.08;

  /** Above this share of its lift-off speed, an aircraft cannot stop. */
  private static final double DECISION_SPEED = 0.85;

  private final Airframe airframe;
  private Scenario.Runway runway;
  private Phase phase = Phase.PARKED;

  /** The phase up to which it is cleared. */
  private Phase limit = Phase.PARKED;

  private boolean stopped;

  Departure(Airframe airframe, Scenario.Runway runway) {
    this.airframe = airframe;
    this.runway = runway;
  }

  Phase phase() {
    return phase;
  }

  Scenario.Runway runway() {
    return runway;
  }

  boolean occupies(Scenario.Runway other) {
    return runway.equals(other) && (phase == Phase.LINED_UP || phase == Phase.TAKING_OFF);
  }

  /** Checks a command and returns the action that does it, or throws {@link Unable}. */
  Runnable taxi(Scenario.Runway to) {
    Unable.unless(phase != Phase.TAKING_OFF, "already taking off");
    return () -> {
      boolean isThere = phase == Phase.HOLDING_SHORT && to.equals(runway);
      phase = isThere ? phase : Phase.TAXIING;
      runway = to;
      clear(Phase.HOLDING_SHORT);
    };
  }

  /** No other runway lies on its way, so holding short of one asks nothing. */
  Runnable holdShort(Scenario.Runway of) {
    Unable.unless(phase != Phase.PARKED, "not cleared to taxi");
    Unable.unless(!occupies(of), "already on the runway");
    return () -> limit = of.equals(runway) ? Phase.HOLDING_SHORT : limit;
  }

  /** Clears it onto the runway: {@code upTo} is lined up, or airborne. */
  Runnable enter(Scenario.Runway named, Phase upTo) {
    Unable.unless(phase != Phase.PARKED, "not cleared to taxi");
    Unable.unless(named.equals(runway), "the aircraft is for runway " + runway.name());
    Unable.unless(phase != Phase.TAKING_OFF || upTo == Phase.AIRBORNE, "already taking off");
    return () -> clear(upTo);
  }

  Runnable cancelTakeoff() {
    Unable.unless(limit == Phase.AIRBORNE, "not cleared for takeoff");
    Unable.unless(airframe.speed < DECISION_SPEED * liftOffSpeed(), "too fast to stop");
    return () -> {
      phase = phase == Phase.TAKING_OFF ? Phase.LINED_UP : phase;
      limit = phase == Phase.LINED_UP ? Phase.LINED_UP : Phase.HOLDING_SHORT;
    };
  }

  Runnable holdPosition() {
    Runnable cancel = limit == Phase.AIRBORNE ? cancelTakeoff() : () -> {};
    return () -> {
      cancel.run();
      stopped = true;
    };
  }

  /** Moves for one step. It does not enter the runway while another aircraft is on it. */
  void step(boolean isRunwayFree) {
    if (phase == Phase.TAKING_OFF) {
      roll(KNOTS_PER_SECOND);
      phase = airframe.speed >= liftOffSpeed() ? Phase.AIRBORNE : phase;
    } else if (stopped || airframe.speed > TAXI_KNOTS) {
      roll(-2 * KNOTS_PER_SECOND);
    } else if (phase == Phase.TAXIING && taxiTo(holdingPoint())) {
      phase = Phase.HOLDING_SHORT;
    } else if (phase == Phase.HOLDING_SHORT && limit != phase && isRunwayFree) {
      phase = Phase.LINED_UP;
    } else if (phase == Phase.LINED_UP && taxiTo(runway.at())) {
      airframe.heading = runway.heading();
      phase = limit == Phase.AIRBORNE ? Phase.TAKING_OFF : phase;
    }
  }

  private void clear(Phase upTo) {
    limit = upTo;
    stopped = false;
  }

  private double liftOffSpeed() {
    return airframe.performance.landingSpeed + 10;
  }

  /** On the side of the runway where the aircraft is. */
  private Point holdingPoint() {
    double side = Compass.turn(runway.heading(), runway.at().bearingTo(airframe.at));
    return runway.at().moved(runway.heading() + Math.copySign(90, side), HOLDING_MILES);
  }

  private void roll(double knotsPerSecond) {
    airframe.speed = Math.max(0, airframe.speed + Airframe.STEP * knotsPerSecond);
    airframe.at = airframe.at.moved(airframe.heading, Airframe.STEP * airframe.speed / 3600);
  }

  /** Says whether it has arrived. */
  private boolean taxiTo(Point target) {
    if (airframe.at.distanceTo(target) <= Airframe.STEP * TAXI_KNOTS / 3600) {
      airframe.at = target;
      airframe.speed = 0;
      return true;
    }
    airframe.heading = airframe.at.bearingTo(target);
    airframe.speed = TAXI_KNOTS;
    roll(0);
    return false;
  }
}
