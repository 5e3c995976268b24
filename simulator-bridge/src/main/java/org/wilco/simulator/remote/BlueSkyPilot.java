package org.wilco.simulator.remote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Crossing;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;
import org.wilco.simulator.remote.BlueSkyFrames.Track;

/** Chooses how a BlueSky aircraft flies a clearance, and refuses what it would fly otherwise. */
record BlueSkyPilot(BlueSkyFlight flight) {
  /** BlueSky's default rate, and those of Wilco's "expedite" and of the steepest crossing. */
  private static final int DEFAULT_RATE = 1500;

  private static final int EXPEDITE_RATE = 3000;
  private static final int STEEPEST_RATE = 4000;
  private static final int LEVEL_FLIGHT_RATE = 100;

  /** Words that ADDWPT takes as settings, and not as fixes. */
  private static final Pattern KEYWORD =
      Pattern.compile("FLY(BY|OVER|TURN)|TURN(RAD|SP|HDG|BANK|PHI).*|TAKEOFF");

  List<Answer> take(List<Command> clearance) {
    synchronized (flight) {
      try {
        if (clearance.stream().anyMatch(BlueSkyPilot::restsOnModes)) {
          flight.readModes();
        }
      } catch (Unable silence) {
        return Collections.nCopies(clearance.size(), silence.answer());
      }
      return Axis.sendInOrder(clearance, command -> plan(command, clearance).get());
    }
  }

  Answer check(Command command) {
    return Unable.answer(
        () -> {
          plan(command, List.of(command));
          return Answer.ACCEPTED;
        });
  }

  /** A question is answered from the picture, whose heading is fresh only after a reading. */
  private static boolean restsOnModes(Command command) {
    return Set.of(Axis.COURSE, Axis.RATE, Axis.CROSSING).contains(Axis.of(command))
        || command instanceof Vertical.Via
        || command instanceof Advisory;
  }

  /** Checks a command and returns the action that flies it, or throws {@link Unable}. */
  private Supplier<Answer> plan(Command command, List<Command> clearance) {
    Situation now = flight.situation();
    Lateral.DirectTo direct = Translation.asDirect(command);
    if (Axis.of(command) == Axis.LEVEL
        && clearance.stream().anyMatch(Vertical.Via.class::isInstance)) {
      Unable.unless(
          clearance.stream().filter(other -> Axis.of(other) == Axis.LEVEL).count() == 1,
          "BlueSky cannot end a procedure at a level");
    }
    if (Translation.isOnlyNoted(command)) {
      return () -> Answer.ACCEPTED;
    } else if (direct != null) {
      Fix fix = direct.fix();
      Unable.unless(
          !KEYWORD.matcher(fix.name()).matches(), fix.name() + " is a keyword in BlueSky");
      Translation.requirePlain(direct, () -> flight.locate(fix), now);
      return () -> flight.direct(fix);
    } else if (command instanceof Lateral.Heading turn) {
      return () -> flight.turn(Compass.turn(now.heading(), turn.degrees(), turn.side()));
    } else if (command instanceof Lateral.TurnBy turn) {
      return () -> flight.turn(Compass.turn(turn.side(), turn.degrees()));
    } else if (command instanceof Lateral.OwnNavigation) {
      return flight::resumeRoute;
    } else if (command instanceof Vertical vertical) {
      return vertical(vertical, now);
    } else if (command instanceof ChangeSpeed change) {
      return speed(change.speed(), change.bound(), now);
    } else if (command instanceof Plain plain) {
      return plain(plain, now);
    }
    throw Translation.unsupported("BlueSky", command);
  }

  private Supplier<Answer> plain(Plain command, Situation now) {
    return switch (command) {
      case PRESENT_HEADING -> () -> flight.turn(0);
      case PRESENT_LEVEL -> level(100 * (int) Math.round(now.altitude() / 100));
      case PRESENT_SPEED -> {
        long knots = Math.round(now.speed());
        Unable.unless(knots >= 50 && knots <= 500, "the aircraft is at " + knots + " kt");
        yield () -> flight.speed(Speed.knots((int) knots));
      }
      case NORMAL_SPEED -> flight::resumeSpeed;
      case NORMAL_RATE ->
          flight.followsProfile() ? () -> Answer.ACCEPTED : rate(BlueSkyFlight.USUAL_RATE);
      default -> throw Translation.unsupported("BlueSky", command);
    };
  }

  private Supplier<Answer> vertical(Vertical command, Situation now) {
    if (command instanceof Vertical.ChangeLevel change) {
      return level(change.level().feet());
    } else if (command instanceof Vertical.Stop stop) {
      return stop.level() == null ? plain(Plain.PRESENT_LEVEL, now) : level(stop.level().feet());
    } else if (command instanceof Vertical.Rate rate) {
      return rate((int) Crossing.within(rate.feetPerMinute(), rate.bound(), DEFAULT_RATE));
    } else if (command instanceof Vertical.Expedite) {
      return rate(EXPEDITE_RATE);
    } else if (command instanceof Vertical.Cross cross) {
      return cross(cross, now);
    } else if (command instanceof Vertical.Via via) {
      Unable.unless(via.procedure() == null, "BlueSky's routes have no names");
      Translation.requireOnRoute(now);
      Unable.unless(flight.hasProfile(), "the route has no levels");
      return flight::followProfile;
    }
    throw Translation.unsupported("BlueSky", command);
  }

  private Supplier<Answer> level(int feet) {
    Integer ceiling = flight.ceiling();
    Unable.unless(ceiling == null || feet <= ceiling, "that is above the ceiling");
    return () -> flight.level(feet);
  }

  private Supplier<Answer> rate(int feetPerMinute) {
    Unable.unless(!flight.followsProfile(), "a rate would take the aircraft off its procedure");
    Unable.unless(feetPerMinute <= STEEPEST_RATE, "that rate is too high");
    return () -> flight.rate(feetPerMinute);
  }

  private Supplier<Answer> speed(Speed asked, @Nullable Bound bound, Situation now) {
    long knots = Translation.knots(asked, bound, now);
    Track track = flight.track();
    Unable.unless(
        knots >= track.slowest() - 1, "the lowest speed is " + Math.round(track.slowest()) + " kt");
    Unable.unless(
        knots <= track.fastest() + 1,
        "the highest speed is " + Math.round(track.fastest()) + " kt");
    boolean isAsked = knots == Math.round(now.knots(asked));
    return isAsked ? () -> flight.speed(asked) : plain(Plain.PRESENT_SPEED, now);
  }

  /** BlueSky's own restrictions need VNAV, and know no limits, so it is a level and a rate. */
  private Supplier<Answer> cross(Vertical.Cross cross, Situation now) {
    now.requireAhead(cross.fix());
    List<Supplier<Answer>> actions = new ArrayList<>();
    Level asked = cross.level();
    if (asked != null) {
      flight.locate(cross.fix());
      Crossing crossing = Crossing.of(cross.fix(), asked, cross.bound(), flight.situation());
      int rate = (int) Math.ceil(crossing.feetPerMinute());
      Unable.unless(rate <= STEEPEST_RATE, "the fix is too close");
      double climb = flight.track().feetPerMinute();
      boolean mayBreakIt =
          now.cleared().altitude() == null
              && (cross.bound() == Bound.OR_LESS ? climb : -climb) > LEVEL_FLIGHT_RATE;
      if (mayBreakIt || rate > 0 || crossing.level() != now.level() || cross.bound() == null) {
        actions.add(level(mayBreakIt ? asked.feet() : crossing.level()));
      }
      if (rate > DEFAULT_RATE) {
        actions.add(() -> flight.rate(rate));
      }
    }
    if (cross.speed() != null) {
      actions.add(speed(cross.speed(), asked == null ? cross.bound() : null, now));
    }
    return () -> {
      Answer answer = Answer.ACCEPTED;
      for (int i = 0; i < actions.size() && answer.isAccepted(); i++) {
        answer = actions.get(i).get();
      }
      return answer;
    };
  }
}
