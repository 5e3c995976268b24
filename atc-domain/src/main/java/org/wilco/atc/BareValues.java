package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;

/** Gives each value without a verb to the command that it belongs to, or refuses it. */
final class BareValues {
  /** A bare flight level is a clearance only after these, or after no command at all. */
  private static final Set<String> BEFORE_LEVEL =
      Set.of(
          "RADAR_CONTACT",
          "OWN_NAVIGATION",
          "DIRECT_TO",
          "HEADING",
          "HOLD",
          "SQUAWK",
          "VIA",
          "CLEARED_ROUTE",
          "DISREGARD");

  /** The commands that take a runway which is named apart from them. */
  private static final Set<String> ON_RUNWAY =
      Set.of(
          "CLEARED_APPROACH",
          "INTERCEPT",
          "CLEARED_TAKEOFF",
          "CLEARED_TO_LAND",
          "CLEARED_TOUCH_AND_GO",
          "CLEARED_OPTION",
          "CLEARED_LOW_APPROACH",
          "CLEARED_STOP_AND_GO",
          "CONTINUE_APPROACH",
          "LINE_UP",
          "HOLD_SHORT",
          "BACKTRACK",
          "JOIN_CIRCUIT",
          "TAXI",
          "CLEARED_ROUTE",
          "GO_AROUND",
          "CANCEL_TAKEOFF");

  private BareValues() {}

  /** Drops what only says the value before it again: "one one thousand, that's eleven thousand". */
  static List<TaggedPhrase> withoutRestatements(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> kept = new ArrayList<>();
    for (TaggedPhrase phrase : phrases) {
      kept.add(phrase);
      TaggedPhrase before = Neighbours.meaningful(kept, kept.size() - 1).before();
      if (before != null && restates(phrase, before)) {
        kept.remove(kept.size() - 1);
        kept.subList(kept.lastIndexOf(before), kept.size())
            .removeIf(one -> one.kind() == Kind.IDLE);
      }
    }
    return kept;
  }

  private static boolean restates(TaggedPhrase phrase, TaggedPhrase before) {
    return phrase.isBare()
        && before.kind() == Kind.COMMAND
        && !phrase.values().isEmpty()
        && (phrase.kind() == Kind.VALUE || phrase.isAkin(before))
        && before.values().containsAll(phrase.values())
        && before.qualifiers().containsAll(phrase.qualifiers());
  }

  /** A remark or a time beside a bare level may make it a mere prospect. */
  static void requireNoRemarkBeside(List<TaggedPhrase> phrases) {
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      if (phrase.kind() == Kind.VALUE
          && phrase.value().isLevel()
          && !Neighbours.meaningful(phrases, at).follows(BareValues::isAnswer)
          && Neighbours.heard(phrases, at)
              .touches(other -> other.kind() == Kind.REMARK || other.name().equals("IN"))) {
        throw noInstruction(phrase);
      }
    }
  }

  /** {@code phrases} hold no fillers but "and". */
  static List<TaggedPhrase> place(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> placed = new ArrayList<>();
    TaggedPhrase runway = null;
    for (TaggedPhrase phrase : phrases) {
      TaggedPhrase before = placed.isEmpty() ? null : placed.get(placed.size() - 1);
      if (phrase.kind() != Kind.VALUE) {
        placed.add(phrase);
      } else if (phrase.hasUnit("runway")
          && (runway == null || runway.values().equals(phrase.values()))
          && phrases.stream().anyMatch(other -> takes(other, phrase))) {
        runway = phrase;
      } else if (before != null && isAnswer(before)) {
        placed.set(placed.size() - 1, before.with(phrase.values(), List.of(), phrase.span()));
      } else if (phrase.value().unit().equals("FL")
          && (before == null || BEFORE_LEVEL.contains(before.name()))) {
        placed.add(phrase.as(Kind.COMMAND, "MAINTAIN"));
      } else if (phrase.value().unit().equals("fix")
          && before != null
          && before.isOrder()
          && before.value().isLevel()) {
        placed.add(phrase.as(Kind.COMMAND, "OWN_NAVIGATION"));
      } else {
        throw noInstruction(phrase);
      }
    }
    TaggedPhrase named = runway;
    if (named != null) {
      placed.replaceAll(phrase -> takes(phrase, named) ? phrase.plus(named) : phrase);
    }
    return placed;
  }

  private static boolean isAnswer(TaggedPhrase phrase) {
    return phrase.isCommand("AFFIRM") || phrase.isCommand("NEGATIVE");
  }

  private static boolean takes(TaggedPhrase phrase, TaggedPhrase runway) {
    if (phrase.kind() != Kind.COMMAND || !ON_RUNWAY.contains(phrase.name())) {
      return false;
    } else if (phrase.hasUnit("runway")) {
      return phrase.values().contains(runway.values().get(0));
    }
    boolean isElsewhere =
        phrase.hasUnit("stand")
            || (phrase.isCommand("HOLD_SHORT") && phrase.hasUnit("taxiway"))
            || (phrase.isCommand("INTERCEPT") && phrase.hasUnit("fix"));
    return !isElsewhere;
  }

  private static Refusal noInstruction(TaggedPhrase phrase) {
    Value value = phrase.hasUnit("runway") ? phrase.values().get(0) : phrase.value();
    String what = value.unit().equals("runway") ? "runway " : "the value ";
    return new Refusal(what + value.text() + " has no instruction");
  }
}
