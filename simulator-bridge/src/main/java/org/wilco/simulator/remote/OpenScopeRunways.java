package org.wilco.simulator.remote;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.RouteClearance;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Unable;

/** The part of {@link OpenScopeLines} for departures and approaches. */
record OpenScopeRunways(Situation now, GameFacts facts, List<Command> clearance) {
  private static final Pattern APPROACH = Pattern.compile("ILS (\\d\\d[LRC]?)");

  /** The runway of the cleared approach, if there is one. */
  static @Nullable String approachRunway(Situation now) {
    Matcher approach = APPROACH.matcher(requireNonNullElse(now.cleared().approach(), ""));
    return approach.matches() ? approach.group(1) : null;
  }

  /** The words that give back an approach clearance which the line has just cancelled. */
  String approachAgain() {
    String runway = approachRunway(now);
    return runway == null ? "" : " i " + facts.spelt(runway);
  }

  String words(Command command) {
    if (command instanceof Airport.ClearedApproach cleared
        && cleared.runway() != null
        && (cleared.approach() == null || cleared.approach() == Airport.Approach.ILS)) {
      return approach(cleared.runway().name());
    } else if (command instanceof Airport.UseRunway use && use.at() == null) {
      return use(use);
    } else if (command instanceof Ground.Taxi taxi && taxi.to() instanceof Quantity.Runway runway) {
      return taxi(runway.name());
    } else if (command instanceof RouteClearance route) {
      return route(route);
    } else if (command == Plain.CANCEL_APPROACH) {
      Unable.unless(approachRunway(now) != null, "not on an approach");
      return "fph";
    } else if (command instanceof Ground.PushBack || command == Plain.START_UP) {
      Unable.unless(now.phase() == Phase.PARKED, "not at the stand");
      return "";
    }
    throw OpenScopeLines.unsupported(command);
  }

  /** The game intercepts from the last heading that it was given, however long ago that was. */
  private String approach(String runway) {
    Unable.unless(!now.phase().isOnGround(), "the aircraft is not airborne yet");
    Unable.unless(
        !facts.isLanding() || runway.equals(approachRunway(now)), "the aircraft is landing");
    Unable.unless(
        clearance.stream()
            .noneMatch(
                other -> Translation.asDirect(other) != null || other instanceof Vertical.Cross),
        "openScope begins an approach only from a heading; say \"at\" the fix");
    String spelt = facts.spelt(runway);
    Integer cleared = now.cleared().altitude();
    Unable.unless(
        cleared == null || cleared >= facts.lowestIntercept(runway),
        "the cleared level is too low for the approach");
    return (now.cleared().fix() == null ? "i " : "fph i ") + spelt;
  }

  private String use(Airport.UseRunway command) {
    String named = command.runway() == null ? null : command.runway().name();
    return switch (command.use()) {
      case CLEARED_TAKEOFF -> {
        requireDepartureRunway(named);
        yield "cto";
      }
      case HOLD_SHORT -> {
        Unable.unless(named != null || now.phase() != Phase.PARKED, "say the runway");
        Unable.unless(now.phase().compareTo(Phase.TAKING_OFF) < 0, "the aircraft has taken off");
        // Once it taxis, it crosses no runway, and stops short of its own.
        yield named != null && now.phase() == Phase.PARKED ? taxi(named) : "";
      }
      case CLEARED_TO_LAND, CONTINUE_APPROACH -> {
        String approach = approachRunway(now);
        Unable.unless(
            approach != null && (named == null || named.equals(approach)),
            "not cleared for that approach");
        yield "";
      }
      default -> throw OpenScopeLines.unsupported(command);
    };
  }

  private String taxi(String runway) {
    boolean isOnItsWay =
        (now.phase() == Phase.TAXIING || now.phase() == Phase.HOLDING_SHORT)
            && runway.equals(facts.departureRunway());
    return isOnItsWay ? "" : "taxi " + facts.spelt(runway);
  }

  private String route(RouteClearance route) {
    Unable.unless(now.phase().isOnGround(), "the aircraft is airborne");
    Unable.unless(
        now.route().containsAll(route.via())
            && !(route.limit() instanceof Fix)
            && (route.departure() == null
                || route.departure().name().equalsIgnoreCase(facts.procedure(Vertical.Way.CLIMB))),
        "only the filed route can be flown");
    requireDepartureRunway(route.runway() == null ? null : route.runway().name());
    return "caf";
  }

  private void requireDepartureRunway(@Nullable String named) {
    String own = facts.departureRunway();
    Unable.unless(
        named == null || own == null || named.equals(own), "the aircraft is for runway " + own);
  }
}
