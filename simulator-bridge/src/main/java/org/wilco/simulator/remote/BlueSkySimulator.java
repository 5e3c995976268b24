package org.wilco.simulator.remote;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;
import org.wilco.simulator.remote.BlueSkyFrames.Tracks;

/** BlueSky 1.0 and later, over its ZeroMQ protocol. It reconnects by itself. */
public final class BlueSkySimulator implements Simulator {
  private static final Duration RETRY = Duration.ofMillis(250);
  private static final Duration TURN_CHECK = Duration.ofMillis(100);
  private static final Duration SURVEY_CHECK = Duration.ofMillis(50);
  private static final Duration SURVEY_AGE = Duration.ofSeconds(10);

  private final Workers workers = new Workers("bluesky");
  private final Map<Callsign, BlueSkyFlight> flights = new LinkedHashMap<>();

  /** When each flight is next to be surveyed, in {@link System#nanoTime}. */
  private final Map<BlueSkyFlight, Long> surveysDue = new HashMap<>();

  private final Navdata navdata;
  private BlueSkyConnection connection = new BlueSkyConnection();
  private BlueSkyChart chart;
  private double seconds;
  private boolean closed;

  private BlueSkySimulator(Navdata navdata) {
    this.navdata = navdata;
    chart = new BlueSkyChart(new BlueSkyQueries(connection), navdata);
  }

  /** Starts looking for a server that publishes on {@code port} and listens on the next one. */
  public static BlueSkySimulator connect(String host, int port) {
    return connect(host, port, Navdata.NONE);
  }

  /**
   * As {@link #connect(String, int)}, and charts the fixes near the traffic, not only those of its
   * routes.
   *
   * @param navdata BlueSky's folder with {@code fix.dat} and {@code nav.dat}
   */
  public static BlueSkySimulator connect(String host, int port, Path navdata) {
    return connect(host, port, Navdata.read(navdata));
  }

  private static BlueSkySimulator connect(String host, int port, Navdata navdata) {
    BlueSkySimulator simulator = new BlueSkySimulator(navdata);
    simulator.workers.repeat(RETRY, () -> simulator.reconnect().run(host, port));
    simulator.workers.repeat(
        TURN_CHECK, () -> simulator.flights().forEach(BlueSkyFlight::continueTurn));
    simulator.workers.repeat(SURVEY_CHECK, simulator::survey);
    return simulator;
  }

  @Override
  public String name() {
    return "bluesky";
  }

  @Override
  public synchronized Picture picture() {
    if (!refresh()) {
      return Picture.DOWN;
    }
    List<Aircraft> aircraft = flights.values().stream().map(BlueSkyFlight::describe).toList();
    return new Picture(true, aircraft, List.of(), chart.chart(), List.of(), Map.of());
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    return send(callsign, List.of(command)).get(0);
  }

  @Override
  public List<Answer> send(Callsign callsign, List<Command> clearance) {
    try {
      return pilot(callsign).take(clearance.stream().map(Triggers::withoutIdleConditions).toList());
    } catch (Unable absent) {
      return Collections.nCopies(clearance.size(), absent.answer());
    }
  }

  @Override
  public Answer check(Callsign callsign, Command command) {
    return Unable.answer(() -> pilot(callsign).check(command));
  }

  @Override
  public synchronized Duration clock() {
    return Duration.ofMillis(Math.round(1000 * seconds));
  }

  @Override
  public synchronized void close() {
    closed = true;
    connection.end();
    workers.close();
  }

  private synchronized BlueSkyConnection reconnect() {
    if (!closed) {
      connection = new BlueSkyConnection();
      beginRun();
    }
    return connection;
  }

  private void beginRun() {
    flights.clear();
    chart = new BlueSkyChart(new BlueSkyQueries(connection), navdata);
  }

  private synchronized BlueSkyPilot pilot(Callsign callsign) {
    Unable.unless(refresh(), Answer.DOWN.text());
    BlueSkyFlight flight = flights.get(callsign);
    if (flight == null) {
      throw new Unable(Answer.absent(callsign).text());
    }
    return new BlueSkyPilot(flight);
  }

  private synchronized List<BlueSkyFlight> flights() {
    return refresh() ? List.copyOf(flights.values()) : List.of();
  }

  /** Brings the flights up to the latest traffic; false if the simulator is down. */
  private synchronized boolean refresh() {
    Tracks tracks = connection.tracks();
    if (tracks == null) {
      return false;
    }
    if (tracks.seconds() < seconds) {
      beginRun();
    }
    seconds = tracks.seconds();
    flights.keySet().retainAll(tracks.byCallsign().keySet());
    tracks
        .byCallsign()
        .forEach(
            (callsign, track) ->
                flights
                    .computeIfAbsent(
                        callsign, unused -> new BlueSkyFlight(connection, chart, track))
                    .update(track));
    return true;
  }

  private synchronized BlueSkyChart chart() {
    return chart;
  }

  /** Surveys the flight that is most overdue. */
  private void survey() {
    List<BlueSkyFlight> all = flights();
    chart().follow(all.stream().map(flight -> flight.track().place()).toList());
    long now = System.nanoTime();
    surveysDue.keySet().retainAll(new HashSet<>(all));
    all.forEach(flight -> surveysDue.putIfAbsent(flight, now - SURVEY_AGE.toNanos()));
    surveysDue.entrySet().stream()
        .filter(due -> due.getValue() - now < 0)
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            due -> {
              due.setValue(now + SURVEY_AGE.toNanos());
              due.getKey().survey();
            });
  }
}
