package org.wilco.simulator.builtin;

import java.util.ArrayList;
import java.util.List;
import org.wilco.atc.ControllerPosition;
import org.wilco.simulator.Picture;

/** Finds pairs of aircraft that are too close, now or within a minute. */
record Separation(double miles) {
  private static final double TERMINAL_MILES = 3;
  private static final double EN_ROUTE_MILES = 5;

  /** A thousand feet, less what an altimeter may wander. */
  private static final double FEET = 950;

  private static final int LOOK_AHEAD_SECONDS = 60;

  /** Below this height, aircraft are the tower's to separate. */
  private static final double FLOOR = 1000;

  static Separation of(Scenario scenario) {
    return new Separation(
        scenario.controllerPosition() == ControllerPosition.CENTER
            ? EN_ROUTE_MILES
            : TERMINAL_MILES);
  }

  List<Picture.Conflict> conflicts(List<Flight> flights) {
    List<Picture.Conflict> conflicts = new ArrayList<>();
    for (int i = 0; i < flights.size(); i++) {
      for (Flight second : flights.subList(i + 1, flights.size())) {
        Flight first = flights.get(i);
        for (int seconds = 0; seconds <= LOOK_AHEAD_SECONDS; seconds += 10) {
          if (tooClose(first, second, seconds)) {
            conflicts.add(new Picture.Conflict(first.callsign, second.callsign, seconds > 0));
            break;
          }
        }
      }
    }
    return conflicts;
  }

  private boolean tooClose(Flight first, Flight second, int seconds) {
    double one = altitudeIn(first, seconds);
    double other = altitudeIn(second, seconds);
    return Math.abs(one - other) < FEET
        && Math.min(one, other) > FLOOR
        && placeIn(first.airframe, seconds).distanceTo(placeIn(second.airframe, seconds)) < miles;
  }

  private static Point placeIn(Airframe airframe, int seconds) {
    return airframe.at.moved(airframe.heading, airframe.groundSpeed() * seconds / 3600);
  }

  /** Carries on the present climb or descent, as far as the cleared level. */
  private static double altitudeIn(Flight flight, int seconds) {
    Airframe airframe = flight.airframe;
    double change = airframe.verticalRate * seconds / 60;
    double toLevel = flight.level - airframe.altitude;
    return airframe.altitude
        + (change * toLevel > 0 ? Airframe.limit(change, Math.abs(toLevel)) : change);
  }
}
