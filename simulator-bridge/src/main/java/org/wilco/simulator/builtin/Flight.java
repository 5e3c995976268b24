package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Place;
import org.wilco.simulator.builtin.Course.Waypoint;
import org.wilco.simulator.internal.Atmosphere;
import org.wilco.simulator.internal.Situation;

/** One aircraft's autopilot: what it is cleared to do, and how that steers its airframe. */
final class Flight {
  private static final int MISSED_APPROACH_LEVEL = 3000;
  private static final int LOW_LEVEL_SPEED = 250;
  private static final int HOLDING_SPEED = 230;
  private static final double TOP_MACH = 0.86;
  private static final int FIRST_LEVEL = 5000;

  /** A departure keeps the runway's heading up to this height. */
  private static final int FIRST_TURN_FEET = 400;

  final Callsign callsign;
  final Scenario.Plan plan;
  final Airframe airframe;
  int level;

  /** The assigned speed and vertical rate; null leaves them to the pilot. */
  @Nullable Speed speed;

  @Nullable Double rate;
  @Nullable Approach approach;
  @Nullable String squawk;

  /** The fixes still to fly, which are kept while it is vectored. */
  private final List<Waypoint> route;

  private final @Nullable Departure departure;
  private Course course;

  /** What is left of a turn whose side was given, in degrees. */
  private double forcedTurn;

  Flight(Callsign callsign, Scenario.Plan plan, Scenario scenario) {
    this.callsign = callsign;
    this.plan = plan;
    route = new ArrayList<>(scenario.route(plan));
    double heading =
        plan.heading() != null ? plan.heading() : plan.at().bearingTo(route.get(0).at());
    airframe = new Airframe(plan.performance(), plan.at(), heading, plan.altitude(), plan.speed());
    String takeoff = plan.takeoff();
    departure =
        takeoff == null ? null : new Departure(airframe, scenario.runway(takeoff).orElseThrow());
    level = requireNonNullElse(plan.cleared(), takeoff == null ? plan.altitude() : FIRST_LEVEL);
    course =
        route.isEmpty() || (takeoff != null && plan.heading() != null)
            ? new Course.Vector(heading)
            : new Course.Direct(route.get(0).at());
  }

  /** Its way to the runway; null once it is airborne. */
  @Nullable Departure onGround() {
    return departure != null && departure.phase().isOnGround() ? departure : null;
  }

  boolean occupies(Scenario.Runway runway) {
    return departure != null && departure.occupies(runway);
  }

  Phase phase() {
    Departure ground = onGround();
    if (ground != null) {
      return ground.phase();
    }
    return approach != null && approach.isEstablished() ? Phase.ESTABLISHED : Phase.AIRBORNE;
  }

  /** The heading that a turn starts from: on the ground, that of the runway. */
  double heading() {
    Departure ground = onGround();
    return ground == null ? airframe.heading : ground.runway().heading();
  }

  List<Waypoint> route() {
    return List.copyOf(route);
  }

  boolean isHolding() {
    return course instanceof Course.Holding;
  }

  boolean isVectored() {
    return course instanceof Course.Vector;
  }

  /** Turns by so many degrees, to the right if positive, and keeps the new heading. */
  void turn(double degrees) {
    steer(new Course.Vector(heading() + degrees), degrees);
  }

  void follow(List<Waypoint> waypoints, @Nullable Side side) {
    route.clear();
    route.addAll(waypoints);
    Point first = route.get(0).at();
    double shorter = Compass.turn(heading(), airframe.at.bearingTo(first));
    boolean isAhead = Math.abs(shorter) < Situation.STRAIGHT_AHEAD;
    steer(new Course.Direct(first), isAhead ? shorter : Compass.turn(0, shorter, side));
  }

  /** An approach that does not steer yet stays cleared, for the new course may be its intercept. */
  void steer(Course next, double firstTurn) {
    course = next;
    forcedTurn = firstTurn;
    if (approach != null && approach.steers()) {
      breakOff();
    }
  }

  /** Leaves the approach, and stops its descent. */
  void breakOff() {
    level = Math.min(level, Math.max(MISSED_APPROACH_LEVEL, nearestLevel()));
    approach = null;
  }

  void goAround() {
    turn(0);
    breakOff();
    level = Math.max(level, MISSED_APPROACH_LEVEL);
    speed = null;
  }

  /** The next hundred feet at which it can level off. */
  int nearestLevel() {
    return 100 * (int) Math.round((airframe.altitude + airframe.verticalRate / 10) / 100);
  }

  boolean hasLanded() {
    return approach != null && approach.hasLanded(airframe);
  }

  /** {@code isRunwayFree} is about the runway that it is to take off from or to land on. */
  void step(boolean isRunwayFree) {
    Departure ground = onGround();
    if (ground != null) {
      ground.step(isRunwayFree);
      return;
    }
    if (approach != null) {
      approach.watch(airframe);
      if (approach.isMissed(airframe) || (!isRunwayFree && approach.isOnShortFinal(airframe))) {
        goAround();
      }
    }
    sequence();
    double target = approach == null ? level : approach.level(airframe, level);
    double turned = airframe.fly(wantedTurn(), target, wantedRate(target), wantedSpeed());
    forcedTurn = Math.abs(forcedTurn) > 150 ? forcedTurn - turned : 0;
    if (Math.abs(airframe.altitude - level) < 20) {
      rate = null;
    }
  }

  /** Passes on to the next fix. At the last one an arrival holds, and any other flies on. */
  private void sequence() {
    if (course instanceof Course.Direct direct && direct.hasArrived(airframe)) {
      Waypoint passed = route.remove(0);
      if (!route.isEmpty()) {
        course = new Course.Direct(route.get(0).at());
      } else if (plan.runway() != null) {
        course =
            new Course.Holding(passed.fix().name(), passed.at(), airframe.heading, Side.RIGHT, 60);
      } else {
        course = new Course.Vector(airframe.heading);
      }
    }
  }

  private double wantedTurn() {
    if (approach != null && approach.steers()) {
      return approach.turn(airframe);
    } else if (departure != null && approach == null && airframe.altitude < FIRST_TURN_FEET) {
      return 0;
    }
    return forcedTurn != 0 ? forcedTurn : course.turn(airframe);
  }

  private double wantedRate(double target) {
    boolean climbing = target > airframe.altitude;
    Performance performance = airframe.performance;
    return rate == null
        ? performance.usualRate(climbing, airframe.altitude)
        : Math.min(rate, performance.bestRate(climbing, airframe.altitude));
  }

  private double wantedSpeed() {
    double wanted;
    if (speed != null) {
      wanted = Math.min(knots(speed), topSpeed());
    } else {
      boolean low = airframe.altitude < (level < 10_000 ? 11_500 : 10_050);
      int usual = plan.runway() != null ? plan.speed() : airframe.performance.cruiseSpeed;
      double cruise = Math.min(usual, topSpeed() - 10);
      wanted = Math.min(cruise, isHolding() ? HOLDING_SPEED : low ? LOW_LEVEL_SPEED : cruise);
    }
    return approach == null ? wanted : approach.speed(airframe, wanted, speed != null);
  }

  /** The indicated speed that {@code speed} is at the present altitude. */
  double knots(Speed speed) {
    return speed.isMach()
        ? Atmosphere.indicatedSpeed(speed.amount(), airframe.altitude)
        : speed.amount();
  }

  double topSpeed() {
    return Math.min(airframe.performance.topSpeed, knots(Speed.mach(TOP_MACH)));
  }

  Aircraft describe(Place centre) {
    Aircraft.State state =
        new Aircraft.State(
            airframe.at.around(centre),
            airframe.heading,
            airframe.altitude,
            airframe.speed,
            airframe.groundSpeed());
    List<Fix> fixes = route.stream().map(Waypoint::fix).toList();
    return new Aircraft(
        callsign, state, cleared(), new Aircraft.Strip(null, plan.type(), fixes, remark()));
  }

  private @Nullable String remark() {
    Departure ground = onGround();
    if (ground != null) {
      String phase = ground.phase().name().toLowerCase(Locale.ROOT).replace('_', ' ');
      return phase + ", runway " + ground.runway().name();
    }
    return plan.runway() != null ? "landing " + plan.runway() : plan.remark();
  }

  private Aircraft.Cleared cleared() {
    Course flown = approach != null && approach.steers() ? null : course;
    boolean isOnSlope = approach != null && approach.level(airframe, level) < level;
    return new Aircraft.Cleared(
        flown instanceof Course.Vector vector ? Compass.heading(vector.heading()) : null,
        isOnSlope ? null : level,
        speed == null ? null : (int) Math.round(knots(speed)),
        flown instanceof Course.Direct ? route.get(0).fix().name() : null,
        flown instanceof Course.Holding holding ? holding.name : null,
        approach == null
            ? null
            : requireNonNullElse(approach.kind, "LOC") + " " + approach.runway.name(),
        squawk);
  }
}
