package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Plain;

/** Turns one aircraft's phrases, corrected and with their topics marked, into its commands. */
final class Instructions {
  private Instructions() {}

  /** {@code aircraft} is the one addressed, if the traffic lists it. */
  static List<Said<Command>> of(List<TaggedPhrase> marked, @Nullable Aircraft aircraft) {
    BareValues.requireNoRemarkBeside(marked);
    List<TaggedPhrase> phrases = new ArrayList<>(SpeedOrLevel.settle(marked, aircraft));
    phrases.removeIf(
        phrase ->
            phrase.kind() == Kind.CALLSIGN || (phrase.isFiller() && phrase.kind() != Kind.AND));
    phrases = Routes.settle(phrases, aircraft);
    phrases = BareValues.place(phrases);
    List<Said<Command>> commands = distinct(Conditions.join(withImplied(phrases)));
    Contradictions.refuse(commands.stream().map(Said::value).toList());
    if (!commands.stream().allMatch(said -> isLeadIn(said.value()))) {
      commands.removeIf(said -> isLeadIn(said.value()));
    }
    return commands;
  }

  /**
   * Fills in what a phrase leaves to an earlier one: the fix of "depart heading" and of a second
   * crossing restriction, the side of a direct, and the subject of "report in sight".
   */
  private static List<TaggedPhrase> withImplied(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> filled = new ArrayList<>();
    Value fix = null;
    String inSight = "FIELD_IN_SIGHT";
    for (TaggedPhrase phrase : phrases) {
      TaggedPhrase topic = phrase.topic();
      boolean lacksFix =
          (phrase.isCommand("CROSS") && !phrase.hasUnit("fix"))
              || (phrase.name().equals("AFTER") && phrase.values().isEmpty());
      if (lacksFix && fix != null) {
        filled.add(withFix(phrase, fix));
      } else if (topic != null
          && topic.isCommand("CROSS")
          && !topic.hasUnit("fix")
          && fix != null) {
        filled.add(phrase.about(withFix(topic, fix)));
      } else if (phrase.isCommand("DIRECT_TO") && !phrase.hasSide() && resumesWithTurn(filled)) {
        filled.add(phrase.plus(filled.get(filled.size() - 1)));
      } else if (phrase.has("IN_SIGHT")) {
        filled.add(phrase.with(phrase.values(), List.of(inSight), phrase.span()));
      } else {
        filled.add(phrase);
      }
      for (Value value : phrase.values()) {
        fix = value.unit().equals("fix") ? value : fix;
      }
      inSight = phrase.isCommand("TRAFFIC") ? "TRAFFIC_IN_SIGHT" : inSight;
    }
    return filled;
  }

  private static boolean resumesWithTurn(List<TaggedPhrase> before) {
    TaggedPhrase last = before.isEmpty() ? null : before.get(before.size() - 1);
    return last != null
        && last.isCommand("OWN_NAVIGATION")
        && last.hasSide()
        && last.values().isEmpty();
  }

  private static TaggedPhrase withFix(TaggedPhrase phrase, Value fix) {
    List<Value> values = new ArrayList<>(phrase.values());
    values.add(0, fix);
    return phrase.with(values, phrase.qualifiers(), phrase.span());
  }

  private static List<Said<Command>> distinct(List<Said<Command>> commands) {
    List<Said<Command>> distinct = new ArrayList<>();
    for (Said<Command> said : commands) {
      if (distinct.stream().noneMatch(earlier -> earlier.value().equals(said.value()))) {
        distinct.add(said);
      }
    }
    return distinct;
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
