package org.wilco.atc;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Bound;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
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
          new Clash(Set.of("TAXI"), Set.of("DIRECT_TO", "HOLD", "DESCEND", "CLEARED_APPROACH")),
          new Clash(Set.of("HOLD"), Set.of("LEAVE_HOLD")),
          new Clash(Set.of("OFFSET"), Set.of("CANCEL_OFFSET")),
          new Clash(LANDINGS, LANDINGS),
          new Clash(LANDINGS, Set.of("GO_AROUND", "CANCEL_APPROACH", "CLEARED_TAKEOFF", "LINE_UP")),
          new Clash(Set.of("GO_AROUND"), Set.of("CLEARED_APPROACH", "CONTINUE_APPROACH")),
          new Clash(Set.of("CLEARED_TAKEOFF"), Set.of("CANCEL_TAKEOFF", "CLEARED_APPROACH")),
          new Clash(
              Set.of("HOLD_POSITION"),
              Set.of("CLEARED_TAKEOFF", "TAXI", "CROSS_RUNWAY", "PUSH_BACK")),
          new Clash(Set.of("SQUAWK"), Set.of("SQUAWK_STANDBY")));

  private Contradictions() {}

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
    if (earlier instanceof Conditional one && later instanceof Conditional other) {
      if (one.condition().equals(other.condition())) {
        compare(one.command(), other.command(), changesRunway);
      }
    } else if (!(earlier instanceof Conditional || later instanceof Conditional)) {
      requireOneValue(earlier, later, changesRunway);
      boolean takesBack =
          earlier.type().equals("CLEARED_APPROACH") && later.type().equals("CANCEL_APPROACH");
      if (takesBack || excludes(earlier, later) || excludes(later, earlier)) {
        throw new Refusal(
            ResultFormat.brief(earlier.fields())
                + " contradicts "
                + ResultFormat.brief(later.fields()));
      }
    }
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
    } else if (one instanceof Vertical.Expedite expedite && expedite.way() != null) {
      return (expedite.way() == Vertical.Way.CLIMB ? DOWN : UP).contains(otherType);
    } else if (one instanceof Lateral.Heading turn && otherType.equals("PRESENT_HEADING")) {
      return turn.side() != null;
    } else if (isTurn(one) && isTurn(other)) {
      return differ(its.get("qualifier"), others.get("qualifier"));
    } else if (type.equals("CLEARED_APPROACH") && otherType.equals(type)) {
      return differ(its.get("qualifier"), others.get("qualifier"))
          || differ(its.get("variant"), others.get("variant"));
    } else if (one instanceof Airport && type.equals("HOLD_SHORT")) {
      return Set.of("CLEARED_TAKEOFF", "LINE_UP", "CROSS_RUNWAY").contains(otherType)
          && !differ(its.get("value"), others.get("value"));
    } else if (one instanceof Vertical.Limit limit && other instanceof Vertical.ChangeLevel to) {
      return breaks(to.level().feet(), limit.bound(), limit.level().feet());
    } else if (one instanceof Vertical.Cross a && other instanceof Vertical.Cross b) {
      return a.fix().equals(b.fix())
          && a.level() != null
          && b.level() != null
          && breaks(b.level().feet(), a.bound(), a.level().feet());
    } else if (one instanceof ChangeSpeed limit && other instanceof ChangeSpeed to) {
      return limit.bound() != null
          && limit.bound() != to.bound()
          && limit.speed().isMach() == to.speed().isMach()
          && breaks(to.speed().amount(), limit.bound(), limit.speed().amount());
    }
    return false;
  }

  private static boolean isTurn(Command command) {
    return command instanceof Lateral.Heading || command instanceof Lateral.TurnBy;
  }

  private static boolean breaks(double value, @Nullable Bound bound, double limit) {
    return bound == null ? value != limit : bound == Bound.OR_LESS ? value > limit : value < limit;
  }

  /** What was not said differs from nothing. */
  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
