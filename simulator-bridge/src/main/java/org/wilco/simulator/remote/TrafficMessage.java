package org.wilco.simulator.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

/**
 * A peer's traffic. An aircraft or a fix whose name could not be spoken is left out.
 *
 * @param clock the simulated time, if the peer tells it
 * @param json the message as it came
 */
record TrafficMessage(
    Picture picture,
    Map<Callsign, Phase> phases,
    @Nullable Duration clock,
    List<Fix> procedures,
    JsonNode json) {
  static final TrafficMessage DOWN =
      new TrafficMessage(Picture.DOWN, Map.of(), null, List.of(), MissingNode.getInstance());

  private static final int MAX_PROCEDURES = 200;
  private static final int MAX_RUNWAYS = 50;
  private static final int MAX_RADIUS = 300;
  private static final Pattern RUNWAY = Pattern.compile("0?([1-9]|[12][0-9]|3[0-6])([LRC]?)");
  private static final int MAX_FIXES = 2000;
  private static final int MAX_ROUTE = 50;
  private static final int MAX_TEXT = 80;
  private static final Pattern WORDS = Pattern.compile("[a-z]{1,24}( [a-z]{1,24}){0,15}");

  static TrafficMessage read(JsonNode message) {
    if (!message.path("aircraft").isArray()) {
      throw new IllegalArgumentException("traffic needs a list of \"aircraft\"");
    }
    Picture picture =
        new Picture(
            true,
            list(message.path("aircraft")),
            list(message.path("others")),
            chart(message),
            List.of(),
            Map.of());
    Double seconds = number(message, "clock");
    return new TrafficMessage(
        picture,
        phases(message.path("aircraft")),
        seconds == null ? null : Duration.ofMillis(Math.round(1000 * seconds)),
        names(message.path("procedures"), MAX_PROCEDURES),
        message);
  }

  /** A runway's name with two digits; null if it is none. */
  static @Nullable String runwayName(JsonNode name) {
    Matcher runway = RUNWAY.matcher(name.asText(""));
    return runway.matches()
        ? (runway.group(1).length() == 1 ? "0" : "") + runway.group(1) + runway.group(2)
        : null;
  }

  private static Chart chart(JsonNode message) {
    Map<Fix, Place> fixes = new LinkedHashMap<>();
    for (JsonNode entry : message.path("fixes")) {
      Place place = place(entry);
      if (place != null && fixes.size() < MAX_FIXES) {
        fix(entry.path("name")).ifPresent(fix -> fixes.put(fix, place));
      }
    }
    List<Chart.Runway> runways = new ArrayList<>();
    for (JsonNode entry : message.path("runways")) {
      String name = runwayName(entry.path("name"));
      Place threshold = place(entry);
      Double heading = number(entry, "heading");
      if (name != null && threshold != null && heading != null && runways.size() < MAX_RUNWAYS) {
        runways.add(new Chart.Runway(name, threshold, heading));
      }
    }
    double radius = Math.min(MAX_RADIUS, message.path("centre").path("radius").asDouble());
    Place centre = radius > 0 ? place(message.path("centre")) : null;
    return new Chart("", "", centre, centre == null ? 0 : radius, fixes, runways, List.of());
  }

  private static Map<Callsign, Phase> phases(JsonNode entries) {
    Map<Callsign, Phase> phases = new HashMap<>();
    for (JsonNode entry : entries) {
      for (Phase phase : Phase.values()) {
        if (phase.name().equalsIgnoreCase(entry.path("phase").asText())) {
          Callsign.parse(entry.path("callsign").asText(""))
              .ifPresent(callsign -> phases.put(callsign, phase));
        }
      }
    }
    return phases;
  }

  private static List<Fix> names(JsonNode names, int most) {
    return names.valueStream().flatMap(name -> fix(name).stream()).limit(most).toList();
  }

  private static List<Aircraft> list(JsonNode entries) {
    Map<Callsign, Aircraft> aircraft = new LinkedHashMap<>();
    for (JsonNode entry : entries) {
      if (aircraft.size() < Picture.MAX_AIRCRAFT) {
        Callsign.parse(entry.path("callsign").asText(""))
            .ifPresent(callsign -> aircraft.putIfAbsent(callsign, aircraft(callsign, entry)));
      }
    }
    return List.copyOf(aircraft.values());
  }

  private static Aircraft aircraft(Callsign callsign, JsonNode entry) {
    JsonNode cleared = entry.path("cleared");
    List<Fix> route = names(entry.path("route"), MAX_ROUTE);
    String spoken =
        entry.path("spoken").asText("").toLowerCase(Locale.ROOT).replace('-', ' ').strip();
    return new Aircraft(
        callsign,
        new Aircraft.State(
            place(entry),
            number(entry, "heading"),
            number(entry, "altitude"),
            number(entry, "speed"),
            number(entry, "groundSpeed")),
        new Aircraft.Cleared(
            whole(cleared, "heading"),
            whole(cleared, "altitude"),
            whole(cleared, "speed"),
            text(cleared, "fix"),
            text(cleared, "hold"),
            text(cleared, "approach"),
            text(cleared, "squawk")),
        new Aircraft.Strip(
            WORDS.matcher(spoken).matches() ? spoken : null,
            text(entry, "type"),
            route,
            text(entry, "remark")));
  }

  private static Optional<Fix> fix(JsonNode name) {
    return Optional.of(name.asText("").toUpperCase(Locale.ROOT)).filter(Fix::isValid).map(Fix::new);
  }

  private static @Nullable Place place(JsonNode entry) {
    Double latitude = number(entry, "latitude");
    Double longitude = number(entry, "longitude");
    return latitude == null || longitude == null ? null : new Place(latitude, longitude);
  }

  private static @Nullable Double number(JsonNode entry, String name) {
    JsonNode value = entry.path(name);
    return value.isNumber() && Double.isFinite(value.asDouble()) ? value.asDouble() : null;
  }

  private static @Nullable Integer whole(JsonNode entry, String name) {
    Double value = number(entry, name);
    return value == null ? null : (int) Math.round(value);
  }

  private static @Nullable String text(JsonNode entry, String name) {
    String text = entry.path(name).textValue();
    return text == null || text.length() > MAX_TEXT ? null : text;
  }
}
