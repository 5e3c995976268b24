package org.wilco.simulator.remote;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/**
 * Writes the commands of a clearance as openScope's players type them, and throws {@link Unable}
 * for what the game would fly otherwise than it was said. An empty line asks nothing of the game.
 */
record OpenScopeLines(Situation now, GameFacts facts, List<Command> clearance) {
  /** Wherever one of these stands it starts a command, so it must never go in as a name. */
  private static final Set<String> COMMAND_WORDS =
      Set.of(
          ("a abort airac airport altitude auto c caf cancelhold clear clearedasfiled climb"
                  + " climbviasid continue cr cross cto cvs d dct del delete descend descendviastar"
                  + " direct dvs e exithold f fh fix fph h heading hold i ils kill land nohold pause"
                  + " pd rate reroute route rr sa saa sah sas sh si sid slow sp speed sq squawk sr"
                  + " star t takeoff taxi timewarp to track turn tutorial tw w wait x xh")
              .split(" "));

  /** The whole line, callsign first. */
  String line(Command command) {
    String words = words(command);
    return words.isEmpty() ? "" : name(now.aircraft().callsign().code()) + " " + words;
  }

  static String name(String name) {
    Unable.unless(
        !COMMAND_WORDS.contains(name.toLowerCase(Locale.ROOT)),
        name + " is a command in openScope");
    return name;
  }

  static Unable unsupported(Command command) {
    return Translation.unsupported("openScope", command);
  }

  private String words(Command command) {
    OpenScopeRunways runways = new OpenScopeRunways(now, facts, clearance);
    if (command instanceof Advisory advisory
        && advisory.kind() == Advisory.Kind.EXPECT
        && advisory.quantity() instanceof Quantity.Runway runway) {
      return now.phase().isOnGround() ? "" : "e " + facts.spelt(runway.name());
    } else if (Translation.isOnlyNoted(command)) {
      return "";
    } else if (command instanceof Radio.Squawk squawk) {
      return "sq " + squawk.code();
    } else if (command instanceof Conditional) {
      throw unsupported(command);
    }
    Unable.unless(
        !facts.isLanding() || Set.of(Axis.RUNWAY, Axis.SPEED).contains(Axis.of(command)),
        "the aircraft is landing");
    return switch (Axis.of(command)) {
      case COURSE, HOLD -> lateral(command, runways);
      case LEVEL, CROSSING, RATE, SPEED ->
          new OpenScopeProfile(now, facts, clearance).words(command);
      default -> command == Plain.LEAVE_HOLD ? "xh" : runways.words(command);
    };
  }

  private String lateral(Command command, OpenScopeRunways runways) {
    Lateral.DirectTo direct = Translation.asDirect(command);
    if (direct != null) {
      Translation.requirePlain(direct, () -> now.placeOf(direct.fix()), now);
      return direct(direct.fix());
    } else if (command instanceof Lateral.OwnNavigation) {
      boolean isOnRoute = now.cleared().heading() == null && now.cleared().approach() == null;
      return isOnRoute ? "" : direct(firstFixAhead());
    } else if (command instanceof Lateral.Hold hold && hold.fix() != null) {
      return hold(hold, hold.fix());
    }
    // A vector before the localizer is the intercept, and the game would cancel the approach.
    return vector(command) + (now.phase() == Phase.ESTABLISHED ? "" : runways.approachAgain());
  }

  private String vector(Command command) {
    if (command instanceof Lateral.Heading heading) {
      return heading(heading.side(), heading.degrees());
    } else if (command instanceof Lateral.TurnBy turn && turn.degrees() < 350) {
      Unable.unless(!now.phase().isOnGround(), "the aircraft is not airborne yet");
      double to = now.heading() + Compass.turn(turn.side(), turn.degrees());
      return turn.degrees() < 100
          ? turn(turn.side()) + turn.degrees()
          : heading(turn.side(), Compass.heading(to));
    } else if (command == Plain.PRESENT_HEADING) {
      return "fph";
    }
    throw unsupported(command);
  }

  /** Only a heading ends the game's approach clearance. */
  private String direct(Fix fix) {
    String name = name(fix.name());
    Unable.unless(now.route().contains(fix), name + " is not in the flight plan");
    return (now.cleared().approach() == null ? "" : "fph ") + "pd " + name;
  }

  private Fix firstFixAhead() {
    Unable.unless(!now.route().isEmpty(), "no route is left to resume");
    return now.route().stream()
        .filter(fix -> Unable.holds(at -> Math.abs(at.turnTo(at.placeOf(fix))) < 90, now))
        .findFirst()
        .orElse(now.route().get(0));
  }

  /** The game enters a hold only from its route, and only the first hold on it. */
  private String hold(Lateral.Hold hold, Fix fix) {
    String direct = direct(fix);
    Aircraft.Cleared cleared = now.cleared();
    boolean getsThere =
        cleared.heading() == null
            && cleared.approach() == null
            && (facts.holdFix() == null || fix.name().equals(facts.holdFix()));
    StringJoiner words = new StringJoiner(" ", getsThere ? "" : direct + " ", "");
    words.add("hold").add(fix.name());
    if (hold.turns() != null) {
      words.add(hold.turns() == Side.LEFT ? "left" : "right");
    }
    if (hold.leg() != null) {
      Unable.unless(hold.leg().amount() < 50, "the legs are too long");
      words.add(hold.leg().amount() + (hold.leg().scale() == Measure.Scale.MILES ? "nm" : "min"));
    }
    if (hold.radial() != null) {
      words.add(threeDigits(hold.radial().amount()));
    } else if (hold.inbound() != null) {
      words.add(threeDigits(hold.inbound().amount() + 180));
    } else if (hold.sector() != null) {
      words.add(threeDigits(45 * hold.sector().ordinal()));
    }
    return words.toString();
  }

  /** With fewer than three digits, openScope would turn by that much. */
  static String heading(@Nullable Side side, int degrees) {
    return (side == null ? "fh " : turn(side)) + threeDigits(degrees);
  }

  private static String turn(Side side) {
    return side == Side.LEFT ? "t l " : "t r ";
  }

  private static String threeDigits(int degrees) {
    return String.format(Locale.ROOT, "%03d", Compass.heading(degrees));
  }
}
