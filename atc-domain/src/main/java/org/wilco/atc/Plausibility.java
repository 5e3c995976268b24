package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.ChangeSpeed.Change;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.Vertical;
import org.wilco.atc.command.Vertical.Way;

/**
 * Holds commands against the state of their aircraft. A command with a condition is let be, since
 * the state will have changed by then.
 */
final class Plausibility {
  private static final double FEET_OF_SLACK = 300;
  private static final double KNOTS_OF_SLACK = 10;

  /** A turn this far round was more likely meant the other way. */
  private static final double LONG_TURN = 270;

  /** A heading this close behind the present one is a turn of nothing, not a full circle. */
  private static final double FULL_TURN = 355;

  private Plausibility() {}

  /** A sentence for each command that makes little sense. */
  static List<String> warnings(List<Clearance> clearances, Traffic traffic) {
    List<String> warnings = new ArrayList<>();
    for (Clearance clearance : clearances) {
      Optional<Aircraft> aircraft =
          Optional.ofNullable(clearance.callsign()).flatMap(traffic::find);
      for (Command command : clearance.commands()) {
        aircraft
            .flatMap(state -> doubt(command, state))
            .ifPresent(why -> warnings.add(clearance.callsign() + " is told to " + why));
      }
    }
    return warnings;
  }

  private static Optional<String> doubt(Command command, Aircraft aircraft) {
    Double altitude = aircraft.altitude();
    Double speed = aircraft.speed();
    Double heading = aircraft.heading();
    if (command instanceof Vertical.ChangeLevel change && altitude != null) {
      double rise = change.level().feet() - altitude;
      if (change.way() == Way.DESCEND && rise > FEET_OF_SLACK) {
        return at("descend to a higher level", altitude, "ft");
      } else if (change.way() == Way.CLIMB && rise < -FEET_OF_SLACK) {
        return at("climb to a lower level", altitude, "ft");
      }
    } else if (command instanceof ChangeSpeed change && speed != null && !change.speed().isMach()) {
      double gain = change.speed().amount() - speed;
      if (change.change() == Change.REDUCE && gain > KNOTS_OF_SLACK) {
        return at("reduce to a higher speed", speed, "kt");
      } else if (change.change() == Change.INCREASE && gain < -KNOTS_OF_SLACK) {
        return at("increase to a lower speed", speed, "kt");
      }
    } else if (command instanceof Lateral.Heading turn && turn.side() != null && heading != null) {
      int clockwise = turn.degrees() - (int) Math.round(heading);
      int angle = Math.floorMod(turn.side() == Side.RIGHT ? clockwise : -clockwise, 360);
      if (angle > LONG_TURN && angle < FULL_TURN) {
        return at("turn the long way round", heading, "deg");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> at(String what, double now, String unit) {
    return Optional.of(what + "; it is at " + Math.round(now) + " " + unit);
  }
}
