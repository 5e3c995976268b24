package org.wilco.atc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;

/** Refuses two commands that hold at the same time, and cannot both be flown. */
final class Contradictions {
  private static final Set<String> LANDINGS =
      Set.of(
          "CLEARED_TO_LAND",
          "CLEARED_TOUCH_AND_GO",
          "CLEARED_STOP_AND_GO",
          "CLEARED_LOW_APPROACH",
          "CLEARED_OPTION");

  private static final Set<String> UP = Set.of("CLIMB", "CLIMB_VIA", "RATE_OF_CLIMB");
  private static final Set<String> DOWN = Set.of("DESCEND", "DESCEND_VIA", "RATE_OF_DESCENT");

  /** The types that a remark rules out, or would change if it were passed over, by its sort. */
  private static final Map<String, Set<String>> REMARKS =
      Map.of(
          "stay", Set.of("CONTACT"),
          "unrestricted", Set.of("CLIMB_VIA", "DESCEND_VIA"),
          "holding",
              Set.of(
                  "HEADING",
                  "TURN_BY",
                  "DIRECT_TO",
                  "OWN_NAVIGATION",
                  "LEAVE_HOLD",
                  "CLEARED_APPROACH",
                  "TAXI",
                  "CROSS_RUNWAY",
                  "LINE_UP",
                  "CLEARED_TAKEOFF"));

  /** No type of the one set goes with any of the other, whatever their values. */
  private record Clash(Set<String> these, Set<String> those) {
    boolean holds(String one, String other) {
      return !one.equals(other) && these.contains(one) && those.contains(other);
    }
  }

  private static final List<Clash> CLASHES =
      List.of(
          new Clash(UP, DOWN),
          new Clash(
              Set.of("PRESENT_LEVEL"), Set.of("CLIMB", "DESCEND", "CLIMB_VIA", "DESCEND_VIA")),
          new Clash(Set.of("STOP_CLIMB"), Set.of("CLIMB", "CLIMB_VIA", "STOP_DESCENT")),
          new Clash(Set.of("STOP_DESCENT"), Set.of("DESCEND", "DESCEND_VIA")),
          new Clash(
              Set.of("REDUCE", "REDUCE_BY", "MINIMUM_SPEED", "FINAL_APPROACH_SPEED"),
              Set.of("INCREASE", "INCREASE_BY", "MAXIMUM_SPEED", "PRESENT_SPEED", "NORMAL_SPEED")),
          new Clash(Set.of("PRESENT_SPEED"), Set.of("INCREASE", "INCREASE_BY", "NORMAL_SPEED")),
          new Clash(Set.of("NORMAL_SPEED"), Set.of("SPEED")),
          new Clash(
              Set.of("HEADING", "PRESENT_HEADING", "TURN_BY"),
              Set.of("DIRECT_TO", "OWN_NAVIGATION", "HOLD")),
          new Clash(Set.of("PRESENT_HEADING"), Set.of("TURN_BY", "ORBIT")),
          new Clash(Set.of("TAXI"), Set.of("DIRECT_TO")),
          new Clash(
              Set.of("TAXI", "BACKTRACK", "LINE_UP", "CROSS_RUNWAY", "PUSH_BACK", "START_UP"),
              Set.of("HOLD", "DESCEND", "DESCEND_VIA", "CLEARED_APPROACH", "ORBIT")),
          new Clash(Set.of("HOLD"), Set.of("LEAVE_HOLD")),
          new Clash(Set.of("OFFSET"), Set.of("CANCEL_OFFSET")),
          new Clash(LANDINGS, LANDINGS),
          new Clash(LANDINGS, Set.of("GO_AROUND", "CANCEL_APPROACH", "CLEARED_TAKEOFF", "LINE_UP")),
          new Clash(LANDINGS, Set.of("ORBIT", "HOLD_POSITION", "CANCEL_LANDING")),
          new Clash(
              Set.of(
                  "CLEARED_TOUCH_AND_GO",
                  "CLEARED_STOP_AND_GO",
                  "CLEARED_LOW_APPROACH",
                  "CLEARED_OPTION",
                  "GO_AROUND"),
              Set.of("FULL_STOP")),
          new Clash(Set.of("CLEARED_TOUCH_AND_GO", "CLEARED_LOW_APPROACH"), Set.of("VACATE")),
          new Clash(Set.of("EXPEDITE"), Set.of("NORMAL_RATE")),
          new Clash(Set.of("EXPEDITE_TAXI"), Set.of("TAXI_SLOWER", "HOLD_POSITION")),
          new Clash(Set.of("GO_AROUND"), Set.of("CLEARED_APPROACH", "CONTINUE_APPROACH")),
          new Clash(Set.of("CLEARED_TAKEOFF"), Set.of("CANCEL_TAKEOFF", "CLEARED_APPROACH")),
          new Clash(
              Set.of("HOLD_POSITION"),
              Set.of("CLEARED_TAKEOFF", "TAXI", "CROSS_RUNWAY", "PUSH_BACK")),
          new Clash(Set.of("CLEARED_TO_LAND"), Set.of("CLIMB", "CLIMB_VIA", "HOLD", "PUSH_BACK")),
          new Clash(Set.of("CLEARED_TAKEOFF"), Set.of("GO_AROUND", "PUSH_BACK", "VACATE")),
          new Clash(Set.of("LINE_UP"), Set.of("GO_AROUND", "PUSH_BACK", "VACATE")),
          new Clash(Set.of("CLEARED_APPROACH"), Set.of("HOLD")),
          new Clash(Set.of("ORBIT"), Set.of("HEADING", "TURN_BY", "DIRECT_TO", "HOLD")),
          new Clash(Set.of("EXTEND_DOWNWIND"), Set.of("SHORT_APPROACH")),
          new Clash(Set.of("SQUAWK", "SQUAWK_NORMAL"), Set.of("SQUAWK_STANDBY")));

  /** These clash only in this order: "minimum speed, one six zero knots" just gives its value. */
  private static final List<Clash> TAKE_BACK =
      List.of(
          new Clash(Set.of("CLEARED_APPROACH"), Set.of("CANCEL_APPROACH")),
          new Clash(Set.of("HOLD_POSITION"), Set.of("LINE_UP", "BACKTRACK", "VACATE")),
          new Clash(Set.of("CLEARED_TAKEOFF"), Set.of("LINE_UP")),
          new Clash(
              Set.of("SPEED"),
              Set.of("MINIMUM_SPEED", "MAXIMUM_SPEED", "FINAL_APPROACH_SPEED", "PRESENT_SPEED")));

  /** The fields in which two commands of one type must agree, if both have them. */
  private static final Map<String, List<String>> AGREE =
      Map.of(
          "CLEARED_APPROACH", List.of("qualifier", "variant"),
          "DIRECT_TO", List.of("turn"),
          "HOLD", List.of("qualifier", "sector"),
          "ORBIT", List.of("qualifier"),
          "OFFSET", List.of("value", "qualifier"),
          "EXPEDITE", List.of("qualifier"),
          "MAINTAIN_BLOCK", List.of("value", "upper"),
          "JOIN_CIRCUIT", List.of("qualifier"),
          "VACATE", List.of("value", "qualifier"),
          "PUSH_BACK", List.of("qualifier"));

  private Contradictions() {}

  /** Refuses what holds from now, and does not go with a remark of this sort. */
  static void refuseBeside(String sort, String quoted, List<Command> commands) {
    for (Command command : commands) {
      if (isFree(command) && REMARKS.getOrDefault(sort, Set.of()).contains(command.type())) {
        throw new Refusal(ResultFormat.brief(command.fields()) + " contradicts " + quoted);
      }
    }
  }

  static void refuse(List<Command> commands) {
    boolean changesRunway =
        commands.stream().map(Command::type).anyMatch(Set.of("CIRCLE", "SIDESTEP")::contains);
    for (int i = 0; i < commands.size(); i++) {
      for (Command later : commands.subList(i + 1, commands.size())) {
        compare(commands.get(i), later, changesRunway);
      }
    }
  }

  private static void compare(Command earlier, Command later, boolean changesRunway) {
    Condition start = start(earlier);
    Command one = unconditional(earlier);
    Command other = unconditional(later);
    boolean together =
        start == null
            ? start(later) == null
            : start.kind() != Condition.Kind.THEN && start.equals(start(later));
    if (together) {
      requireOneValue(one, other, changesRunway);
    } else if (start == null && one.equals(other) && !one.isAdvisory() && !waitsForTurn(later)) {
      throw new Refusal(ResultFormat.brief(one.fields()) + " was given for now and for later");
    }
    // What waits only for the pilot may be flown at once.
    boolean clashes =
        together
            ? TAKE_BACK.stream().anyMatch(clash -> clash.holds(one.type(), other.type()))
                || excludes(one, other)
                || excludes(other, one)
            : isFree(earlier) && isFree(later) && (opposes(one, other) || opposes(other, one));
    if (clashes) {
      throw new Refusal(
          ResultFormat.brief(one.fields()) + " contradicts " + ResultFormat.brief(other.fields()));
    }
  }

  /** The condition that a command waits for; null if it holds from now. */
  private static @Nullable Condition start(Command command) {
    return command instanceof Conditional waiting && !waiting.condition().kind().isEnd()
        ? waiting.condition()
        : null;
  }

  private static boolean waitsForTurn(Command command) {
    Condition start = start(command);
    return start != null && start.kind() == Condition.Kind.THEN;
  }

  private static Command unconditional(Command command) {
    return command instanceof Conditional inner ? unconditional(inner.command()) : command;
  }

  private static boolean isFree(Command command) {
    Condition start = start(command);
    return start == null || Conditions.AT_WILL.contains(start.kind());
  }

  private static boolean opposes(Command one, Command other) {
    return UP.contains(one.type()) && DOWN.contains(other.type());
  }

  private static void requireOneValue(Command one, Command other, boolean changesRunway) {
    String setting = setting(one);
    Object value = one.fields().get("value");
    Object otherValue = other.fields().get("value");
    if (setting != null
        && setting.equals(setting(other))
        && !(changesRunway && setting.equals("runways"))
        && differ(value, otherValue)) {
      throw new Refusal("two " + setting + " were given: " + value + " and " + otherValue);
    }
  }

  /** What a command sets, of the things that an aircraft can have only one of. */
  private static @Nullable String setting(Command command) {
    if (command instanceof Vertical.ChangeLevel
        || command instanceof Vertical.ChangeMetricLevel
        || command instanceof Vertical.Stop) {
      return "levels";
    } else if (command instanceof ChangeSpeed change && change.bound() == null) {
      return change.speed().isMach() ? "Mach numbers" : "speeds";
    } else if (command instanceof Lateral.Heading) {
      return "headings";
    } else if (command instanceof Airport) {
      return Set.of("HOLD_SHORT", "CROSS_RUNWAY", "BACKTRACK").contains(command.type())
          ? null
          : "runways";
    } else if (command instanceof Ground.Taxi taxi && taxi.to() instanceof Quantity.Runway) {
      return "runways";
    } else if (command instanceof Radio
        || command instanceof Lateral.DirectTo
        || command instanceof Lateral.TurnBy
        || command instanceof Lateral.Hold) {
      return command.type() + " commands";
    }
    return null;
  }

  private static boolean excludes(Command one, Command other) {
    String type = one.type();
    String otherType = other.type();
    Map<String, Object> its = one.fields();
    Map<String, Object> others = other.fields();
    if (CLASHES.stream().anyMatch(clash -> clash.holds(type, otherType))) {
      return true;
    } else if (type.equals(otherType) && AGREE.containsKey(type)) {
      return AGREE.get(type).stream().anyMatch(field -> differ(its.get(field), others.get(field)));
    } else if (one instanceof Vertical.Expedite expedite && expedite.way() != null) {
      return (expedite.way() == Vertical.Way.CLIMB ? DOWN : UP).contains(otherType);
    } else if (one instanceof Lateral.Heading turn && otherType.equals("PRESENT_HEADING")) {
      return turn.side() != null;
    } else if (isTurn(one) && isTurn(other)) {
      return differ(its.get("qualifier"), others.get("qualifier"));
    } else if (one instanceof Airport && type.equals("HOLD_SHORT")) {
      Object runway = its.get("value");
      return LANDINGS.contains(otherType)
          ? runway != null && runway.equals(others.get("value"))
          : Set.of("CLEARED_TAKEOFF", "LINE_UP", "CROSS_RUNWAY").contains(otherType)
              && !differ(runway, others.get("value"));
    } else if (type.equals("CROSS_RUNWAY") && otherType.matches("LINE_UP|CLEARED_TAKEOFF")) {
      return Objects.equals(its.get("value"), others.get("value"));
    } else if (other instanceof Airport.JoinCircuit turn && type.equals("EXTEND_DOWNWIND")) {
      return turn.leg() == Airport.Leg.BASE;
    } else if (one instanceof Radio.Contact a && other instanceof Radio.Contact b) {
      return a.megahertz() == null && b.megahertz() == null && differ(a.station(), b.station());
    }
    return Allowance.of(one).stream()
        .anyMatch(own -> Allowance.of(other).stream().anyMatch(own::excludes));
  }

  private static boolean isTurn(Command command) {
    return command instanceof Lateral.Heading || command instanceof Lateral.TurnBy;
  }

  /** What was not said differs from nothing. */
  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
