package org.wilco.simulator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;

/**
 * The still part of a radar picture.
 *
 * @param briefing a few sentences on the controller's task
 * @param centre of the sector; with none, the scope follows the traffic
 * @param radius of the sector, in nautical miles
 * @param fixes are drawn, and the recognizer listens for them
 * @param lines coasts and boundaries
 */
public record Chart(
    String title,
    String briefing,
    @Nullable Place centre,
    double radius,
    Map<Fix, Place> fixes,
    List<Runway> runways,
    List<List<Place>> lines) {
  public static final Chart BLANK = new Chart("", "", null, 0, Map.of(), List.of(), List.of());

  /** A runway, whose heading is in degrees. */
  public record Runway(String name, Place threshold, double heading) {}

  public Chart {
    fixes = Collections.unmodifiableMap(new LinkedHashMap<>(fixes));
    runways = List.copyOf(runways);
    lines = lines.stream().map(List::copyOf).toList();
  }
}
