package org.wilco.simulator.remote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Earth;

/** The chart of a BlueSky run, which has no sector: a circle around its traffic, and fixes. */
final class BlueSkyChart {
  private static final int LEAST_RADIUS = 40;
  private static final int MOST_RADIUS = 300;
  private static final int MAX_LOCATED = 1000;
  private static final int MAX_NEARBY = 300;

  /** The data has some points under two spellings, which sound alike. */
  private static final double SAME_PLACE_MILES = 0.5;

  /** A fix of the same name that is further away is another one. */
  private static final double FARTHEST_MILES = 1000;

  private final BlueSkyQueries queries;
  private final Navdata navdata;
  private final Map<Fix, Optional<Place>> located = new ConcurrentHashMap<>();
  private Map<Fix, Place> nearby = Map.of();
  private volatile Chart chart = Chart.BLANK;

  BlueSkyChart(BlueSkyQueries queries, Navdata navdata) {
    this.queries = queries;
    this.navdata = navdata;
  }

  Chart chart() {
    return chart;
  }

  /** Asks BlueSky where a fix is, once, and adds it to the chart. */
  Optional<Place> locate(Fix fix, Place near) {
    Optional<Place> place = located.get(fix);
    if (place == null) {
      place = queries.locate(fix, near).filter(at -> Earth.miles(near, at) < FARTHEST_MILES);
      add(fix, place);
    }
    return place;
  }

  /** Draws the circle anew if the middle of the traffic has left it. */
  synchronized void follow(List<Place> traffic) {
    if (traffic.isEmpty()) {
      return;
    }
    Place middle = new Place(median(traffic, Place::latitude), median(traffic, Place::longitude));
    Place centre = chart.centre();
    if (centre == null || Earth.miles(centre, middle) > chart.radius()) {
      double spread = 2 * median(traffic, place -> Earth.miles(middle, place));
      double radius = Math.min(MOST_RADIUS, Math.max(LEAST_RADIUS, 20 * Math.ceil(spread / 20)));
      located.clear();
      nearby = navdata.nearest(middle, 2 * radius, MAX_NEARBY);
      draw(middle, radius);
    }
  }

  private synchronized void add(Fix fix, Optional<Place> place) {
    if (located.size() < MAX_LOCATED) {
      located.put(fix, place);
      draw(chart.centre(), chart.radius());
    }
  }

  private void draw(@Nullable Place centre, double radius) {
    Map<Fix, Place> fixes = new LinkedHashMap<>(nearby);
    List<Place> used = located.values().stream().flatMap(Optional::stream).toList();
    fixes
        .values()
        .removeIf(at -> used.stream().anyMatch(one -> Earth.miles(one, at) < SAME_PLACE_MILES));
    located.forEach((fix, place) -> place.ifPresent(at -> fixes.put(fix, at)));
    chart = new Chart("", "", centre, radius, fixes, List.of(), List.of());
  }

  private static double median(List<Place> places, ToDoubleFunction<Place> measure) {
    return places.stream().mapToDouble(measure).sorted().toArray()[places.size() / 2];
  }
}
