package org.wilco.simulator.remote;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.remote.BlueSkyFrames.Track;

/** BlueSky 1.0 and later, over its ZeroMQ protocol. It reconnects by itself. */
public final class BlueSkySimulator implements Simulator {
  private static final Duration RETRY = Duration.ofMillis(250);
  private static final Duration TURN_CHECK = Duration.ofMillis(100);
  private static final Duration ROUTE_CHECK = Duration.ofMillis(50);
  private static final Duration ROUTE_AGE = Duration.ofSeconds(10);

  /** Listing a long route writes into the command line of BlueSky's window, so it is rare. */
  private static final Duration LONG_ROUTE_AGE = Duration.ofMinutes(5);

  private final Workers workers = new Workers("bluesky");
  private final Map<Callsign, BlueSkyFlight> flights = new LinkedHashMap<>();

  /** When each route is next to be read, in {@link System#nanoTime}. */
  private final Map<BlueSkyFlight, Long> routesDue = new HashMap<>();

  private BlueSkyConnection connection = new BlueSkyConnection();
  private boolean closed;

  private BlueSkySimulator() {}

  /** Starts looking for a server that publishes on {@code port} and listens on the next one. */
  public static BlueSkySimulator connect(String host, int port) {
    BlueSkySimulator simulator = new BlueSkySimulator();
    simulator.workers.repeat(RETRY, () -> simulator.reconnect().run(host, port));
    simulator.workers.repeat(
        TURN_CHECK, () -> simulator.flights().forEach(BlueSkyFlight::continueTurn));
    simulator.workers.repeat(ROUTE_CHECK, simulator::readRoute);
    return simulator;
  }

  @Override
  public String name() {
    return "bluesky";
  }

  @Override
  public synchronized Picture picture() {
    return connection.tracks() == null
        ? Picture.DOWN
        : Picture.of(flights().stream().map(BlueSkyFlight::describe).toList());
  }

  @Override
  public Answer send(Callsign callsign, Command command) {
    BlueSkyFlight flight;
    synchronized (this) {
      if (!refresh()) {
        return Answer.DOWN;
      }
      flight = flights.get(callsign);
    }
    return flight == null ? Answer.absent(callsign) : flight.take(Translation.immediate(command));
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
      flights.clear();
    }
    return connection;
  }

  private synchronized List<BlueSkyFlight> flights() {
    return refresh() ? List.copyOf(flights.values()) : List.of();
  }

  /** Brings the flights up to the latest traffic; false if the simulator is down. */
  private synchronized boolean refresh() {
    Map<Callsign, Track> tracks = connection.tracks();
    if (tracks == null) {
      return false;
    }
    flights.keySet().retainAll(tracks.keySet());
    tracks.forEach(
        (callsign, track) ->
            flights
                .computeIfAbsent(callsign, unused -> new BlueSkyFlight(connection, track))
                .update(track));
    return true;
  }

  /** Reads the route that is most overdue. */
  private void readRoute() {
    List<BlueSkyFlight> all = flights();
    long now = System.nanoTime();
    routesDue.keySet().retainAll(new HashSet<>(all));
    all.forEach(flight -> routesDue.putIfAbsent(flight, now - ROUTE_AGE.toNanos()));
    routesDue.entrySet().stream()
        .filter(due -> due.getValue() - now < 0)
        .min(Map.Entry.comparingByValue())
        .ifPresent(
            due ->
                due.setValue(
                    now + (due.getKey().readRoute() > 1 ? LONG_ROUTE_AGE : ROUTE_AGE).toNanos()));
  }
}
