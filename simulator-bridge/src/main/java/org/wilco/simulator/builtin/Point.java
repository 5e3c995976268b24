package org.wilco.simulator.builtin;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.util.List;
import org.wilco.simulator.Place;

/** A point on the sector's plane, in nautical miles from its centre; a pair in a scenario. */
record Point(double east, double north) {
  static final Point CENTRE = new Point(0, 0);
  private static final int FARTHEST = 600;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static Point of(List<Double> pair) {
    if (pair.size() != 2 || !(Math.hypot(pair.get(0), pair.get(1)) <= FARTHEST)) {
      throw new IllegalArgumentException(
          "a point is [east, north], within " + FARTHEST + " miles of the centre");
    }
    return new Point(pair.get(0), pair.get(1));
  }

  double distanceTo(Point other) {
    return Math.hypot(other.east - east, other.north - north);
  }

  double bearingTo(Point other) {
    return Math.toDegrees(Math.atan2(other.east - east, other.north - north));
  }

  Point moved(double bearing, double miles) {
    double angle = Math.toRadians(bearing);
    return new Point(east + miles * Math.sin(angle), north + miles * Math.cos(angle));
  }

  Place around(Place centre) {
    double milesPerDegreeEast = 60 * Math.cos(Math.toRadians(centre.latitude()));
    return new Place(
        centre.latitude() + north / 60, centre.longitude() + east / milesPerDegreeEast);
  }
}
