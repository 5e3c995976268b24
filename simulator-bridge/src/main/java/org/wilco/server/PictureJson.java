package org.wilco.server;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

/** A simulator's picture as the API shows it. */
final class PictureJson {
  private PictureJson() {}

  private record Traffic(
      List<Target> aircraft,
      List<Target> others,
      List<Pair> conflicts,
      Map<String, Integer> score,
      Source simulator) {}

  private record Source(String name, boolean connected) {}

  private record Pair(String first, String second, boolean predicted) {}

  private record Target(
      String callsign,
      String spoken,
      @Nullable Integer heading,
      @Nullable Long altitude,
      @Nullable Long speed,
      Aircraft.Cleared cleared,
      @Nullable Long groundSpeed,
      @Nullable Double latitude,
      @Nullable Double longitude,
      @Nullable String type,
      List<String> route,
      @Nullable String remark) {}

  private record Videomap(
      String title,
      String briefing,
      @Nullable Place centre,
      double radius,
      Map<String, Place> fixes,
      List<Chart.Runway> runways,
      List<List<Place>> lines) {}

  static Object traffic(Picture picture, Bridge bridge) {
    Airspace airspace = bridge.recognizer().airspace();
    return new Traffic(
        picture.aircraft().stream().map(one -> target(one, airspace)).toList(),
        picture.others().stream().map(one -> target(one, airspace)).toList(),
        picture.conflicts().stream()
            .map(one -> new Pair(one.first().code(), one.second().code(), one.predicted()))
            .toList(),
        picture.score(),
        new Source(bridge.simulator().name(), picture.connected()));
  }

  static Object chart(Chart chart) {
    Map<String, Place> fixes = new LinkedHashMap<>();
    chart.fixes().forEach((fix, place) -> fixes.put(fix.name(), place));
    return new Videomap(
        chart.title(),
        chart.briefing(),
        chart.centre(),
        chart.radius(),
        fixes,
        chart.runways(),
        chart.lines());
  }

  private static Target target(Aircraft aircraft, Airspace airspace) {
    Aircraft.State state = aircraft.state();
    Aircraft.Strip strip = aircraft.strip();
    Place place = state.place();
    return new Target(
        aircraft.callsign().code(),
        requireNonNullElse(strip.spoken(), airspace.spoken(aircraft.callsign())),
        state.heading() == null ? null : Compass.heading(state.heading()),
        whole(state.altitude()),
        whole(state.speed()),
        aircraft.cleared(),
        whole(state.groundSpeed()),
        place == null ? null : toTheMetre(place.latitude()),
        place == null ? null : toTheMetre(place.longitude()),
        strip.type(),
        strip.route().stream().map(Fix::name).toList(),
        strip.remark());
  }

  private static @Nullable Long whole(@Nullable Double value) {
    return value == null ? null : Math.round(value);
  }

  private static double toTheMetre(double degrees) {
    return Math.round(degrees * 1e5) / 1e5;
  }
}
