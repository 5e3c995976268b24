package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Condition;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;

/** Joins each condition to its command. One that finds no command refuses the transmission. */
final class Conditions {
  private static final Set<String> MOVE_ON_GROUND =
      Set.of("TAXI", "CROSS_RUNWAY", "BACKTRACK", "LINE_UP", "CLEARED_TAKEOFF");

  /** These wait only for the pilot. */
  static final Set<Condition.Kind> AT_WILL =
      Set.of(Condition.Kind.WHEN_READY, Condition.Kind.WHEN_ABLE, Condition.Kind.IF_ABLE);

  private final List<TaggedPhrase> phrases;

  /** The command of each phrase; null for a condition and for "and". */
  private final List<@Nullable Said<Command>> commands = new ArrayList<>();

  private Conditions(List<TaggedPhrase> phrases) {
    this.phrases = phrases;
    for (TaggedPhrase phrase : phrases) {
      boolean isCommand = phrase.kind() == Kind.COMMAND;
      commands.add(isCommand ? new Said<>(Commands.command(phrase), phrase.span()) : null);
    }
  }

  /** Takes commands, conditions and "and"s, and gives the commands. */
  static List<Said<Command>> join(List<TaggedPhrase> phrases) {
    Conditions joined = new Conditions(phrases);
    for (int at = 0; at < phrases.size(); at++) {
      if (phrases.get(at).kind() == Kind.CONDITION && !joined.isClosingBehind(at)) {
        joined.place(at, Commands.condition(phrases.get(at)));
      }
    }
    List<Said<Command>> all = new ArrayList<>();
    for (Said<Command> said : joined.commands) {
      if (said != null) {
        all.add(said);
      }
    }
    return all;
  }

  /** A conditional line-up says "behind" once more at its end. */
  private boolean isClosingBehind(int at) {
    return phrases.get(at).name().equals("BEHIND")
        && phrases.get(at).values().isEmpty()
        && command(at - 1) instanceof Conditional waiting
        && waiting.condition().kind() == Condition.Kind.BEHIND;
  }

  private void place(int at, Condition condition) {
    int previous = at - 1;
    while (previous >= 0 && phrases.get(previous).kind() == Kind.CONDITION) {
      previous--;
    }
    Command before = command(previous);
    Command after = command(at + 1);
    if (phrases.get(at).mood() == Mood.VERBLESS
        && (!isSpeed(previous) || phrases.get(at).hasUnit("kt"))) {
      // "To DIXIE" ends a speed, but after a level it might be a route; to another speed, a range.
      throw new Refusal("a condition has no instruction");
    } else if (condition.kind() == Condition.Kind.BY && before != null) {
      attach(at, condition, levelUpTo(previous));
    } else if (condition.kind() == Condition.Kind.THEN) {
      boolean waitsAlready =
          at + 2 < phrases.size() && phrases.get(at + 2).name().equals("AT_CHANGEOVER");
      if (before != null && !before.isAdvisory() && after != null && !waitsAlready) {
        for (int next = at + 1; next > 0; next = restOfOrder(condition, at + 1, next)) {
          attach(at, condition, next);
        }
      }
    } else if (phrases.get(at).has("THROUGH") && before != null && !lasts(phrases.get(previous))) {
      throw Refusal.unclear("\"through\"", "ends the instruction or starts one");
    } else if (before != null
        && (after == null || isInside(at, previous) || looksBack(condition, before, after))) {
      attach(at, condition, previous);
      if (!condition.kind().isEnd() && previous > 0 && isSecondHalf(previous)) {
        attach(at, condition, previous - 1);
      }
    } else if (after != null) {
      // "At DIXIE turn left and descend": better to delay both than to fly one too early.
      for (int next = at + 1; command(next) != null; next = alsoGoverned(condition, at + 1, next)) {
        attach(at, condition, next);
      }
    } else {
      throw new Refusal("a condition has no instruction");
    }
  }

  /** The next phrase that waits with those from {@code first} to {@code last}, or -1. */
  private int alsoGoverned(Condition condition, int first, int last) {
    if (last + 1 == phrases.size()) {
      return -1;
    }
    TaggedPhrase next = phrases.get(last + 1);
    boolean needsNoAnd =
        switch (condition.kind()) {
          case IF_GOING_AROUND -> next.steers() || next.isCommand("CONTACT");
          case BEHIND -> MOVE_ON_GROUND.contains(next.name());
          default -> false;
        };
    if (next.kind() == Kind.AND) {
      return last + 2;
    }
    return needsNoAnd ? last + 1 : restOfOrder(condition, first, last);
  }

  /** The phrase after {@code last} if it is more of the same order, or -1. */
  private int restOfOrder(Condition condition, int first, int last) {
    if (command(last + 1) == null) {
      return -1;
    }
    TaggedPhrase next = phrases.get(last + 1);
    boolean waits = !AT_WILL.contains(condition.kind());
    boolean belongs =
        phrases.subList(first, last + 1).stream()
            .anyMatch(
                part -> Compounds.completes(part, next) || (waits && Compounds.shapes(part, next)));
    return belongs ? last + 1 : -1;
  }

  /** Whether an order is kept up for a while, as a turn and a climb to a level are not. */
  private static boolean lasts(TaggedPhrase order) {
    return !order.hasSide() && !Set.of("CLIMB", "DESCEND", "DIRECT_TO").contains(order.name());
  }

  /** As in "contact tower at DIXIE, one one nine point one". */
  private boolean isInside(int condition, int command) {
    TaggedPhrase order = phrases.get(command);
    return order.isCommand("CONTACT") && order.span().holds(phrases.get(condition).span().from());
  }

  private boolean isSecondHalf(int at) {
    return Compounds.areOneMove(phrases.get(at - 1), phrases.get(at))
        && !(command(at - 1) instanceof Conditional);
  }

  private boolean isSpeed(int at) {
    return command(at) != null && TaggedPhrase.SPEEDS.contains(phrases.get(at).name());
  }

  /** "By DIXIE" is when to reach a level, also if a rate or a route was given since. */
  private int levelUpTo(int last) {
    for (int at = last; at >= 0 && !isSpeed(at); at--) {
      if (TaggedPhrase.LEVELS.contains(phrases.get(at).name())) {
        return at;
      }
    }
    return last;
  }

  /** Whether a condition between two commands belongs to the first. */
  private static boolean looksBack(Condition condition, Command before, Command after) {
    if (condition.kind() == Condition.Kind.BEHIND && !after.isAdvisory()) {
      return false;
    } else if (before.type().equals("EXPECT") || before.type().equals("STAND_BY")) {
      return after.isAdvisory() || after instanceof Radio || timesProspect(condition, before);
    } else if (before.isAdvisory() != after.isAdvisory()) {
      if (after.type().equals("EXPECT")
          && !condition.kind().isEnd()
          && !AT_WILL.contains(condition.kind())) {
        throw ofProspectOrOrder();
      }
      return after.isAdvisory();
    }
    return switch (condition.kind()) {
      case WHEN_READY -> before instanceof Vertical && !(after instanceof Vertical);
      case WHEN_ABLE, IF_ABLE ->
          after instanceof Radio
              || (before instanceof Lateral.DirectTo && !(after instanceof Lateral));
      case WHEN_REACHING -> condition.quantity() == null && before.type().equals("MAINTAIN");
      case WHEN_AIRBORNE ->
          (after.type().equals("CLEARED_TAKEOFF") && mayFollowTakeoff(before))
              || timesEarlier(condition, before);
      default -> condition.kind().isEnd() || timesEarlier(condition, before);
    };
  }

  private static boolean mayFollowTakeoff(Command command) {
    return command instanceof Radio
        || command instanceof Vertical
        || TaggedPhrase.COURSES.contains(command.type());
  }

  /**
   * A start condition is the next order's, unless it is the time of a start-up. After a hand-off,
   * which as a rule is the last thing to do, it could be either's.
   */
  private static boolean timesEarlier(Condition condition, Command before) {
    if (before instanceof Radio.Contact) {
      throw Refusal.unclear("a condition", "belongs to the hand-off or to the next instruction");
    }
    return before == Plain.START_UP && condition.kind() == Condition.Kind.AT;
  }

  /**
   * Whether a condition says when a prospect will come, and not when to fly the order after it.
   * "Expect lower after DIXIE turn left" could be either.
   */
  private static boolean timesProspect(Condition condition, Command prospect) {
    if (condition.kind().isEnd() || condition.kind() == Condition.Kind.IN) {
      return true;
    } else if (prospect instanceof Conditional
        || (prospect instanceof Advisory advisory && advisory.quantity() instanceof Runway)) {
      return false;
    } else if (condition.kind() != Condition.Kind.AT && condition.quantity() instanceof Measure) {
      return true;
    }
    throw ofProspectOrOrder();
  }

  private static Refusal ofProspectOrOrder() {
    return Refusal.unclear(
        "a condition", "belongs to what is to be expected or to the instruction");
  }

  private @Nullable Command command(int at) {
    Said<Command> said = at < 0 || at >= commands.size() ? null : commands.get(at);
    return said == null ? null : said.value();
  }

  private void attach(int from, Condition condition, int to) {
    Said<Command> said = commands.get(to);
    // An advisory moves nothing, so its first condition is enough.
    if (said != null && !(said.value() instanceof Conditional && said.value().isAdvisory())) {
      Command command =
          said.value() instanceof Conditional started && condition.kind().isEnd()
              ? new Conditional(new Conditional(started.command(), condition), started.condition())
              : new Conditional(said.value(), condition);
      commands.set(to, new Said<>(command, said.span().with(phrases.get(from).span())));
    }
  }
}
