package org.wilco.simulator.remote;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Side;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Compass;

/** Writes commands as openScope's players type them. */
final class OpenScopeLines {
  /** Wherever one of these stands it starts a command, so it must never go in as a name. */
  private static final Set<String> COMMAND_WORDS =
      Set.of(
          ("a abort airac airport altitude auto c caf cancelhold clear clearedasfiled climb"
                  + " climbviasid continue cr cross cto cvs d dct del delete descend descendviastar"
                  + " direct dvs e exithold f fh fix fph h heading hold i ils kill land nohold pause"
                  + " pd rate reroute route rr sa saa sah sas sh si sid slow sp speed sq squawk sr"
                  + " star t takeoff taxi timewarp to track turn tutorial tw w wait x xh")
              .split(" "));

  private OpenScopeLines() {}

  /** The whole line; empty if openScope has no such command, or would misread a name in it. */
  static Optional<String> line(Aircraft aircraft, Command command) {
    String words = words(command, aircraft.state());
    String callsign = aircraft.callsign().code();
    return words == null || isCommandWord(callsign)
        ? Optional.empty()
        : Optional.of(callsign + " " + words);
  }

  private static @Nullable String words(Command command, Aircraft.State state) {
    if (command instanceof Lateral lateral) {
      return lateral(lateral, state);
    } else if (command instanceof Vertical vertical) {
      return vertical(vertical, state);
    } else if (command instanceof ChangeSpeed change && !change.speed().isMach()) {
      return "sp " + Translation.bounded(change.speed().amount(), change.bound(), state.speed());
    } else if (command instanceof Radio.Squawk squawk) {
      return "sq " + squawk.code();
    } else if (command instanceof Airport.ClearedApproach cleared && cleared.runway() != null) {
      boolean isIls = cleared.approach() == null || cleared.approach() == Airport.Approach.ILS;
      return isIls ? "i " + cleared.runway().name() : null;
    } else if (command instanceof Airport.UseRunway use
        && use.use() == Airport.Use.CLEARED_TAKEOFF) {
      return "cto";
    } else if (command instanceof Airport.UseRunway use
        && use.use() == Airport.Use.HOLD_SHORT
        && use.runway() != null) {
      return "taxi " + use.runway().name();
    } else if (command instanceof Advisory advisory
        && advisory.kind() == Advisory.Kind.EXPECT
        && advisory.quantity() instanceof Quantity.Runway runway) {
      return "e " + runway.name();
    } else if (command == Plain.PRESENT_HEADING) {
      return "fph";
    } else if (command == Plain.LEAVE_HOLD) {
      return "xh";
    } else if (command == Plain.PRESENT_LEVEL) {
      return level(state.altitude());
    } else if (command == Plain.PRESENT_SPEED && state.speed() != null) {
      return "sp " + Math.round(state.speed());
    }
    return null;
  }

  private static @Nullable String lateral(Lateral command, Aircraft.State state) {
    if (command instanceof Lateral.Heading heading) {
      return heading(heading.side(), heading.degrees());
    } else if (command instanceof Lateral.TurnBy turn && turn.degrees() < 100) {
      return turn(turn.side()) + turn.degrees();
    } else if (command instanceof Lateral.TurnBy turn
        && turn.degrees() < 350
        && state.heading() != null) {
      return heading(
          turn.side(),
          Compass.heading(state.heading() + Compass.turn(turn.side(), turn.degrees())));
    } else if (command instanceof Lateral.DirectTo direct && direct.then().isEmpty()) {
      return withFix("pd", direct.fix(), "");
    } else if (command instanceof Lateral.OwnNavigation own && own.via().size() == 1) {
      return withFix("pd", own.via().get(0), "");
    } else if (command instanceof Lateral.Hold hold && hold.fix() != null) {
      return withFix("hold", hold.fix(), holdOptions(hold));
    }
    return null;
  }

  private static @Nullable String vertical(Vertical command, Aircraft.State state) {
    if (command instanceof Vertical.ChangeLevel change) {
      return (change.way() == Vertical.Way.DESCEND ? "d " : "c ") + change.level().feet() / 100;
    } else if (command instanceof Vertical.Stop stop) {
      return stop.level() == null ? level(state.altitude()) : level((double) stop.level().feet());
    } else if (command instanceof Vertical.Via via) {
      return via.way() == Vertical.Way.CLIMB ? "cvs" : "dvs";
    } else if (command instanceof Vertical.Cross cross
        && (cross.speed() == null || !cross.speed().isMach())) {
      String level = cross.level() == null ? "" : " a" + cross.level().feet() / 100;
      return withFix(
          "x", cross.fix(), level + (cross.speed() == null ? "" : " s" + cross.speed().value()));
    }
    return null;
  }

  /** With fewer than three digits, openScope would turn by that much. */
  private static String heading(@Nullable Side side, int degrees) {
    return (side == null ? "fh " : turn(side)) + threeDigits(degrees);
  }

  private static String turn(Side side) {
    return side == Side.LEFT ? "t l " : "t r ";
  }

  private static @Nullable String level(@Nullable Double feet) {
    return feet == null ? null : "c " + Math.round(feet / 100);
  }

  private static String holdOptions(Lateral.Hold hold) {
    StringBuilder options = new StringBuilder();
    if (hold.turns() != null) {
      options.append(hold.turns() == Side.LEFT ? " left" : " right");
    }
    if (hold.leg() != null) {
      options.append(' ').append(hold.leg().amount());
      options.append(hold.leg().scale() == Measure.Scale.MILES ? "nm" : "min");
    }
    if (hold.radial() != null) {
      options.append(' ').append(threeDigits(hold.radial().amount()));
    } else if (hold.inbound() != null) {
      options.append(' ').append(threeDigits(Compass.heading(hold.inbound().amount() + 180)));
    }
    return options.toString();
  }

  private static @Nullable String withFix(String verb, Fix fix, String rest) {
    return isCommandWord(fix.name()) ? null : verb + " " + fix.name() + rest;
  }

  private static boolean isCommandWord(String name) {
    return COMMAND_WORDS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static String threeDigits(int degrees) {
    return String.format(Locale.ROOT, "%03d", degrees);
  }
}
