package org.wilco.simulator.internal;

import static org.wilco.simulator.internal.Situation.LEVEL_TOLERANCE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Vertical;

/** Finds commands whose verb would be false: a climb to a lower level, a reduction that is none. */
public final class Contradictions {
  private static final int KNOTS_TOLERANCE = 10;

  private Contradictions() {}

  /** Throws {@link Unable} for such a command of {@code clearance}. What is unknown passes. */
  public static void refuse(Command command, List<Command> clearance, Situation now) {
    Double altitude = now.aircraft().state().altitude();
    if (altitude == null) {
      return;
    }
    String present = "the aircraft is at " + Math.round(altitude / 100) * 100 + " ft";
    if (command instanceof Vertical.ChangeLevel change) {
      Unable.unless(allows(change.way(), change.level().feet() - altitude), present);
    } else if (command instanceof Vertical.Stop stop && stop.level() != null) {
      Unable.unless(allows(stop.way(), stop.level().feet() - altitude), present);
    } else if (command instanceof Vertical.Expedite expedite) {
      refuseRate(expedite.way(), clearance, now);
    } else if (command instanceof Vertical.Rate rate) {
      refuseRate(rate.way(), clearance, now);
    } else if (command instanceof ChangeSpeed change
        && change.bound() == null
        && now.aircraft().state().speed() != null
        && !now.phase().isOnGround()) {
      refuseSpeed(change, now);
    }
  }

  private static void refuseRate(
      Vertical.@Nullable Way way, List<Command> clearance, Situation now) {
    int level = now.level();
    for (Command other : clearance) {
      if (other instanceof Vertical.ChangeLevel change) {
        level = change.level().feet();
      } else if (other instanceof Vertical.Cross || other instanceof Vertical.Via) {
        return;
      }
    }
    Unable.unless(allows(way, level - now.altitude()), "the cleared level is " + level + " ft");
  }

  /** The verb may count from the present speed or from the assigned one. */
  private static void refuseSpeed(ChangeSpeed change, Situation now) {
    Integer cleared = now.cleared().speed();
    double assigned = cleared == null ? now.speed() : cleared;
    double asked = now.knots(change.speed());
    boolean isTrue =
        switch (change.change()) {
          case REDUCE -> asked < Math.max(now.speed(), assigned) + KNOTS_TOLERANCE;
          case INCREASE -> asked > Math.min(now.speed(), assigned) - KNOTS_TOLERANCE;
          case SPEED -> true;
        };
    Unable.unless(isTrue, "the aircraft is at " + Math.round(now.speed()) + " kt");
  }

  private static boolean allows(Vertical.@Nullable Way way, double change) {
    return way == null || (way == Vertical.Way.CLIMB ? change : -change) > -LEVEL_TOLERANCE;
  }
}
