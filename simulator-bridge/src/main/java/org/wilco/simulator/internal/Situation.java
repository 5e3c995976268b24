package org.wilco.simulator.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;
import org.wilco.simulator.Simulator;

/**
 * All that is known of one aircraft at one moment. A method that needs what the simulator does not
 * tell throws {@link Unable}.
 *
 * @param toldPhase null if the simulator does not tell it
 * @param seconds of simulated time, from any origin
 */
public record Situation(Aircraft aircraft, @Nullable Phase toldPhase, Chart chart, double seconds) {
  /** A level within this many feet counts as reached. */
  public static final int LEVEL_TOLERANCE = 100;

  /** A fix within this many degrees is turned to at once, whichever side was said. */
  public static final int STRAIGHT_AHEAD = 15;

  public static Situation of(Simulator simulator, Picture picture, Aircraft aircraft) {
    return new Situation(
        aircraft,
        simulator.phase(aircraft.callsign()).orElse(null),
        picture.chart(),
        simulator.clock().toMillis() / 1000.0);
  }

  /** Airborne, unless the simulator tells otherwise. */
  public Phase phase() {
    return requireNonNullElse(toldPhase, Phase.AIRBORNE);
  }

  /** Refuses to wait for a phase, or to vouch for one, that the simulator would not tell. */
  public void requirePhase() {
    known(toldPhase, "phase of flight");
  }

  public double heading() {
    return known(aircraft.state().heading(), "heading");
  }

  public double altitude() {
    return known(aircraft.state().altitude(), "altitude");
  }

  public double speed() {
    return known(aircraft.state().speed(), "speed");
  }

  public double groundSpeed() {
    return known(aircraft.state().groundSpeed(), "ground speed");
  }

  public Place place() {
    return known(aircraft.state().place(), "position");
  }

  public Aircraft.Cleared cleared() {
    return aircraft.cleared();
  }

  /** The cleared level, or with none, the present one to the nearest hundred feet. */
  public int level() {
    Integer cleared = cleared().altitude();
    return 100 * (int) Math.round((cleared == null ? altitude() : cleared) / 100);
  }

  /** Which way the cleared level lies; null if it is reached. */
  public Vertical.@Nullable Way way() {
    double change = level() - altitude();
    if (Math.abs(change) < LEVEL_TOLERANCE) {
      return null;
    }
    return change > 0 ? Vertical.Way.CLIMB : Vertical.Way.DESCEND;
  }

  /** The indicated speed that {@code speed} is at the present altitude. */
  public double knots(Speed speed) {
    return speed.isMach() ? Atmosphere.indicatedSpeed(speed.amount(), altitude()) : speed.amount();
  }

  public List<Fix> route() {
    return aircraft.strip().route();
  }

  public Place placeOf(Fix fix) {
    return known(chart.fixes().get(fix), "place of " + fix.name());
  }

  /** The shorter turn towards a place, positive to the right. */
  public double turnTo(Place target) {
    return Compass.turn(heading(), Earth.bearing(place(), target));
  }

  /** Refuses a fix that the aircraft is not on its way to. */
  public void requireAhead(Fix fix) {
    if (route().isEmpty()) {
      placeOf(fix);
    } else {
      Unable.unless(route().contains(fix), fix.name() + " is not on the route");
    }
    Unable.unless(cleared().heading() == null, "the aircraft is on a heading");
    Unable.unless(
        cleared().hold() == null || fix.name().equals(cleared().hold()), "the aircraft is holding");
  }

  /** The distance to the runway of the cleared approach. */
  public double milesToRunway() {
    String approach = cleared().approach();
    if (approach == null) {
      requirePhase();
      throw new Unable("not cleared for an approach");
    }
    return chart.runways().stream()
        .filter(runway -> approach.endsWith(" " + runway.name()))
        .mapToDouble(runway -> Earth.miles(place(), runway.threshold()))
        .findFirst()
        .orElseThrow(() -> untold("place of the runway"));
  }

  private static <T> T known(@Nullable T value, String what) {
    if (value == null) {
      throw untold(what);
    }
    return value;
  }

  private static Unable untold(String what) {
    return Unable.untold("the simulator does not tell the " + what);
  }
}
