package org.wilco.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.internal.Situation;

/** The crews of all aircraft on frequency. One thread calls {@link #watch} again and again. */
final class Frequency {
  /** More newcomers than this at once are a scenario being loaded, and do not check in. */
  private static final int MAX_NEWCOMERS = 3;

  /** The mean time between requests, of all crews together, in simulated seconds. */
  private static final double REQUEST_SECONDS = 300;

  /** A crew makes no request within this time of its last words. */
  private static final double QUIET_SECONDS = 120;

  private final Simulator simulator;
  private final Airspace airspace;
  private final Map<Callsign, Crew> crews = new ConcurrentHashMap<>();
  private final List<Consumer<PilotCall>> listeners = new CopyOnWriteArrayList<>();
  private final Random random = new Random(1);

  /** Those that the last watch saw; null before the first of a run. */
  private @Nullable Set<Callsign> known;

  private double watchedAt = Double.NEGATIVE_INFINITY;
  private double nextRequestAt;

  Frequency(Simulator simulator, Airspace airspace) {
    this.simulator = simulator;
    this.airspace = airspace;
  }

  void listen(Consumer<PilotCall> listener) {
    listeners.add(listener);
  }

  boolean plantError(Callsign callsign) {
    boolean isOnFrequency = simulator.picture().find(callsign).isPresent();
    if (isOnFrequency) {
      crew(callsign).plantError();
    }
    return isOnFrequency;
  }

  synchronized void forget() {
    crews.clear();
    known = null;
    watchedAt = Double.NEGATIVE_INFINITY;
  }

  void watch() {
    for (PilotCall call : calls()) {
      listeners.forEach(listener -> listener.accept(call));
    }
  }

  /** What is held is not kept through an outage: the simulator may come back with another run. */
  private synchronized List<PilotCall> calls() {
    Set<Callsign> before = Set.copyOf(crews.keySet());
    Picture picture = simulator.picture();
    List<PilotCall> calls = new ArrayList<>();
    if (!picture.connected()) {
      crews.values().forEach(crew -> calls.addAll(crew.abandon()));
      forget();
      return calls;
    }
    double seconds = simulator.clock().toMillis() / 1000.0;
    if (seconds < watchedAt) {
      forget();
    }
    watchedAt = seconds;
    Map<Callsign, Situation> present = new LinkedHashMap<>();
    for (Aircraft aircraft : picture.aircraft()) {
      present.put(aircraft.callsign(), Situation.of(simulator, picture, aircraft));
    }
    before.stream().filter(callsign -> !present.containsKey(callsign)).forEach(crews::remove);
    if (known == null) {
      planRequest();
    }
    calls.addAll(checkIns(present));
    present.forEach((callsign, now) -> calls.addAll(crew(callsign).watch(now)));
    if (seconds >= nextRequestAt) {
      planRequest();
      request(new ArrayList<>(present.values())).ifPresent(calls::add);
    }
    return calls;
  }

  /** Those who are airborne when a run begins have checked in already. */
  private List<PilotCall> checkIns(Map<Callsign, Situation> present) {
    Set<Callsign> before = known;
    known = present.keySet();
    List<Situation> newcomers =
        present.values().stream()
            .filter(now -> before == null || !before.contains(now.aircraft().callsign()))
            .toList();
    boolean isStart = before == null || newcomers.size() > MAX_NEWCOMERS;
    return newcomers.stream()
        .filter(now -> !isStart || now.phase() == Phase.PARKED)
        .map(now -> crew(now.aircraft().callsign()).checkIn(now))
        .toList();
  }

  private Optional<PilotCall> request(List<Situation> present) {
    Collections.shuffle(present, random);
    for (Situation now : present) {
      Optional<PilotCall> call =
          crew(now.aircraft().callsign()).request(now, watchedAt - QUIET_SECONDS);
      if (call.isPresent()) {
        return call;
      }
    }
    return Optional.empty();
  }

  private void planRequest() {
    nextRequestAt = watchedAt + REQUEST_SECONDS * (0.5 + random.nextDouble());
  }

  Crew crew(Callsign callsign) {
    return crews.computeIfAbsent(callsign, unused -> new Crew(simulator, callsign, airspace));
  }
}
