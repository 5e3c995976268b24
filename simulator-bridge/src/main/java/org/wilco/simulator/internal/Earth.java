package org.wilco.simulator.internal;

import static java.lang.Math.asin;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.util.List;
import org.wilco.simulator.Place;

/** Great circles on a sphere, in nautical miles and degrees true. */
public final class Earth {
  private static final double RADIUS = 3440.065;

  private Earth() {}

  public static double miles(Place from, Place to) {
    double north = toRadians(to.latitude() - from.latitude());
    double east = toRadians(to.longitude() - from.longitude());
    double narrowing = cos(toRadians(from.latitude())) * cos(toRadians(to.latitude()));
    double haversine = pow(sin(north / 2), 2) + narrowing * pow(sin(east / 2), 2);
    return 2 * RADIUS * asin(Math.min(1, sqrt(haversine)));
  }

  public static double bearing(Place from, Place to) {
    double start = toRadians(from.latitude());
    double end = toRadians(to.latitude());
    double east = toRadians(to.longitude() - from.longitude());
    return toDegrees(
        atan2(sin(east) * cos(end), cos(start) * sin(end) - sin(start) * cos(end) * cos(east)));
  }

  public static Place moved(Place from, double bearing, double miles) {
    double start = toRadians(from.latitude());
    double arc = miles / RADIUS;
    double way = toRadians(bearing);
    double end = asin(sin(start) * cos(arc) + cos(start) * sin(arc) * cos(way));
    double east = atan2(sin(way) * sin(arc) * cos(start), cos(arc) - sin(start) * sin(end));
    return new Place(toDegrees(end), Math.IEEEremainder(from.longitude() + toDegrees(east), 360));
  }

  /**
   * Where to rejoin a route after a point that is off it: the index of the first place that the
   * point has not left behind.
   */
  public static int rejoining(Place point, List<Place> route) {
    int next = 0;
    while (next + 1 < route.size()
        && miles(point, route.get(next + 1)) < miles(route.get(next), route.get(next + 1))) {
      next++;
    }
    return next;
  }
}
