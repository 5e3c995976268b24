package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;

/** Keeps what is said of another aircraft from the one addressed. In doubt, it refuses. */
final class OtherAircraft {
  /** The phrases that end in another aircraft's description. */
  private static final Set<String> DESCRIBE =
      Set.of("FOLLOW", "GIVE_WAY", "BEHIND", "VISUAL_SEPARATION");

  /** The orders that are given to an aircraft while another is still ahead of it. */
  private static final Set<String> IN_SEQUENCE =
      Set.of(
          "CLEARED_TO_LAND",
          "CLEARED_TOUCH_AND_GO",
          "CLEARED_OPTION",
          "CLEARED_APPROACH",
          "CONTINUE_APPROACH",
          "EXTEND_DOWNWIND",
          "CONTACT");

  private OtherAircraft() {}

  /** After traffic information, what has no verb or follows "is" is said of that traffic. */
  static List<TaggedPhrase> passOver(List<TaggedPhrase> spoken, List<String> words) {
    List<TaggedPhrase> phrases = new ArrayList<>(spoken);
    boolean afterIs = false;
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      Neighbours beside = Neighbours.meaningful(phrases, at);
      TaggedPhrase traffic = beside.before();
      boolean isInDoubt;
      if (phrase.isFiller()) {
        continue;
      } else if (namesOneAhead(phrases, at)) {
        phrases.set(at, phrase.as(Kind.REMARK, "aircraft"));
        continue;
      } else if (traffic == null || !traffic.isCommand("TRAFFIC")) {
        isInDoubt = mayBeOfOneAhead(phrase, Neighbours.heard(phrases, at));
      } else if (phrase.mood() == Mood.STATED
          || (afterIs && phrase.isOrder())
          || describes(phrase, beside)) {
        phrases.set(at, phrase.as(Kind.SKIP, ""));
        isInDoubt = false;
      } else {
        isInDoubt = mayBeOf(traffic, phrase, beside);
      }
      if (isInDoubt) {
        throw Refusal.unclear(
            phrase.span().quote(words), "is meant for the aircraft or said of its traffic");
      }
      afterIs = phrase.kind() == Kind.ABOUT && phrase.mood() == Mood.STATED;
    }
    return phrases;
  }

  /** "Number two behind a Boeing" gives the sequence, unless an order may wait for that Boeing. */
  private static boolean namesOneAhead(List<TaggedPhrase> phrases, int at) {
    return phrases.get(at).isCondition("BEHIND")
        && Neighbours.heard(phrases, at).follows(before -> before.isRemark("sequence"))
        && phrases.stream().filter(TaggedPhrase::isOrder).allMatch(OtherAircraft::needsNoGap);
  }

  private static boolean needsNoGap(TaggedPhrase order) {
    return IN_SEQUENCE.contains(order.name())
        || TaggedPhrase.SPEEDS.contains(order.name())
        || (order.kind() == Kind.VALUE && order.hasUnit("runway"));
  }

  /** A heading, a speed or a level with no verb, or a runway that no order follows. */
  private static boolean describes(TaggedPhrase phrase, Neighbours beside) {
    return phrase.isBare()
        && ((phrase.hasUnit("runway") && !beside.precedes(TaggedPhrase::isOrder))
            || phrase.isCommand("HEADING")
            || phrase.isCommand("SPEED")
            || phrase.isDigits()
            || phrase.value().isLevel());
  }

  private static boolean mayBeOf(TaggedPhrase traffic, TaggedPhrase phrase, Neighbours beside) {
    if (phrase.kind() == Kind.CONDITION) {
      return phrase.has("PASSIVE") && beside.precedes(TaggedPhrase::isOrder);
    }
    // A tower names its traffic by the runway, and goes straight on to its clearance.
    boolean isOnRadar = traffic.hasUnit("o'clock");
    return phrase.has("PASSIVE")
        || phrase.steersWithNoVerb()
        || (phrase.isBare() && phrase.hasUnit("MHz"))
        || (isOnRadar && phrase.isOrder() && phrase.name().startsWith("CLEARED_"));
  }

  /** The aircraft ahead, or number one, may as well be what the next words are about. */
  private static boolean mayBeOfOneAhead(TaggedPhrase phrase, Neighbours beside) {
    boolean isStated = phrase.isOrder() && phrase.mood() == Mood.STATED;
    if (beside.follows(before -> before.isRemark("aircraft") || DESCRIBE.contains(before.name()))) {
      return isStated || phrase.steersWithNoVerb();
    }
    return isStated && beside.follows(before -> before.isRemark("sequence"));
  }
}
