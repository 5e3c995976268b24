package org.wilco.simulator.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.internal.Unable;

/**
 * What the userscript tells of an openScope aircraft and its airport beyond the picture. What an
 * older script leaves out forbids nothing.
 */
record GameFacts(JsonNode traffic, JsonNode aircraft) {
  static GameFacts of(JsonNode traffic, Callsign callsign) {
    return new GameFacts(
        traffic,
        traffic
            .path("aircraft")
            .valueStream()
            .filter(
                one -> Callsign.parse(one.path("callsign").asText()).equals(Optional.of(callsign)))
            .findFirst()
            .orElse(traffic.path("none")));
  }

  /** The game flies any higher level as this one. */
  int ceiling() {
    return traffic.path("ceiling").asInt(Integer.MAX_VALUE);
  }

  /** A runway as this airport spells it, {@code 4R} or {@code 04R}; throws if it has none such. */
  String spelt(String runway) {
    if (!traffic.has("runways")) {
      return runway;
    }
    return runway(runway).path("name").asText().startsWith("0")
        ? runway
        : runway.replaceFirst("^0", "");
  }

  /** The game gives no approach to an aircraft that is cleared below this level. */
  int lowestIntercept(String runway) {
    return traffic.has("runways") ? runway(runway).path("lowestIntercept").asInt() : 0;
  }

  /** The runway that a departure is to use, with two digits. */
  @Nullable String departureRunway() {
    return TrafficMessage.runwayName(aircraft.path("departureRunway"));
  }

  /** Its SID or STAR; empty if it has none of that kind, and null if that is not known. */
  @Nullable String procedure(Vertical.Way way) {
    return aircraft.path(way == Vertical.Way.CLIMB ? "sid" : "star").textValue();
  }

  boolean followsProfile() {
    return aircraft.path("followsProfile").asBoolean();
  }

  /** From the final approach fix on, the game takes commands and flies none of them. */
  boolean isLanding() {
    return aircraft.path("landing").asBoolean();
  }

  /** The fix at which it holds or is going to. */
  @Nullable String holdFix() {
    return aircraft.path("holdFix").textValue();
  }

  int cruiseSpeed() {
    return aircraft.path("cruiseSpeed").asInt(Integer.MAX_VALUE);
  }

  private JsonNode runway(String name) {
    return traffic
        .path("runways")
        .valueStream()
        .filter(one -> name.equals(TrafficMessage.runwayName(one.path("name"))))
        .findFirst()
        .orElseThrow(() -> new Unable("this airport has no runway " + name));
  }
}
