package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;
import org.wilco.atc.command.Plain;

/** Turns one aircraft's phrases, corrected and with their topics marked, into its commands. */
final class Instructions {
  private Instructions() {}

  /** {@code aircraft} is the one addressed, if the traffic lists it. */
  static List<Said<Command>> of(
      List<TaggedPhrase> marked, List<String> words, @Nullable Aircraft aircraft) {
    BareValues.requireNoRemarkBeside(marked);
    List<TaggedPhrase> phrases =
        new ArrayList<>(SpeedOrLevel.settle(Routes.withWholeLimits(marked), aircraft));
    phrases.removeIf(
        phrase ->
            phrase.kind() == Kind.CALLSIGN || (phrase.isFiller() && phrase.kind() != Kind.AND));
    phrases = Routes.settle(phrases, aircraft);
    phrases = BareValues.place(phrases);
    List<Said<Command>> commands = distinct(Conditions.join(Ellipses.fill(phrases)));
    List<Command> all = commands.stream().map(Said::value).toList();
    Contradictions.refuse(all);
    marked.stream()
        .filter(phrase -> phrase.kind() == Kind.REMARK)
        .forEach(
            remark -> Contradictions.refuseBeside(remark.name(), remark.span().quote(words), all));
    if (!commands.stream().allMatch(said -> isLeadIn(said.value()))) {
      commands.removeIf(said -> isLeadIn(said.value()));
    }
    return commands;
  }

  private static List<Said<Command>> distinct(List<Said<Command>> commands) {
    List<Said<Command>> distinct = new ArrayList<>();
    for (Said<Command> said : commands) {
      if (distinct.stream().noneMatch(earlier -> repeats(said.value(), earlier.value()))) {
        distinct.add(said);
      }
    }
    return distinct;
  }

  /** A command that is said again without its condition still has it. */
  private static boolean repeats(Command command, Command earlier) {
    return earlier.equals(command)
        || (earlier instanceof Conditional waiting && repeats(command, waiting.command()));
  }

  /** A bare "affirm", "disregard" or "traffic alert" only leads in to any command beside it. */
  private static boolean isLeadIn(Command command) {
    return command == Plain.DISREGARD
        || (command instanceof Advisory advisory
            && advisory.quantity() == null
            && advisory.subject() == null
            && switch (advisory.kind()) {
              case AFFIRM, NEGATIVE, ALERT, FOLLOW -> true;
              default -> false;
            });
  }
}
