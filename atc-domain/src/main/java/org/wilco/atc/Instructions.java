package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.Vertical;

/** Turns one aircraft's corrected phrases into its commands. */
final class Instructions {
  /** A bare flight level is a clearance only after these, or after no command at all. */
  private static final Set<String> BEFORE_BARE_LEVEL =
      Set.of(
          "RADAR_CONTACT", "OWN_NAVIGATION", "DIRECT_TO", "HEADING", "SQUAWK", "VIA", "DISREGARD");

  private Instructions() {}

  static List<Said<Command>> of(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> spoken = new ArrayList<>(phrases);
    spoken.removeIf(
        phrase ->
            phrase.kind() == Kind.CALLSIGN || (phrase.isFiller() && phrase.kind() != Kind.AND));
    List<Said<Command>> commands = Conditions.join(placeValues(markTopics(spoken)));
    List<Said<Command>> distinct = new ArrayList<>();
    for (Said<Command> said : commands) {
      if (distinct.stream().noneMatch(earlier -> earlier.value().equals(said.value()))) {
        distinct.forEach(earlier -> requireAgreement(earlier.value(), said.value()));
        distinct.add(said);
      }
    }
    if (!distinct.stream().allMatch(said -> isLeadIn(said.value()))) {
      distinct.removeIf(said -> isLeadIn(said.value()));
    }
    return distinct;
  }

  /** Makes an advisory of each command that follows "expect", "confirm" or "can you". */
  private static List<TaggedPhrase> markTopics(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> marked = new ArrayList<>();
    for (int i = 0; i < phrases.size(); i++) {
      TaggedPhrase phrase = phrases.get(i);
      if (phrase.kind() != Kind.ABOUT) {
        marked.add(phrase);
      } else if (isTopic(phrases, i + 1)) {
        marked.add(about(phrase, phrases.get(++i)));
        while (continuesTopic(phrases, i + 1)) {
          i += phrases.get(i + 1).kind() == Kind.AND ? 2 : 1;
          marked.add(about(phrase, phrases.get(i)));
        }
      } else if (phrase.name().equals("CONFIRM") && phrases.size() == 1) {
        marked.add(phrase.as(Kind.COMMAND, phrase.name()));
      } else {
        throw new Refusal("it is not clear what is asked or to be expected");
      }
    }
    return marked;
  }

  private static boolean isTopic(List<TaggedPhrase> phrases, int at) {
    return at < phrases.size()
        && (phrases.get(at).kind() == Kind.COMMAND || phrases.get(at).kind() == Kind.VALUE);
  }

  /** A topic goes on over "and", and where one phrase holds two commands. */
  private static boolean continuesTopic(List<TaggedPhrase> phrases, int at) {
    if (at < phrases.size() && phrases.get(at).kind() == Kind.AND) {
      return isTopic(phrases, at + 1);
    }
    TaggedPhrase before = phrases.get(at - 1);
    return isTopic(phrases, at)
        && (before.isCommand("OWN_NAVIGATION") || before.isCommand("EXPEDITE"));
  }

  private static TaggedPhrase about(TaggedPhrase lead, TaggedPhrase topic) {
    List<String> subject = topic.kind() == Kind.VALUE ? List.of() : List.of(topic.name());
    if (topic.isCommand("REPORT")) {
      subject = topic.qualifiers();
    }
    return lead.as(Kind.COMMAND, lead.name()).with(topic.values(), subject, topic.span());
  }

  /** Gives each value without a verb to the command that it belongs to. */
  private static List<TaggedPhrase> placeValues(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> placed = new ArrayList<>();
    TaggedPhrase runway = null;
    for (TaggedPhrase phrase : phrases) {
      TaggedPhrase before = placed.isEmpty() ? null : placed.get(placed.size() - 1);
      if (phrase.kind() != Kind.VALUE) {
        placed.add(phrase);
      } else if (before != null && (before.isCommand("AFFIRM") || before.isCommand("NEGATIVE"))) {
        placed.set(placed.size() - 1, before.with(phrase.values(), List.of(), phrase.span()));
      } else if (phrase.value().unit().equals("runway") && runway == null) {
        runway = phrase;
      } else if (phrase.value().unit().equals("FL")
          && (before == null || BEFORE_BARE_LEVEL.contains(before.name()))) {
        placed.add(phrase.as(Kind.COMMAND, "MAINTAIN"));
      } else if (phrase.value().unit().equals("fix")
          && before != null
          && before.value().isLevel()) {
        placed.add(phrase.as(Kind.COMMAND, "OWN_NAVIGATION"));
      } else {
        throw new Refusal("the value " + phrase.value().text() + " has no instruction");
      }
    }
    return runway == null ? placed : withRunway(placed, runway);
  }

  private static List<TaggedPhrase> withRunway(List<TaggedPhrase> phrases, TaggedPhrase runway) {
    List<TaggedPhrase> given = new ArrayList<>();
    for (TaggedPhrase phrase : phrases) {
      boolean lacksIt =
          phrase.kind() == Kind.COMMAND
              && (phrase.values().isEmpty() || phrase.values().equals(runway.values()))
              && Commands.command(phrase) instanceof Airport;
      given.add(
          lacksIt ? phrase.with(runway.values(), phrase.qualifiers(), runway.span()) : phrase);
    }
    if (given.equals(phrases)) {
      throw new Refusal("runway " + runway.value().text() + " has no instruction");
    }
    return given;
  }

  /** A bare "affirm", "negative" or "disregard" only leads in to any command beside it. */
  private static boolean isLeadIn(Command command) {
    return command == Plain.DISREGARD
        || (command instanceof Advisory advisory
            && advisory.quantity() == null
            && (advisory.kind() == Advisory.Kind.AFFIRM
                || advisory.kind() == Advisory.Kind.NEGATIVE));
  }

  private static void requireAgreement(Command one, Command other) {
    Object value = one.fields().get("value");
    Object otherValue = other.fields().get("value");
    String setting = setting(one);
    if (setting != null
        && setting.equals(setting(other))
        && value != null
        && otherValue != null
        && !value.equals(otherValue)) {
      throw new Refusal("two " + setting + " were given: " + value + " and " + otherValue);
    }
  }

  /** What a command sets, of the things that an aircraft can have only one of. */
  private static @Nullable String setting(Command command) {
    if (command instanceof Vertical.ChangeLevel) {
      return "levels";
    } else if (command instanceof ChangeSpeed change) {
      return change.bound() == null && !change.speed().isMach() ? "speeds" : null;
    } else if (command instanceof Lateral.Heading) {
      return "headings";
    } else if (command instanceof Radio || command instanceof Lateral.DirectTo) {
      return command.type() + " commands";
    }
    return null;
  }
}
