package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Cockpit;
import org.wilco.simulator.internal.Crossing;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/** Takes commands for one flight, and refuses what it cannot fly. */
final class Pilot implements Cockpit {
  private static final int LOWEST_LEVEL = 1000;
  private static final int MAX_LAPSES = 8;
  private static final String AIRBORNE = "the aircraft is airborne";
  private static final String NOT_SIMULATED = "that is not simulated";

  /** Stations that take no aircraft in flight. */
  private static final Pattern ON_THE_GROUND =
      Pattern.compile("(?i)(.* )?(ground|delivery|clearance|apron|ramp)( control)?");

  final Flight flight;
  private final Navigator navigator;
  private final Place centre;
  private final Chart chart;
  private final Agenda agenda = new Agenda(this);
  private final List<Agenda.Lapse> lapses = new ArrayList<>();
  private double seconds;
  private double handedOffAt = Double.POSITIVE_INFINITY;

  Pilot(Flight flight, Scenario scenario, Chart chart) {
    this.flight = flight;
    this.navigator = new Navigator(flight, scenario);
    this.centre = scenario.centre();
    this.chart = chart;
  }

  boolean isOnFrequency() {
    return secondsSinceHandOff() < 0;
  }

  double secondsSinceHandOff() {
    return seconds - handedOffAt;
  }

  List<Answer> take(List<Command> clearance) {
    return agenda.take(clearance);
  }

  /** What could not be flown when its time came, since this was last asked. */
  List<Agenda.Lapse> lapses() {
    List<Agenda.Lapse> all = List.copyOf(lapses);
    lapses.clear();
    return all;
  }

  void step(boolean isRunwayFree) {
    if (!agenda.isEmpty()) {
      agenda.release(situation()).stream().limit(MAX_LAPSES - lapses.size()).forEach(lapses::add);
    }
    flight.step(isRunwayFree);
    seconds += Airframe.STEP;
  }

  @Override
  public Situation situation() {
    return new Situation(flight.describe(centre), flight.phase(), chart, seconds);
  }

  @Override
  public Answer check(Command command) {
    try {
      plan(command);
      return Answer.ACCEPTED;
    } catch (Unable refusal) {
      return refusal.answer();
    }
  }

  @Override
  public List<Answer> fly(List<Command> commands) {
    return Axis.sendInOrder(
        commands,
        command -> {
          plan(command).run();
          return Answer.ACCEPTED;
        });
  }

  /** Checks a command and returns the action that flies it, or throws {@link Unable}. */
  private Runnable plan(Command command) {
    Departure departure = flight.onGround();
    Runnable onGround =
        departure == null ? null : new GroundCommands(departure, navigator).plan(command);
    if (onGround != null) {
      return onGround;
    } else if (command.isAdvisory()
        || command instanceof Radio.Altimeter
        || command instanceof Lateral.Deviate) {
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
    } else if (command instanceof Radio.Contact contact) {
      Unable.unless(
          contact.station() == null || !ON_THE_GROUND.matcher(contact.station()).matches(),
          AIRBORNE);
      return () -> handedOffAt = Math.min(handedOffAt, seconds);
    } else if (command instanceof Plain plain) {
      return plain(plain);
    }
    throw new Unable(command instanceof Ground ? AIRBORNE : NOT_SIMULATED);
  }

  private Runnable plain(Plain command) {
    if (command == Plain.GO_AROUND || command == Plain.CANCEL_APPROACH) {
      Unable.unless(flight.approach != null, "not on an approach");
    }
    return switch (command) {
      case PRESENT_HEADING -> () -> flight.turn(0);
      case PRESENT_LEVEL -> level(flight.nearestLevel());
      case PRESENT_SPEED ->
          speed(Speed.knots((int) Math.max(50, Math.round(flight.airframe.speed))), null);
      case MINIMUM_SPEED, FINAL_APPROACH_SPEED ->
          speed(Speed.knots(flight.airframe.performance.landingSpeed + 20), null);
      case MAXIMUM_SPEED -> speed(Speed.knots((int) flight.topSpeed()), null);
      case LEAVE_HOLD -> navigator.leaveHold();
      case SQUAWK_STANDBY -> () -> flight.squawk = null;
      case NORMAL_SPEED -> () -> flight.speed = null;
      case NORMAL_RATE -> () -> flight.rate = null;
      case GO_AROUND, CANCEL_APPROACH -> flight::goAround;
      case DISREGARD -> throw new Unable("say the clearance that should stand");
      case CANCEL_TAKEOFF, HOLD_POSITION, START_UP -> throw new Unable(AIRBORNE);
      default -> throw new Unable(NOT_SIMULATED);
    };
  }

  private Runnable vertical(Vertical command) {
    if (command instanceof Vertical.ChangeLevel change) {
      return level(change.level().feet());
    } else if (command instanceof Vertical.Stop stop) {
      return level(stop.level() == null ? flight.nearestLevel() : stop.level().feet());
    } else if (command instanceof Vertical.Expedite) {
      return () -> flight.rate = Double.POSITIVE_INFINITY;
    } else if (command instanceof Vertical.Rate rate) {
      return rate(rate);
    } else if (command instanceof Vertical.Cross cross) {
      return cross(cross);
    }
    throw new Unable(
        command instanceof Vertical.Via
            ? "this sector has no published procedures"
            : NOT_SIMULATED);
  }

  /** A new level ends an assigned rate. */
  private Runnable level(int feet) {
    double change = feet - flight.airframe.altitude;
    Unable.unless(feet <= flight.airframe.performance.ceiling, "that is above the ceiling");
    Unable.unless(feet >= LOWEST_LEVEL, "that is below the lowest safe altitude");
    return () -> {
      if (flight.approach != null
          && flight.approach.isEstablished()
          && change > Situation.LEVEL_TOLERANCE) {
        flight.turn(0);
      }
      flight.level = feet;
      flight.rate = null;
    };
  }

  private Runnable rate(Vertical.Rate rate) {
    Airframe airframe = flight.airframe;
    boolean climbing = flight.level > airframe.altitude;
    double asked = rate.feetPerMinute();
    double chosen =
        Crossing.within(
            asked, rate.bound(), airframe.performance.usualRate(climbing, airframe.altitude));
    Unable.unless(
        chosen <= airframe.performance.bestRate(climbing, airframe.altitude),
        "that rate is too high");
    return () -> flight.rate = chosen;
  }

  private Runnable speed(Speed speed, @Nullable Bound bound) {
    double asked = flight.knots(speed);
    double chosen = Crossing.within(asked, bound, Math.rint(flight.airframe.speed));
    int slowest = flight.airframe.performance.landingSpeed;
    Unable.unless(chosen >= slowest, "the lowest speed is " + slowest + " kt");
    Unable.unless(
        chosen <= flight.topSpeed() + 1,
        "the highest speed is " + Math.round(flight.topSpeed()) + " kt");
    return () -> flight.speed = chosen == asked ? speed : Speed.knots((int) chosen);
  }

  private Runnable cross(Vertical.Cross cross) {
    Situation now = situation();
    navigator.waypoint(cross.fix());
    Unable.unless(now.route().contains(cross.fix()), cross.fix().name() + " is not on the route");
    now.requireAhead(cross.fix());
    Bound speedBound = cross.level() == null ? cross.bound() : null;
    Runnable setSpeed = cross.speed() == null ? () -> {} : speed(cross.speed(), speedBound);
    if (cross.level() == null) {
      return setSpeed;
    }
    Airframe airframe = flight.airframe;
    Crossing crossing = Crossing.of(cross.fix(), cross.level(), cross.bound(), now);
    Runnable setLevel = level(crossing.level());
    boolean climbing = crossing.level() > airframe.altitude;
    Unable.unless(
        crossing.feetPerMinute() <= airframe.performance.bestRate(climbing, airframe.altitude),
        "the fix is too close");
    double usual = airframe.performance.usualRate(climbing, airframe.altitude);
    double rate = Math.max(crossing.feetPerMinute(), requireNonNullElse(flight.rate, usual));
    return () -> {
      setSpeed.run();
      setLevel.run();
      flight.rate = rate;
    };
  }
}
