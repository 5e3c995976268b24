package org.wilco.simulator.internal;

import static org.wilco.simulator.internal.Situation.LEVEL_TOLERANCE;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Place;

/**
 * Tests for the moment that something comes about. Each is shown the situations in turn, and
 * remembers enough of them to notice a moment that fell between two.
 */
public final class Triggers {
  private static final Set<Condition.Kind> AT_ONCE =
      EnumSet.of(
          Condition.Kind.WHEN_READY,
          Condition.Kind.WHEN_ABLE,
          Condition.Kind.IF_ABLE,
          Condition.Kind.UNTIL_ADVISED,
          Condition.Kind.UNTIL_ESTABLISHED,
          Condition.Kind.UNTIL_CLEAR_OF_TRAFFIC,
          Condition.Kind.WHEN_CLEAR_OF_WEATHER);
  private static final Fix OUTER_MARKER = new Fix("OM");
  private static final int MARKER_MILES = 5;
  private static final double KNOTS_TOLERANCE = 3;
  private static final double DEGREES_TOLERANCE = 3;

  private Triggers() {}

  /** The command without those of its conditions that leave nothing to wait for. */
  public static Command withoutIdleConditions(Command command) {
    if (!(command instanceof Conditional conditional)) {
      return command;
    }
    Command inner = withoutIdleConditions(conditional.command());
    return command.isAdvisory() || AT_ONCE.contains(conditional.condition().kind())
        ? inner
        : new Conditional(inner, conditional.condition());
  }

  /** Throws {@link Unable} if the condition cannot be seen to come about. */
  public static Predicate<Situation> of(Condition condition, Situation now) {
    Quantity quantity = condition.quantity();
    return switch (condition.kind()) {
      case AT, AFTER, ABEAM, UNTIL, WHEN_PASSING, WHEN_REACHING, UNTIL_PASSING, UNTIL_REACHING ->
          reaching(quantity, now);
      case WHEN_LEAVING -> leaving(quantity, now);
      case IN, FOR -> elapsing(quantity, now);
      case WHEN_AIRBORNE -> entering(phase -> !phase.isOnGround(), now);
      case WHEN_ESTABLISHED -> entering(phase -> phase == Phase.ESTABLISHED, now);
      default -> throw unknown();
    };
  }

  /** Takes a first look, which throws {@link Unable} if the traffic lacks what a trigger needs. */
  @SuppressWarnings("ReturnValueIgnored")
  static void requireWatchable(Predicate<Situation> trigger, Situation now) {
    trigger.test(now);
  }

  /** Tells when the aircraft has done what it was told. */
  static Predicate<Situation> completing(Command command) {
    if (command instanceof Conditional conditional) {
      return completing(conditional.command());
    } else if (command instanceof Lateral.DirectTo direct) {
      return new Passage(direct.then().isEmpty() ? direct.fix() : last(direct.then()));
    } else if (command instanceof Vertical.Cross cross) {
      return new Passage(cross.fix());
    } else if (command instanceof Airport.UseRunway use
        && use.use() == Airport.Use.CLEARED_TAKEOFF) {
      return now -> {
        now.requirePhase();
        return !now.phase().isOnGround();
      };
    } else if (command instanceof Vertical.ChangeLevel change) {
      return new Settling(
          now -> Math.abs(now.altitude() - change.level().feet()) < LEVEL_TOLERANCE,
          now -> Objects.equals(now.cleared().altitude(), change.level().feet()));
    } else if (command instanceof ChangeSpeed change && change.bound() == null) {
      return new Settling(
          now -> Math.abs(now.speed() - now.knots(change.speed())) < KNOTS_TOLERANCE,
          now -> Objects.equals(now.cleared().speed(), change.speed().value()));
    } else if (command instanceof Lateral.Heading turn) {
      return new Settling(
          now -> isHeading(now, turn.degrees()),
          now -> Objects.equals(now.cleared().heading(), turn.degrees()));
    }
    return Triggers::isSettled;
  }

  static boolean isSettled(Situation now) {
    return now.way() == null
        && isHeading(now, assigned(now.cleared().heading(), now.heading()))
        && Math.abs(now.speed() - assigned(now.cleared().speed(), now.speed())) < KNOTS_TOLERANCE;
  }

  private static boolean isHeading(Situation now, double degrees) {
    return Math.abs(Compass.turn(now.heading(), degrees)) < DEGREES_TOLERANCE;
  }

  private static double assigned(@Nullable Integer cleared, double otherwise) {
    return cleared == null ? otherwise : cleared;
  }

  private static Fix last(List<Fix> fixes) {
    return fixes.get(fixes.size() - 1);
  }

  /** With no quantity, it is the cleared level that is reached. Miles count from the runway. */
  private static Predicate<Situation> reaching(@Nullable Quantity quantity, Situation now) {
    if (OUTER_MARKER.equals(quantity) && !now.route().contains(OUTER_MARKER)) {
      return reaching(new Measure(MARKER_MILES, Measure.Scale.MILES), now);
    } else if (quantity instanceof Fix fix) {
      now.requireAhead(fix);
      Passage passage = new Passage(fix);
      return passage.test(now) ? later -> true : passage;
    } else if (quantity == null || quantity instanceof Level) {
      int feet = quantity instanceof Level level ? level.feet() : now.level();
      return crossingZero(later -> later.altitude() - feet, LEVEL_TOLERANCE, now);
    } else if (quantity instanceof Speed speed) {
      return crossingZero(later -> later.speed() - later.knots(speed), KNOTS_TOLERANCE, now);
    } else if (quantity instanceof Measure measure && measure.scale() == Measure.Scale.MILES) {
      Predicate<Situation> within = later -> later.milesToRunway() <= measure.amount();
      return within.test(now) ? later -> true : within;
    }
    return elapsing(quantity, now);
  }

  private static Predicate<Situation> entering(Predicate<Phase> isWanted, Situation now) {
    now.requirePhase();
    return later -> isWanted.test(later.phase());
  }

  private static Predicate<Situation> leaving(@Nullable Quantity quantity, Situation now) {
    if (quantity != null && !(quantity instanceof Level)) {
      return reaching(quantity, now);
    }
    double feet = quantity instanceof Level level ? level.feet() : now.altitude();
    Predicate<Situation> away = later -> Math.abs(later.altitude() - feet) > LEVEL_TOLERANCE;
    return away.test(now) ? reaching(quantity, now) : away;
  }

  private static Predicate<Situation> elapsing(@Nullable Quantity quantity, Situation now) {
    if (quantity instanceof Measure measure && measure.scale() == Measure.Scale.MINUTES) {
      return later -> later.seconds() - now.seconds() >= 60.0 * measure.amount();
    } else if (quantity instanceof Measure measure && measure.scale() == Measure.Scale.MILES) {
      return new Odometer(now.place(), measure.amount());
    }
    throw unknown();
  }

  private static Predicate<Situation> crossingZero(
      ToDoubleFunction<Situation> gap, double tolerance, Situation now) {
    double side = Math.signum(gap.applyAsDouble(now));
    return later -> side * gap.applyAsDouble(later) < tolerance;
  }

  private static Unable unknown() {
    return Unable.untold("that condition is not simulated");
  }

  /** Over a fix, or abeam if the turn or a later clearance cuts it off. */
  private static final class Passage implements Predicate<Situation> {
    private static final double OVERHEAD_MILES = 0.3;
    private static final double NEAR_MILES = 5;

    private final Fix fix;
    private @Nullable Place at;
    private boolean wasOnRoute;
    private boolean wasAhead;

    Passage(Fix fix) {
      this.fix = fix;
    }

    @Override
    public boolean test(Situation now) {
      boolean dropped = wasOnRoute && !now.route().contains(fix);
      wasOnRoute |= now.route().contains(fix);
      at = now.chart().fixes().getOrDefault(fix, at);
      Aircraft.State state = now.aircraft().state();
      if (at == null || state.place() == null || state.heading() == null) {
        if (!wasOnRoute) {
          throw Unable.untold("the simulator does not tell when " + fix.name() + " is passed");
        }
        return dropped;
      }
      double miles = Earth.miles(now.place(), at);
      if (miles < OVERHEAD_MILES) {
        return true;
      }
      boolean ahead = Math.abs(now.turnTo(at)) < 90;
      wasAhead |= ahead;
      return wasAhead && !ahead && (dropped || miles < NEAR_MILES);
    }
  }

  /**
   * Reaching a value, or if a later clearance has replaced it, settling on that. The traffic may
   * show the clearance before it for a while yet, and settling on that one must not count.
   */
  private static final class Settling implements Predicate<Situation> {
    private final Predicate<Situation> isReached;
    private final Predicate<Situation> isCleared;
    private boolean wasCleared;

    Settling(Predicate<Situation> isReached, Predicate<Situation> isCleared) {
      this.isReached = isReached;
      this.isCleared = isCleared;
    }

    @Override
    public boolean test(Situation now) {
      wasCleared |= isCleared.test(now);
      return isReached.test(now) || (wasCleared && isSettled(now));
    }
  }

  private static final class Odometer implements Predicate<Situation> {
    private Place last;
    private double milesLeft;

    Odometer(Place start, double miles) {
      last = start;
      milesLeft = miles;
    }

    @Override
    public boolean test(Situation now) {
      milesLeft -= Earth.miles(last, now.place());
      last = now.place();
      return milesLeft <= 0;
    }
  }
}
