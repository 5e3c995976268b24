package org.wilco.simulator.remote;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Crossing;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/** The part of {@link OpenScopeLines} for levels, rates and speeds. */
record OpenScopeProfile(Situation now, GameFacts facts, List<Command> clearance) {
  /** The rates that the game's airliners keep up, as they are and when they expedite. */
  private static final int USUAL_RATE = 1500;

  private static final int BEST_RATE = 3000;

  /** Below this level the game flies no faster than {@link #LOW_SPEED}. */
  private static final int LOW_LEVEL = 10_000;

  private static final int LOW_SPEED = 250;
  private static final int HIGH_SPEED = 290;

  String words(Command command) {
    Vertical.Via via = partOf(Vertical.Via.class);
    if (via != null && command instanceof Vertical.ChangeLevel) {
      // The via has taken this level with it, or is refused, and this with it.
      return via(via);
    } else if (command instanceof Vertical.ChangeLevel change) {
      return level(change.level().feet(), "");
    } else if (command instanceof Vertical.Stop stop && stop.level() != null) {
      return level(stop.level().feet(), "");
    } else if (command instanceof Vertical.Stop || command == Plain.PRESENT_LEVEL) {
      return level(100 * (int) Math.round(now.altitude() / 100), "");
    } else if (command instanceof Vertical.Expedite) {
      Unable.unless(!facts.followsProfile(), "that would take the aircraft off its procedure");
      return level(now.level(), " ex");
    } else if (command == Plain.NORMAL_RATE) {
      return facts.followsProfile() || now.way() == null ? "" : level(now.level(), "");
    } else if (command instanceof Vertical.Via procedure) {
      return via(procedure);
    } else if (command instanceof Vertical.Cross cross) {
      return cross(cross);
    }
    return speed(command);
  }

  private String speed(Command command) {
    if (command instanceof ChangeSpeed change && !change.speed().isMach()) {
      return "sp " + knots(change.speed(), change.bound(), Math.max(now.altitude(), now.level()));
    } else if (command == Plain.PRESENT_SPEED) {
      return "sp " + Math.round(now.speed());
    } else if (command == Plain.NORMAL_SPEED) {
      // On an approach the game slows for landing by itself.
      int usual =
          Math.min(facts.cruiseSpeed(), now.altitude() < LOW_LEVEL ? LOW_SPEED : HIGH_SPEED);
      return now.cleared().speed() == null || now.cleared().approach() != null ? "" : "sp " + usual;
    }
    throw OpenScopeLines.unsupported(command);
  }

  /** {@code altitude} is the highest at which the speed is to be flown. */
  private long knots(Speed speed, @Nullable Bound bound, double altitude) {
    long knots = Translation.knots(speed, bound, now);
    Unable.unless(
        knots <= LOW_SPEED || altitude >= LOW_LEVEL, "the limit below 10,000 ft is 250 kt");
    return knots;
  }

  /** A level cancels the game's approach and stops its turn, so both are given again. */
  private String level(int feet, String manner) {
    String words = (feet < now.altitude() ? "d " : "c ") + hundreds(feet) + manner;
    String runway = OpenScopeRunways.approachRunway(now);
    if (runway == null) {
      return words;
    }
    Unable.unless(feet >= facts.lowestIntercept(runway), "that is too low for the approach");
    if (now.phase() == Phase.ESTABLISHED && feet > now.altitude() + Situation.LEVEL_TOLERANCE) {
      return words;
    }
    Integer heading = now.cleared().heading();
    return words
        + (heading == null ? "" : " " + OpenScopeLines.heading(null, heading))
        + " i "
        + facts.spelt(runway);
  }

  private String via(Vertical.Via via) {
    String filed = facts.procedure(via.way());
    Unable.unless(!"".equals(filed), "the flight plan has no such procedure");
    Unable.unless(
        via.procedure() == null || via.procedure().name().equalsIgnoreCase(filed),
        "the flight plan has " + requireNonNullElse(filed, "another procedure"));
    requireRoute();
    Vertical.ChangeLevel limit = partOf(Vertical.ChangeLevel.class);
    return (via.way() == Vertical.Way.CLIMB ? "cvs" : "dvs")
        + (limit == null ? "" : " " + hundreds(limit.level().feet()));
  }

  /** The game crosses only at a level, so a limit that the cleared level meets is left to that. */
  private String cross(Vertical.Cross cross) {
    Fix fix = cross.fix();
    String at = "x " + OpenScopeLines.name(fix.name());
    now.requireAhead(fix);
    requireRoute();
    Speed speed = cross.speed();
    Level level = cross.level();
    if (speed != null && speed.isMach()) {
      throw OpenScopeLines.unsupported(cross);
    }
    Bound speedBound = level == null ? cross.bound() : null;
    double altitude = level == null ? now.altitude() : level.feet();
    String knots = speed == null ? "" : " s" + knots(speed, speedBound, altitude);
    if (level == null) {
      return at + knots;
    }
    double rate =
        now.chart().fixes().containsKey(fix) && !now.phase().isOnGround()
            ? Crossing.of(fix, level, cross.bound(), now).feetPerMinute()
            : 0;
    Unable.unless(rate <= BEST_RATE, "the fix is too close");
    int target = (int) Crossing.within(level.feet(), cross.bound(), now.level());
    String rest = knots.isEmpty() ? "" : " " + at + knots;
    if (rate > USUAL_RATE) {
      return level(target, " ex") + rest;
    }
    // On a procedure, the aircraft may put off the descent to its cleared level.
    boolean isMet =
        cross.bound() != null && target == now.level() && (rate == 0 || !facts.followsProfile());
    return isMet ? rest.strip() : at + " a" + hundreds(level.feet()) + knots;
  }

  private void requireRoute() {
    Translation.requireOnRoute(now);
    Unable.unless(now.cleared().approach() == null, "the aircraft is cleared for an approach");
  }

  private int hundreds(int feet) {
    Unable.unless(feet <= facts.ceiling(), "the airspace ends at " + facts.ceiling() + " ft");
    return feet / 100;
  }

  private <T> @Nullable T partOf(Class<T> kind) {
    return clearance.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElse(null);
  }
}
