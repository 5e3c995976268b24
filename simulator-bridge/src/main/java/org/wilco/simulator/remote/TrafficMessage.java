package org.wilco.simulator.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

/** Reads a peer's traffic. An aircraft or a fix whose name could not be spoken is left out. */
final class TrafficMessage {
  private static final int MAX_FIXES = 2000;
  private static final int MAX_ROUTE = 50;
  private static final int MAX_TEXT = 80;
  private static final Pattern WORDS = Pattern.compile("[a-z]{1,24}( [a-z]{1,24}){0,15}");

  private TrafficMessage() {}

  static Picture read(JsonNode message) {
    if (!message.path("aircraft").isArray()) {
      throw new IllegalArgumentException("traffic needs a list of \"aircraft\"");
    }
    Map<Fix, Place> fixes = new LinkedHashMap<>();
    for (JsonNode entry : message.path("fixes")) {
      Place place = place(entry);
      if (place != null && fixes.size() < MAX_FIXES) {
        fix(entry.path("name")).ifPresent(fix -> fixes.put(fix, place));
      }
    }
    Chart chart = new Chart("", "", null, 0, fixes, List.of(), List.of());
    return new Picture(
        true,
        list(message.path("aircraft")),
        list(message.path("others")),
        chart,
        List.of(),
        Map.of());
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
    List<Fix> route =
        entry
            .path("route")
            .valueStream()
            .flatMap(name -> fix(name).stream())
            .limit(MAX_ROUTE)
            .toList();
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
