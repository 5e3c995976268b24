package org.wilco.server.internal.debrief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

/** Follows each loss of separation from its beginning to its end, picture by picture. */
public final class SeparationWatch {
  private static final double MILES = 3;

  /** A thousand feet, less what an altimeter may wander. */
  private static final double FEET = 950;

  /** Aircraft that are lower or slower are taken to be the tower's to separate. */
  private static final double LOWEST_FEET = 1000;

  private static final double LOWEST_KNOTS = 60;

  private final boolean measures;

  /** The losses under way, each with the closest that its aircraft have been. */
  private final Map<Pair, Optional<Gap>> losses = new LinkedHashMap<>();

  private record Pair(String first, String second) {
    static Pair of(Object one, Object other) {
      List<String> codes = Stream.of(one, other).map(Object::toString).sorted().toList();
      return new Pair(codes.get(0), codes.get(1));
    }
  }

  private record Gap(double miles, double feet) {}

  /** {@code measures} is for a simulator that may not report its losses. */
  public SeparationWatch(boolean measures) {
    this.measures = measures;
  }

  /** The losses that begin or end with this picture. */
  public List<RunEvent> see(Picture picture, double at) {
    Map<String, Aircraft.State> states = new HashMap<>();
    Stream.concat(picture.aircraft().stream(), picture.others().stream())
        .forEach(one -> states.put(one.callsign().code(), one.state()));
    Set<Pair> tooClose = tooClose(picture);
    List<RunEvent> events = new ArrayList<>();
    for (Pair pair : List.copyOf(losses.keySet())) {
      if (!tooClose.contains(pair)) {
        events.add(regained(pair, at));
      }
    }
    for (Pair pair : tooClose) {
      if (!losses.containsKey(pair)) {
        events.add(new RunEvent.SeparationLost(at, pair.first(), pair.second()));
      }
      Optional<Gap> now =
          Optional.ofNullable(states.get(pair.first()))
              .flatMap(
                  one ->
                      Optional.ofNullable(states.get(pair.second()))
                          .flatMap(other -> gap(one, other)));
      losses.merge(pair, now, SeparationWatch::closer);
    }
    return events;
  }

  private RunEvent regained(Pair pair, double at) {
    Optional<Gap> closest = losses.getOrDefault(pair, Optional.empty());
    losses.remove(pair);
    return new RunEvent.SeparationRegained(
        at,
        pair.first(),
        pair.second(),
        closest.map(gap -> Math.round(gap.miles() * 10) / 10.0).orElse(null),
        closest.map(gap -> (int) Math.round(gap.feet() / 10) * 10).orElse(null));
  }

  private Set<Pair> tooClose(Picture picture) {
    Set<Pair> pairs = new LinkedHashSet<>();
    picture.conflicts().stream()
        .filter(conflict -> !conflict.predicted())
        .forEach(conflict -> pairs.add(Pair.of(conflict.first(), conflict.second())));
    if (measures) {
      List<Aircraft> flying = picture.aircraft().stream().filter(SeparationWatch::flies).toList();
      for (int i = 0; i < flying.size(); i++) {
        Aircraft one = flying.get(i);
        for (Aircraft other : flying.subList(0, i)) {
          if (gap(one.state(), other.state())
              .filter(gap -> gap.miles() < MILES && gap.feet() < FEET)
              .isPresent()) {
            pairs.add(Pair.of(one.callsign(), other.callsign()));
          }
        }
      }
    }
    return pairs;
  }

  private static boolean flies(Aircraft aircraft) {
    Double altitude = aircraft.state().altitude();
    Double speed = aircraft.state().speed();
    return altitude != null && altitude > LOWEST_FEET && (speed == null || speed > LOWEST_KNOTS);
  }

  private static Optional<Gap> closer(Optional<Gap> before, Optional<Gap> now) {
    return before.filter(gap -> now.isEmpty() || gap.miles() <= now.get().miles()).or(() -> now);
  }

  private static Optional<Gap> gap(Aircraft.State one, Aircraft.State other) {
    Place here = one.place();
    Place there = other.place();
    if (here == null || there == null || one.altitude() == null || other.altitude() == null) {
      return Optional.empty();
    }
    double north = there.latitude() - here.latitude();
    double east =
        Math.IEEEremainder(there.longitude() - here.longitude(), 360)
            * Math.cos(Math.toRadians(here.latitude()));
    return Optional.of(
        new Gap(60 * Math.hypot(north, east), Math.abs(one.altitude() - other.altitude())));
  }
}
