package org.wilco.bridge;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/**
 * Whether what a controller asks to have confirmed is so.
 *
 * @param truth the pilot's words for how things are
 */
record Confirmation(boolean holds, String truth) {
  private static final int DEGREES_TOLERANCE = 2;
  private static final int KNOTS_TOLERANCE = 4;

  /** Throws {@link Unable} for what the pilot cannot tell. */
  static Confirmation of(Advisory question, Statements says) {
    Situation now = says.now();
    Aircraft.Cleared cleared = now.cleared();
    String subject = requireNonNullElse(question.subject(), "");
    Quantity quantity = question.quantity();
    Unable.unless(!(question.topic() instanceof Conditional), "the condition is not known");
    if (quantity instanceof Level level) {
      return new Confirmation(isLevel(subject, level.feet(), now), says.level());
    } else if (quantity instanceof Speed speed && isAny(subject, "SPEED MACH REDUCE INCREASE")) {
      boolean isChange = isAny(subject, "REDUCE INCREASE") && !subject.isEmpty();
      double knots = isChange && cleared.speed() != null ? cleared.speed() : now.speed();
      return new Confirmation(
          Math.abs(knots - now.knots(speed)) < (speed.isMach() ? 2 : KNOTS_TOLERANCE),
          speed.isMach() ? says.mach() : says.speed());
    } else if (quantity instanceof Measure degrees
        && degrees.scale() == Measure.Scale.DEGREES
        && isAny(subject, "HEADING")) {
      double heading = cleared.heading() == null ? now.heading() : cleared.heading();
      return new Confirmation(
          Math.abs(Compass.turn(heading, degrees.amount())) <= DEGREES_TOLERANCE, says.heading());
    } else if (quantity instanceof Fix fix && isAny(subject, "DIRECT_TO HOLD")) {
      String flown = subject.equals("HOLD") ? cleared.hold() : cleared.fix();
      return new Confirmation(fix.name().equals(flown), says.course());
    } else if (question.topic() instanceof Radio.Squawk squawk) {
      return new Confirmation(squawk.code().equals(cleared.squawk()), says.squawk());
    } else if (subject.equals("ESTABLISHED") || subject.equals("CLEARED_APPROACH")) {
      return new Confirmation(isApproach(question, now), says.approach());
    }
    throw new Unable("the pilot cannot tell");
  }

  /** Whether the subject is one of {@code subjects}, or the value stood alone. */
  private static boolean isAny(String subject, String subjects) {
    return subject.isEmpty() || List.of(subjects.split(" ")).contains(subject);
  }

  private static boolean isApproach(Advisory question, Situation now) {
    String approach = now.cleared().approach();
    if (approach == null
        || (question.quantity() instanceof Quantity.Runway runway
            && !approach.endsWith(runway.name()))) {
      return false;
    } else if ("ESTABLISHED".equals(question.subject())) {
      now.requirePhase();
      return now.phase() == Phase.ESTABLISHED;
    }
    Airport.Approach kind =
        question.topic() instanceof Airport.ClearedApproach asked ? asked.approach() : null;
    // An aircraft that may only join the localizer has "LOC".
    return kind == null ? !approach.startsWith("LOC ") : approach.startsWith(kind.name() + " ");
  }

  private static boolean isLevel(String subject, int feet, Situation now) {
    boolean isCleared = now.level() == feet;
    boolean isAt = Math.abs(now.altitude() - feet) < Situation.LEVEL_TOLERANCE;
    return switch (subject) {
      case "CLIMB" -> isCleared && now.way() != Vertical.Way.DESCEND;
      case "DESCEND" -> isCleared && now.way() != Vertical.Way.CLIMB;
      case "MAINTAIN", "MAINTAINING" -> isCleared && isAt;
      case "PASSING", "LEAVING", "REACHING" -> isAt;
      case "", "LEVEL" -> isCleared || isAt;
      default -> throw new Unable("the pilot cannot tell");
    };
  }
}
