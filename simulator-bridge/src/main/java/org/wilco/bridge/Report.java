package org.wilco.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Earth;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;

/** Something that a pilot is to say when the time comes. */
record Report(Advisory asked, Predicate<Situation> isDue, Function<Statements, String> words) {
  private static final double SIGHT_MILES = 10;
  private static final double SIGHT_FEET = 6000;
  private static final double FINAL_MILES = 4;

  /** Throws {@link Unable} if the pilot could not tell when. */
  static Report of(Advisory asked, Situation now) {
    Quantity quantity = asked.quantity();
    return switch (requireNonNullElse(asked.subject(), "")) {
      case "REACHING", "MAINTAINING" ->
          passing(asked, Condition.Kind.WHEN_REACHING, "reaching", now);
      case "PASSING", "OVER" ->
          quantity == null
              ? presentLevel(asked, now)
              : passing(asked, Condition.Kind.WHEN_PASSING, "passing", now);
      case "LEAVING" -> passing(asked, Condition.Kind.WHEN_LEAVING, "leaving", now);
      case "ESTABLISHED" ->
          new Report(asked, when(Condition.Kind.WHEN_ESTABLISHED, null, now), Statements::approach);
      case "AIRBORNE" ->
          new Report(asked, when(Condition.Kind.WHEN_AIRBORNE, null, now), says -> "airborne");
      case "READY" -> ready(asked);
      case "FIELD_IN_SIGHT" -> {
        Unable.unless(!now.chart().runways().isEmpty(), "the simulator tells of no runways");
        yield new Report(asked, Report::seesField, says -> "field in sight");
      }
      case "CIRCUIT" -> {
        Unable.unless(
            !(asked.topic() instanceof Airport.JoinCircuit circuit)
                || circuit.leg() == Airport.Leg.FINAL,
            "the pilot can tell only the final");
        Unable.unless(now.cleared().approach() != null, "not cleared for an approach");
        yield new Report(
            asked,
            later -> later.phase() == Phase.ESTABLISHED && later.milesToRunway() < FINAL_MILES,
            says -> "on final");
      }
      default -> throw new Unable("the pilot cannot tell when");
    };
  }

  /** A departure is ready at the holding point, and any other aircraft at once. */
  static Report ready(Advisory asked) {
    return new Report(
        asked,
        now -> now.phase().compareTo(Phase.HOLDING_SHORT) >= 0,
        says -> says.now().phase().isOnGround() ? "ready for departure" : "ready");
  }

  private static Report passing(Advisory asked, Condition.Kind kind, String verb, Situation now) {
    Quantity quantity = asked.quantity();
    Predicate<Situation> isDue = when(kind, quantity, now);
    double implied = kind == Condition.Kind.WHEN_LEAVING ? now.altitude() : now.level();
    return new Report(
        asked,
        isDue,
        says -> {
          if (quantity instanceof Fix fix) {
            return verb + " " + says.airspace().spoken(fix);
          }
          return verb + " " + (quantity == null ? says.level(implied) : quantity.phrase());
        });
  }

  private static Report presentLevel(Advisory asked, Situation now) {
    Unable.unless(
        now.aircraft().state().altitude() != null, "the simulator does not tell the altitude");
    return new Report(asked, later -> true, Statements::level);
  }

  private static Predicate<Situation> when(
      Condition.Kind kind, @Nullable Quantity quantity, Situation now) {
    return Triggers.of(new Condition(kind, quantity), now);
  }

  private static boolean seesField(Situation now) {
    return now.altitude() < SIGHT_FEET
        && now.chart().runways().stream()
            .anyMatch(runway -> Earth.miles(now.place(), runway.threshold()) < SIGHT_MILES);
  }
}
