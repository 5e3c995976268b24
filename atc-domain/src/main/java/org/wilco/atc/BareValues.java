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
          "CLEARED_ROUTE");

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
      if (before != null && restates(phrase, before) && !isTakenRunway(phrase, phrases)) {
        kept.remove(kept.size() - 1);
        kept.subList(kept.lastIndexOf(before), kept.size())
            .removeIf(one -> one.kind() == Kind.IDLE);
      }
    }
    return kept;
  }

  private static boolean restates(TaggedPhrase phrase, TaggedPhrase before) {
    if (!phrase.isBare() || before.kind() != Kind.COMMAND || phrase.values().isEmpty()) {
      return false;
    } else if (phrase.isDigits() || phrase.value().unit().equals("number")) {
      return phrase.qualifiers().isEmpty() && phrase.value().text().equals(before.value().text());
    }
    return (phrase.kind() == Kind.VALUE || phrase.isAkin(before))
        && before.values().containsAll(phrase.values())
        && before.qualifiers().containsAll(phrase.qualifiers());
  }

  /**
   * "Okay" after what has no verb may ask, and "tower frequency" only inform. A bare level may also
   * be an echo or a prospect.
   */
  static void requireNoRemarkBeside(List<TaggedPhrase> phrases) {
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      if (!phrase.isBare() || Neighbours.meaningful(phrases, at).follows(BareValues::isAnswer)) {
        continue;
      }
      Neighbours beside = Neighbours.heard(phrases, at);
      boolean isLevel = phrase.kind() == Kind.VALUE && phrase.value().isLevel();
      if ((phrase.has("NAMED") && beside.follows(other -> other.isRemark("station")))
          || (phrase.hasUnit("MHz") && beside.follows(other -> other.isRemark("")))) {
        throw Refusal.noInstruction("the frequency");
      } else if (beside.precedes(other -> other.isRemark("query"))
          || (isLevel && beside.touches(other -> other.kind() == Kind.REMARK))
          || (isLevel && (beside.touches(other -> other.isCondition("IN")) || isEcho(phrases)))) {
        throw noInstruction(phrase);
      }
    }
  }

  /** "Roger, flight level three seven zero" may only take note of a request. */
  private static boolean isEcho(List<TaggedPhrase> phrases) {
    return phrases.stream().anyMatch(phrase -> phrase.name().equals("roger"))
        && phrases.stream().noneMatch(phrase -> phrase.kind() == Kind.COMMAND);
  }

  /** {@code phrases} hold no fillers but "and". */
  static List<TaggedPhrase> place(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> placed = new ArrayList<>();
    TaggedPhrase runway = null;
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      TaggedPhrase before = placed.isEmpty() ? null : placed.get(placed.size() - 1);
      if (phrase.kind() != Kind.VALUE) {
        placed.add(phrase);
      } else if (phrase.isDigits()) {
        throw noInstruction(phrase);
      } else if (isEntry(phrase) && at + 1 < phrases.size() && entersBy(phrases.get(at + 1))) {
        placed.add(phrases.get(++at).plus(phrase));
      } else if (phrase.hasUnit("runway") && isSecondCrossing(phrases, at)) {
        placed.add(phrase.as(Kind.COMMAND, "CROSS_RUNWAY"));
      } else if (isTakenRunway(phrase, phrases)
          && (runway == null || runway.values().equals(phrase.values()))) {
        runway = phrase;
      } else if (namesRunwayToFollowTo(phrases, at)) {
        placed.add(phrase.as(Kind.COMMAND, "EXPECT"));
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

  private static boolean isTakenRunway(TaggedPhrase phrase, List<TaggedPhrase> phrases) {
    return phrase.hasUnit("runway") && phrases.stream().anyMatch(other -> takes(other, phrase));
  }

  /** "Cross runway four left and runway four right", unless "line up" or the like follows. */
  private static boolean isSecondCrossing(List<TaggedPhrase> phrases, int at) {
    return at >= 2
        && phrases.get(at - 1).kind() == Kind.AND
        && phrases.get(at - 2).isCommand("CROSS_RUNWAY")
        && !(at + 1 < phrases.size() && entersBy(phrases.get(at + 1)));
  }

  /** "Runway four left, follow the Boeing" is said on the ground and in the air alike. */
  private static boolean namesRunwayToFollowTo(List<TaggedPhrase> phrases, int at) {
    return phrases.get(at).value().unit().equals("runway")
        && Neighbours.heard(phrases, at).precedes(next -> next.isCommand("FOLLOW"));
  }

  private static boolean isEntry(TaggedPhrase phrase) {
    return phrase.hasUnit("taxiway") && !phrase.hasUnit("runway");
  }

  /** "Via kilo, line up" names the intersection first. */
  private static boolean entersBy(TaggedPhrase phrase) {
    return Set.of("LINE_UP", "CLEARED_TAKEOFF", "CROSS_RUNWAY", "BACKTRACK").contains(phrase.name())
        && !phrase.hasUnit("taxiway");
  }

  private static boolean isAnswer(TaggedPhrase phrase) {
    return phrase.isCommand("AFFIRM") || phrase.isCommand("NEGATIVE");
  }

  private static boolean takes(TaggedPhrase phrase, TaggedPhrase runway) {
    if (phrase.kind() != Kind.COMMAND || !ON_RUNWAY.contains(phrase.name()) || phrase.has("WAIT")) {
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
    return Refusal.noInstruction(phrase.values().isEmpty() ? phrase.name() : what + value.text());
  }
}
