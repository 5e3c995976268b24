package org.wilco.simulator.remote;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Crossing;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/** What the translations into BlueSky's and openScope's command lines share. */
final class Translation {
  /** Near a reversal, wind and the simulator's rounding decide which way is the shorter. */
  private static final double SURELY_SHORTER = 160;

  private Translation() {}

  /** Whether the pilot only notes it. Neither simulator has air pressure or weather. */
  static boolean isOnlyNoted(Command command) {
    return command.isAdvisory()
        || command instanceof Radio.Altimeter
        || command instanceof Lateral.Deviate;
  }

  static Unable unsupported(String simulator, Command command) {
    return new Unable(simulator + " cannot fly \"" + command.phrase() + "\"");
  }

  /** The knots to assign, given that "or less" and "or greater" may be met already. */
  static long knots(Speed speed, @Nullable Bound bound, Situation now) {
    double asked = now.knots(speed);
    return Math.round(bound == null ? asked : Crossing.within(asked, bound, now.speed()));
  }

  /** "Own navigation via" is a direct in other words; null for any other command. */
  static Lateral.@Nullable DirectTo asDirect(Command command) {
    if (command instanceof Lateral.OwnNavigation own && !own.via().isEmpty()) {
      return new Lateral.DirectTo(own.via().get(0), own.via().subList(1, own.via().size()), null);
    }
    return command instanceof Lateral.DirectTo direct ? direct : null;
  }

  /**
   * Refuses what a simulator's plain direct would not do: it turns the shorter way, and goes on
   * along the route.
   */
  static void requirePlain(Lateral.DirectTo direct, Supplier<Place> fix, Situation now) {
    List<Fix> named = Stream.concat(Stream.of(direct.fix()), direct.then().stream()).toList();
    Unable.unless(
        direct.then().isEmpty() || Collections.indexOfSubList(now.route(), named) >= 0,
        "those fixes do not follow each other on the route");
    if (direct.turn() != null) {
      double shorter = now.turnTo(fix.get());
      Unable.unless(
          Math.abs(shorter) < Situation.STRAIGHT_AHEAD
              || Math.abs(Compass.turn(0, shorter, direct.turn())) < SURELY_SHORTER,
          "the aircraft would turn the other way");
    }
  }

  /** Refuses a procedure's restrictions where the aircraft is not flying its route. */
  static void requireOnRoute(Situation now) {
    Unable.unless(now.cleared().heading() == null, "the aircraft is on a heading");
  }
}
