package org.wilco.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Compass;

/** The slips that pilots make in a readback: one digit of a value is wrong. */
final class Mishearing {
  private Mishearing() {}

  /** What the command could be taken for; nothing if it has no value to mistake. */
  static List<Command> of(Command command) {
    if (command instanceof Conditional conditional) {
      return of(conditional.command()).stream()
          .<Command>map(wrong -> new Conditional(wrong, conditional.condition()))
          .toList();
    } else if (command instanceof Lateral.Heading turn) {
      return each(
          by -> new Lateral.Heading(Compass.heading(turn.degrees() + by), turn.side()), 20, -20);
    } else if (command instanceof Vertical.ChangeLevel change) {
      return each(by -> new Vertical.ChangeLevel(change.way(), moved(change.level(), by)), -1, 1);
    } else if (command instanceof Vertical.Cross cross && cross.level() != null) {
      Level level = cross.level();
      return each(
          by -> new Vertical.Cross(cross.fix(), moved(level, by), cross.bound(), cross.speed()),
          -1,
          1);
    } else if (command instanceof ChangeSpeed change) {
      return each(
          by -> new ChangeSpeed(change.change(), moved(change.speed(), by), change.bound()), 2, -2);
    } else if (command instanceof Radio.Squawk squawk) {
      int code = Integer.parseInt(squawk.code(), 8);
      return each(bit -> new Radio.Squawk(String.format(Locale.ROOT, "%04o", code ^ bit)), 8);
    }
    return List.of();
  }

  private static Level moved(Level level, int thousands) {
    return new Level(level.feet() + 1000 * thousands, level.isFlightLevel());
  }

  private static Speed moved(Speed speed, int steps) {
    return speed.isMach()
        ? Speed.mach((Math.round(100 * speed.amount()) + steps) / 100.0)
        : Speed.knots((int) speed.amount() + 10 * steps);
  }

  private static List<Command> each(Function<Integer, Command> slip, int... amounts) {
    List<Command> slips = new ArrayList<>();
    for (int amount : amounts) {
      try {
        slips.add(slip.apply(amount));
      } catch (IllegalArgumentException outOfRange) {
        // The slip the other way is in range.
      }
    }
    return slips;
  }
}
