package org.wilco.simulator.internal;

import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.simulator.Place;

/**
 * How a crossing restriction is met.
 *
 * @param level to fly to: the cleared one, if that meets it
 * @param feetPerMinute the least rate that makes it by the fix, with something in hand
 */
public record Crossing(int level, double feetPerMinute) {
  private static final double MARGIN = 1.2;

  /** Throws {@link Unable} if the aircraft is not on its way to the fix. */
  public static Crossing of(Fix fix, Level asked, @Nullable Bound bound, Situation now) {
    now.requireAhead(fix);
    double feet = Math.abs(within(asked.feet(), bound, now.altitude()) - now.altitude());
    double minutes = 60 * milesAlongRoute(fix, now) / Math.max(1, now.groundSpeed());
    return new Crossing(
        (int) within(asked.feet(), bound, now.level()), feet == 0 ? 0 : MARGIN * feet / minutes);
  }

  /** The value nearest to {@code preferred} that meets what was asked. */
  public static double within(double asked, @Nullable Bound bound, double preferred) {
    if (bound == null) {
      return asked;
    }
    return bound == Bound.OR_LESS ? Math.min(asked, preferred) : Math.max(asked, preferred);
  }

  private static double milesAlongRoute(Fix fix, Situation now) {
    double miles = 0;
    Place from = now.place();
    for (Fix before : now.route().subList(0, Math.max(0, now.route().indexOf(fix)))) {
      Place to = now.chart().fixes().getOrDefault(before, from);
      miles += Earth.miles(from, to);
      from = to;
    }
    return miles + Earth.miles(from, now.placeOf(fix));
  }
}
