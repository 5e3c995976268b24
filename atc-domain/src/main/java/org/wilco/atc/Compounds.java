package org.wilco.atc;

import java.util.Set;

/**
 * Tells when two commands in a row are parts of one order. A condition, or a word such as "expect",
 * must then hold for both, or the second would be flown at once.
 */
final class Compounds {
  private static final Set<String> SHAPE_LEVEL = Set.of("VERTICAL_RATE", "EXPEDITE", "CROSS");

  private Compounds() {}

  /** Both begin the same move, so it makes no difference beside which a condition stands. */
  static boolean areOneMove(TaggedPhrase first, TaggedPhrase second) {
    return (first.isCommand("OWN_NAVIGATION")
            && first.values().isEmpty()
            && second.isCommand("DIRECT_TO"))
        || (first.isCommand("START_UP") && second.isCommand("PUSH_BACK"));
  }

  /** The second repeats the first, or gives it its value: "expedite climb | to five thousand". */
  static boolean completes(TaggedPhrase first, TaggedPhrase second) {
    return areOneMove(first, second)
        || (first.isAkin(second)
            && first.values().equals(second.values())
            && !shapes(first, second))
        || switch (first.name()) {
          case "EXPEDITE" -> second.isCommand("CLIMB") || second.isCommand("DESCEND");
          case "VIA", "MAINTAIN_VFR" -> second.isCommand("MAINTAIN");
          case "CROSS" -> second.isCommand("CROSS") && isAtSameFix(first, second);
          case "DIRECT_TO" -> second.has("VIA") || second.has("AS_FILED");
          case "CLEARED_ROUTE" ->
              second.isCommand("CLEARED_ROUTE") || second.isCommand("OWN_NAVIGATION");
          default -> false;
        };
  }

  /** The second says how the first is flown: "descend five thousand | at a good rate". */
  static boolean shapes(TaggedPhrase first, TaggedPhrase second) {
    String next = second.name();
    return switch (first.name()) {
      case "CLIMB", "DESCEND", "MAINTAIN" -> SHAPE_LEVEL.contains(next);
      case "VIA" -> SHAPE_LEVEL.contains(next) || TaggedPhrase.SPEEDS.contains(next);
      case "HEADING", "TURN_BY", "PRESENT_HEADING" -> next.equals("INTERCEPT");
      case "DIRECT_TO" ->
          next.equals("HOLD") || (next.equals("CROSS") && isAtSameFix(first, second));
      case "CLEARED_APPROACH" -> next.equals("CIRCLE") || next.equals("SIDESTEP");
      case "LEAVE_HOLD", "CANCEL_OFFSET" -> TaggedPhrase.COURSES.contains(next);
      case "GO_AROUND", "CANCEL_APPROACH" -> second.steers();
      case "TAXI", "CROSS_RUNWAY", "VACATE" -> next.equals("TAXI") || next.equals("CROSS_RUNWAY");
      default -> false;
    };
  }

  private static boolean isAtSameFix(TaggedPhrase first, TaggedPhrase second) {
    return second.values().stream()
        .filter(value -> value.unit().equals("fix"))
        .allMatch(first.values()::contains);
  }
}
