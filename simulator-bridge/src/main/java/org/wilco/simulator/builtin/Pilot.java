package org.wilco.simulator.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Answer;

/** Takes commands for one flight: refuses what it cannot fly, and waits for conditions. */
final class Pilot {
  /** A level within this many feet counts as reached. */
  private static final int LEVEL_TOLERANCE = 100;

  private static final int LOWEST_LEVEL = 1000;
  private static final int MAX_WAITING = 8;

  final Flight flight;
  private final Navigator navigator;
  private final List<Waiting> waiting = new ArrayList<>();
  private double seconds;
  private double handedOffAt = Double.POSITIVE_INFINITY;

  private record Waiting(BooleanSupplier isDue, Command command) {}

  Pilot(Flight flight, Scenario scenario) {
    this.flight = flight;
    this.navigator = new Navigator(flight, scenario);
  }

  boolean isOnFrequency() {
    return secondsSinceHandOff() < 0;
  }

  double secondsSinceHandOff() {
    return seconds - handedOffAt;
  }

  Answer take(Command command) {
    try {
      Runnable action = plan(command);
      waiting.removeIf(earlier -> supersedes(command, earlier.command()));
      action.run();
      return Answer.ACCEPTED;
    } catch (Unable e) {
      return Answer.unable(String.valueOf(e.getMessage()));
    }
  }

  void step() {
    List<Waiting> due = waiting.stream().filter(one -> one.isDue().getAsBoolean()).toList();
    waiting.removeAll(due);
    due.forEach(one -> take(one.command()));
    flight.step();
    seconds += Airframe.STEP;
  }

  private static boolean supersedes(Command later, Command earlier) {
    return Stream.of(Lateral.class, Vertical.ChangeLevel.class, ChangeSpeed.class)
        .anyMatch(kind -> kind.isInstance(later) && kind.isInstance(earlier));
  }

  /** Checks a command and returns the action that flies it, or throws {@link Unable}. */
  private Runnable plan(Command command) {
    if (command.isAdvisory() || command instanceof Radio.Altimeter) {
      return () -> {};
    } else if (command instanceof Lateral lateral) {
      return navigator.plan(lateral);
    } else if (command instanceof Airport airport) {
      return navigator.plan(airport);
    } else if (command instanceof Vertical vertical) {
      return vertical(vertical);
    } else if (command instanceof ChangeSpeed change) {
      return speed(change.speed(), change.bound());
    } else if (command instanceof Radio.Squawk squawk) {
      return () -> flight.squawk = squawk.code();
    } else if (command instanceof Radio.Contact) {
      return () -> handedOffAt = seconds;
    } else if (command instanceof Conditional conditional) {
      return conditional(conditional.command(), conditional.condition());
    }
    if (command instanceof Plain plain) {
      return plain(plain);
    }
    throw new Unable("that is not simulated");
  }

  private Runnable plain(Plain command) {
    if (command == Plain.GO_AROUND || command == Plain.CANCEL_APPROACH) {
      Unable.unless(flight.approach != null, "not on an approach");
    }
    return switch (command) {
      case PRESENT_HEADING -> () -> flight.turn(0);
      case PRESENT_LEVEL -> level(null, flight.nearestLevel());
      case PRESENT_SPEED ->
          () -> flight.speed = Speed.knots((int) Math.round(flight.airframe.speed));
      case MINIMUM_SPEED, FINAL_APPROACH_SPEED ->
          speed(Speed.knots(flight.airframe.performance.landingSpeed + 20), null);
      case MAXIMUM_SPEED -> speed(Speed.knots((int) flight.topSpeed()), null);
      case LEAVE_HOLD -> navigator.leaveHold();
      case SQUAWK_STANDBY -> () -> flight.squawk = null;
      case NORMAL_SPEED -> () -> flight.speed = null;
      case NORMAL_RATE -> () -> flight.rate = null;
      case GO_AROUND, CANCEL_APPROACH -> flight::goAround;
      case DISREGARD -> throw new Unable("say the clearance that should stand");
      default -> throw new Unable("the aircraft is airborne");
    };
  }

  private Runnable vertical(Vertical command) {
    if (command instanceof Vertical.ChangeLevel change) {
      return level(change.way(), change.level().feet());
    } else if (command instanceof Vertical.Stop stop) {
      return level(null, stop.level() == null ? flight.nearestLevel() : stop.level().feet());
    } else if (command instanceof Vertical.Expedite) {
      return () -> flight.rate = Double.POSITIVE_INFINITY;
    } else if (command instanceof Vertical.Rate rate) {
      return rate(rate);
    } else if (command instanceof Vertical.Cross cross) {
      return cross(cross);
    }
    throw new Unable("this sector has no published procedures");
  }

  private Runnable level(Vertical.@Nullable Way way, int feet) {
    double change = feet - flight.airframe.altitude;
    String present =
        "the aircraft is at " + Math.round(flight.airframe.altitude / 100) * 100 + " ft";
    Unable.unless(way != Vertical.Way.CLIMB || change > -LEVEL_TOLERANCE, present);
    Unable.unless(way != Vertical.Way.DESCEND || change < LEVEL_TOLERANCE, present);
    Unable.unless(feet <= flight.airframe.performance.ceiling, "that is above the ceiling");
    Unable.unless(feet >= LOWEST_LEVEL, "that is below the lowest safe altitude");
    return () -> {
      if (flight.approach != null && flight.approach.isEstablished() && change > LEVEL_TOLERANCE) {
        flight.turn(0);
      }
      flight.level = feet;
    };
  }

  private Runnable rate(Vertical.Rate rate) {
    Airframe airframe = flight.airframe;
    boolean climbing = flight.level > airframe.altitude;
    double asked = rate.feetPerMinute();
    double chosen =
        within(asked, rate.bound(), airframe.performance.usualRate(climbing, airframe.altitude));
    Unable.unless(
        chosen <= airframe.performance.bestRate(climbing, airframe.altitude),
        "that rate is too high");
    return () -> flight.rate = chosen;
  }

  private Runnable speed(Speed speed, @Nullable Bound bound) {
    double asked = flight.knots(speed);
    double chosen = within(asked, bound, Math.rint(flight.airframe.speed));
    int slowest = flight.airframe.performance.landingSpeed;
    Unable.unless(chosen >= slowest, "the lowest speed is " + slowest + " kt");
    Unable.unless(
        chosen <= flight.topSpeed() + 1,
        "the highest speed is " + Math.round(flight.topSpeed()) + " kt");
    return () -> flight.speed = chosen == asked ? speed : Speed.knots((int) chosen);
  }

  private Runnable cross(Vertical.Cross cross) {
    Airframe airframe = flight.airframe;
    double miles = airframe.at.distanceTo(navigator.waypoint(cross.fix()).at());
    Unable.unless(isOnRoute(cross.fix()), cross.fix().name() + " is not on the route");
    Bound speedBound = cross.level() == null ? cross.bound() : null;
    Runnable setSpeed = cross.speed() == null ? () -> {} : speed(cross.speed(), speedBound);
    if (cross.level() == null) {
      return setSpeed;
    }
    int feet = (int) within(cross.level().feet(), cross.bound(), flight.level);
    Runnable setLevel = level(null, feet);
    boolean climbing = feet > airframe.altitude;
    double toMake =
        within(cross.level().feet(), cross.bound(), airframe.altitude) - airframe.altitude;
    double needed = 1.2 * Math.abs(toMake) * airframe.groundSpeed() / 60 / miles;
    Unable.unless(
        needed <= airframe.performance.bestRate(climbing, airframe.altitude),
        "the fix is too close");
    return () -> {
      setSpeed.run();
      setLevel.run();
      flight.rate = Math.max(needed, airframe.performance.usualRate(climbing, airframe.altitude));
    };
  }

  /** The value nearest to {@code preferred} that meets what was asked. */
  private static double within(double asked, @Nullable Bound bound, double preferred) {
    if (bound == null) {
      return asked;
    }
    return bound == Bound.OR_LESS ? Math.min(asked, preferred) : Math.max(asked, preferred);
  }

  private Runnable conditional(Command command, Condition condition) {
    Runnable now = plan(command);
    Quantity quantity = condition.quantity();
    return switch (condition.kind()) {
      case WHEN_READY,
          WHEN_ABLE,
          IF_ABLE,
          UNTIL_ADVISED,
          UNTIL_ESTABLISHED,
          UNTIL_CLEAR_OF_TRAFFIC,
          WHEN_CLEAR_OF_WEATHER ->
          now;
      case AT, AFTER, IN, WHEN_PASSING, WHEN_REACHING, WHEN_LEAVING ->
          later(command, reached(quantity));
      case THEN -> later(command, flight::isSettled);
      case WHEN_ESTABLISHED ->
          later(command, () -> flight.approach != null && flight.approach.isEstablished());
      case UNTIL, UNTIL_PASSING, UNTIL_REACHING, FOR -> {
        Runnable end = later(ending(command), reached(quantity));
        yield () -> {
          now.run();
          end.run();
        };
      }
      default -> throw new Unable("that condition is not simulated");
    };
  }

  /** The command that lifts a restriction. */
  private static Command ending(Command command) {
    if (command instanceof ChangeSpeed || command == Plain.PRESENT_SPEED) {
      return Plain.NORMAL_SPEED;
    }
    Unable.unless(
        command instanceof Vertical.Rate || command instanceof Vertical.Expedite,
        "say what to do after that");
    return Plain.NORMAL_RATE;
  }

  private Runnable later(Command command, BooleanSupplier isDue) {
    Unable.unless(waiting.size() < MAX_WAITING, "too many conditions are pending");
    return () -> waiting.add(new Waiting(isDue, command));
  }

  /** Tells when a fix, a level, a speed, a time or a distance on final is reached. */
  private BooleanSupplier reached(@Nullable Quantity quantity) {
    Airframe airframe = flight.airframe;
    if (quantity instanceof Quantity.Fix fix) {
      Unable.unless(isOnRoute(fix), fix.name() + " is not on the route");
      Point at = navigator.waypoint(fix).at();
      return () -> !isOnRoute(fix) && airframe.at.distanceTo(at) < 2 * airframe.turnRadius() + 1;
    } else if (quantity == null || quantity instanceof Level) {
      int feet = quantity instanceof Level level ? level.feet() : flight.level;
      return () -> Math.abs(airframe.altitude - feet) < LEVEL_TOLERANCE;
    } else if (quantity instanceof Speed speed) {
      return () -> Math.abs(airframe.speed - flight.knots(speed)) < 2;
    }
    if (quantity instanceof Quantity.Measure measure) {
      double then = seconds + 60.0 * measure.amount();
      if (measure.scale() == Quantity.Measure.Scale.MINUTES) {
        return () -> seconds >= then;
      } else if (measure.scale() == Quantity.Measure.Scale.MILES && flight.approach != null) {
        Point threshold = flight.approach.runway.at();
        return () -> airframe.at.distanceTo(threshold) <= measure.amount();
      }
    }
    throw new Unable("that condition is not simulated");
  }

  private boolean isOnRoute(Quantity.Fix fix) {
    return flight.route().stream().anyMatch(waypoint -> waypoint.fix().equals(fix));
  }
}
