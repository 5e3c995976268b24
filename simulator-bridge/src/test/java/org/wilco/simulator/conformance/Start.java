package org.wilco.simulator.conformance;

import java.util.List;
import java.util.Map;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Place;

/** Where a row's aircraft, a Boeing 737-800, begins. All are near New York's Kennedy airport. */
public enum Start {
  /** On its way to the first fix of {@link #ROUTE_FIXES}. */
  ROUTE(new Place(40.685, -72.6), 270, 12_000, 250),
  /** As {@link #ROUTE}, and its arrival has {@link #PUBLISHED_LEVEL} at CRAIL. */
  PROCEDURE(new Place(40.685, -72.6), 270, 12_000, 250),
  /** On a heading, beside the centreline of runway 04R and 18 miles from it. */
  BASE(new Place(40.346, -73.925), 31, 4000, 210),
  /** Parked, and planned for runway 31L. */
  STAND(new Place(40.644, -73.78), 0, 0, 0);

  public static final List<String> ROUTE_FIXES = List.of("ROBER", "CRAIL", "CAPIT");
  public static final int PUBLISHED_LEVEL = 9000;
  public static final Map<String, Place> FIXES =
      Map.of(
          "ROBER", new Place(40.6855, -73.0326),
          "CRAIL", new Place(40.6870, -73.3434),
          "CAPIT", new Place(40.7606, -73.6304),
          "BETTE", new Place(40.5593, -73.0117));
  public static final List<Chart.Runway> RUNWAYS =
      List.of(
          new Chart.Runway("04R", new Place(40.6255, -73.7703), 31),
          new Chart.Runway("22R", new Place(40.6505, -73.7633), 211),
          new Chart.Runway("31L", new Place(40.6280, -73.7718), 301));

  public final Place place;

  /** In degrees true. */
  public final int heading;

  public final int altitude;
  public final int speed;

  Start(Place place, int heading, int altitude, int speed) {
    this.place = place;
    this.heading = heading;
    this.altitude = altitude;
    this.speed = speed;
  }
}
