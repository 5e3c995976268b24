package org.wilco.simulator.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wilco.atc.Callsign;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Place;
import org.wilco.simulator.conformance.Rig;
import org.wilco.simulator.conformance.Start;
import org.wilco.simulator.remote.BlueSkyFrames.Echo;

/** A real BlueSky, which is reset, set up and read over a connection of the rig's own. */
public final class BlueSkyRig implements Rig {
  private static final Pattern HEADING = Pattern.compile("(?s)Info on (\\S+) .*Hdg: (\\d+)");

  private volatile BlueSkyConnection connection = new BlueSkyConnection();
  private final Workers workers = new Workers("bluesky-rig");
  private final String host;
  private final int port;
  private Bridge bridge;

  public BlueSkyRig(String address) {
    host = address.substring(0, address.lastIndexOf(':'));
    port = Integer.parseInt(address.substring(host.length() + 1));
    workers.repeat(
        Duration.ofMillis(250),
        () -> {
          connection = new BlueSkyConnection();
          connection.run(host, port);
        });
    Eventually.holds("BlueSky answers at " + address, () -> connection.tracks() != null);
  }

  @Override
  public Bridge bridge() {
    return bridge;
  }

  /** A strong wind from the north parts every heading from its track. */
  @Override
  public void begin(Map<String, Start> aircraft) {
    connection.ask("RESET");
    Eventually.holds("reset", () -> connection.tracks().byCallsign().isEmpty());
    run("HOLD;WIND 40.6,-73,360,60");
    aircraft.forEach(
        (callsign, start) -> create(callsign, start == Start.STAND ? Start.ROUTE : start));
    bridge = Bridge.open(Phrases.ATC, BlueSkySimulator.connect(host, port));
    for (String callsign : aircraft.keySet()) {
      Eventually.holds(
          "the adapter has surveyed " + callsign,
          () ->
              bridge
                  .simulator()
                  .picture()
                  .find(new Callsign(callsign))
                  .map(one -> one.strip().type())
                  .isPresent());
    }
  }

  private void create(String callsign, Start start) {
    Place at = start.place;
    run(
        String.format(
            Locale.ROOT,
            "CRE %s B738 %f %f %d %d %d",
            callsign,
            at.latitude(),
            at.longitude(),
            start.heading,
            start.altitude,
            start.speed));
    for (String fix : start == Start.BASE ? List.<String>of() : Start.ROUTE_FIXES) {
      boolean hasLevel = start == Start.PROCEDURE && fix.equals("CRAIL");
      run("ADDWPT " + callsign + " " + fix + (hasLevel ? " " + Start.PUBLISHED_LEVEL : ""));
    }
  }

  @Override
  public Map<String, Sighting> advance(int seconds) {
    double until = connection.tracks().seconds() + seconds - 0.1;
    run("DELAY " + seconds + " HOLD;OP;FF");
    Eventually.holds("time passes", () -> connection.tracks().seconds() >= until);
    Map<Callsign, BlueSkyFrames.Track> tracks = connection.tracks().byCallsign();
    Map<String, Sighting> sightings = new HashMap<>();
    for (Echo echo :
        run(tracks.keySet().stream().map(id -> "POS " + id).collect(Collectors.joining(";")))) {
      Matcher told = HEADING.matcher(echo.text());
      if (told.find()) {
        BlueSkyFrames.Track track = tracks.get(new Callsign(told.group(1)));
        sightings.put(
            track.id(),
            new Sighting(
                track.place(), Integer.parseInt(told.group(2)), track.altitude(), track.speed()));
      }
    }
    return sightings;
  }

  @Override
  public void close() {
    if (bridge != null) {
      bridge.close();
    }
    workers.close();
    connection.end();
  }

  private List<Echo> run(String line) {
    List<Echo> echoes =
        connection.ask(line).orElseThrow(() -> new AssertionError("no answer to " + line));
    echoes.forEach(echo -> assertEquals(0, echo.flags(), line + ": " + echo.text()));
    return echoes;
  }
}
