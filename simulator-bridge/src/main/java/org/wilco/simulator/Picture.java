package org.wilco.simulator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wilco.atc.Callsign;

/**
 * A simulator's state at one moment.
 *
 * @param aircraft those on frequency: only they can be addressed
 * @param others those that are only to be seen, such as after a hand-off
 * @param score counts to show, such as of landings, by their labels
 */
public record Picture(
    boolean connected,
    List<Aircraft> aircraft,
    List<Aircraft> others,
    Chart chart,
    List<Conflict> conflicts,
    Map<String, Integer> score) {
  public static final Picture DOWN =
      new Picture(false, List.of(), List.of(), Chart.BLANK, List.of(), Map.of());

  /** The most aircraft that are taken from another program's list. */
  public static final int MAX_AIRCRAFT = 500;

  /** Two aircraft that are too close, or are predicted to be within a minute. */
  public record Conflict(Callsign first, Callsign second, boolean predicted) {}

  public Picture {
    aircraft = List.copyOf(aircraft);
    others = List.copyOf(others);
    conflicts = List.copyOf(conflicts);
    score = Collections.unmodifiableMap(new LinkedHashMap<>(score));
  }

  /** A connected simulator that tells only who is on frequency. */
  public static Picture of(List<Aircraft> aircraft) {
    return new Picture(true, aircraft, List.of(), Chart.BLANK, List.of(), Map.of());
  }

  /** The aircraft on frequency with this callsign. */
  public Optional<Aircraft> find(Callsign callsign) {
    return aircraft.stream().filter(one -> one.callsign().equals(callsign)).findFirst();
  }
}
