package org.wilco.simulator.internal;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.ChangeSpeedBy;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.Vertical;

/** Says commands in other words that mean the same, and that more simulators can fly. */
final class Rewording {
  private Rewording() {}

  /**
   * Spells out the order in which a clearance's levels are flown: what would undo a crossing waits
   * for its fix. Each command keeps its place.
   */
  static List<Command> sequenced(List<Command> clearance) {
    List<Command> plain =
        clearance.stream().map(Triggers::withoutIdleConditions).map(Rewording::asCrossing).toList();
    List<Command> steps = new ArrayList<>(plain);
    Fix passed = null;
    Fix next = null;
    for (int i = 0; i < plain.size(); i++) {
      if (!(plain.get(i) instanceof Vertical.Cross cross) || cross.level() == null) {
        continue;
      }
      passed = cross.fix().equals(next) ? passed : next;
      next = cross.fix();
      Vertical.Cross flown = cross;
      for (int j = 0; j < plain.size(); j++) {
        if (plain.get(j) instanceof Vertical.ChangeLevel change
            && !meets(change.level().feet(), cross)) {
          // The level lies beyond the limit, so the aircraft goes as far as the limit first.
          flown = new Vertical.Cross(next, cross.level(), null, cross.speed());
          steps.set(j, after(next, change));
        }
      }
      steps.set(i, passed == null ? flown : after(passed, flown));
    }
    return steps;
  }

  /** The climb or descent that a limit at a fix only interrupts, to go on after that fix. */
  static Optional<Command> resumption(Command command, Situation before) {
    boolean interrupts =
        command instanceof Vertical.Cross cross
            && cross.bound() != null
            && before.cleared().altitude() != null
            && before.aircraft().state().altitude() != null
            && meets(before.altitude(), cross)
            && !meets(before.level(), cross);
    return interrupts ? Optional.of(level(null, before.level())) : Optional.empty();
  }

  /** Whether {@link #plainer} may know other words for it. */
  static boolean mayBePlainer(Command command) {
    return command instanceof ChangeSpeedBy
        || isPresentSpeedAsLimit(command)
        || command instanceof Vertical.ChangeMetricLevel
        || command instanceof Vertical.Limit
        || command instanceof Vertical.Block
        || (command instanceof Lateral.Orbit orbit && orbit.once());
  }

  /** The command in terms of a plain level, speed or turn; itself if there are none. */
  static Command plainer(Command command, Situation now) {
    if (command instanceof ChangeSpeedBy change) {
      long knots = Math.round(now.speed()) + change.knots();
      Unable.unless(knots >= 50 && knots <= 500, "there is no speed of " + knots + " kt");
      return new ChangeSpeed(ChangeSpeed.Change.SPEED, Speed.knots((int) knots), null);
    } else if (isPresentSpeedAsLimit(command)) {
      return Plain.PRESENT_SPEED;
    } else if (command instanceof Vertical.ChangeMetricLevel change) {
      return level(change.way(), change.feet());
    } else if (command instanceof Vertical.Limit limit) {
      return level(null, (int) Crossing.within(limit.level().feet(), limit.bound(), now.level()));
    } else if (command instanceof Vertical.Block block) {
      return level(
          null, Math.max(block.lower().feet(), Math.min(block.upper().feet(), now.level())));
    } else if (command instanceof Lateral.Orbit orbit && now.cleared().heading() != null) {
      return new Lateral.TurnBy(360, requireNonNullElse(orbit.side(), Side.RIGHT));
    }
    return command;
  }

  /** The command that lifts a restriction; null for what simply stays until the next clearance. */
  static @Nullable Command ending(Command command) {
    return switch (Axis.of(command)) {
      case SPEED -> Plain.NORMAL_SPEED;
      case RATE -> Plain.NORMAL_RATE;
      default -> null;
    };
  }

  private static boolean isPresentSpeedAsLimit(Command command) {
    return command == Plain.PRESENT_SPEED_OR_GREATER || command == Plain.PRESENT_SPEED_OR_LESS;
  }

  /** "Descend to be level by a fix" is a crossing. */
  private static Command asCrossing(Command command) {
    if (command instanceof Conditional conditional
        && conditional.command() instanceof Vertical.ChangeLevel change
        && conditional.condition().quantity() instanceof Fix fix
        && Set.of(Condition.Kind.BY, Condition.Kind.BEFORE)
            .contains(conditional.condition().kind())) {
      return new Vertical.Cross(fix, change.level(), null, null);
    }
    return command;
  }

  private static boolean meets(double feet, Vertical.Cross cross) {
    return cross.level() == null
        || Math.abs(Crossing.within(cross.level().feet(), cross.bound(), feet) - feet) < 1;
  }

  private static Command after(Fix fix, Command command) {
    return new Conditional(command, new Condition(Condition.Kind.AFTER, fix));
  }

  private static Command level(Vertical.@Nullable Way way, int feet) {
    Unable.unless(feet >= 100 && feet <= 60_000, "there is no level of " + feet + " ft");
    return new Vertical.ChangeLevel(way, Level.altitude(feet));
  }
}
