package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.atc.TaggedPhrase.Value;

/** Fills in what a phrase leaves to an earlier one, as "depart heading" leaves its fix. */
final class Ellipses {
  /** The conditions that end a command at a point, from which the next can take over. */
  private static final Set<String> ENDS = Set.of("UNTIL", "UNTIL_PASSING", "UNTIL_REACHING");

  private final List<TaggedPhrase> filled = new ArrayList<>();

  private Ellipses() {}

  /** {@code phrases} are commands, conditions and "and"s. */
  static List<TaggedPhrase> fill(List<TaggedPhrase> phrases) {
    Ellipses ellipses = new Ellipses();
    phrases.forEach(ellipses::take);
    return ellipses.filled;
  }

  private void take(TaggedPhrase phrase) {
    if (completesEarlier(phrase)) {
      return;
    } else if (takesOver(phrase)) {
      Span here = new Span(phrase.span().from(), phrase.span().from());
      filled.add(TaggedPhrase.of(Kind.CONDITION, "THEN", List.of(), here));
    }
    TaggedPhrase topic = phrase.topic();
    filled.add(
        topic != null && topic.isCommand("CROSS") ? phrase.about(whole(topic)) : whole(phrase));
  }

  /**
   * The end of "line up runway four and wait", the top of a block, a hold's pattern after its
   * level, or a hand-off's frequency.
   */
  private boolean completesEarlier(TaggedPhrase phrase) {
    TaggedPhrase last = back(1);
    TaggedPhrase earlier = back(2);
    if (phrase.has("WAIT")) {
      if (last == null || !last.isCommand("LINE_UP")) {
        throw new Refusal("\"and wait\" may change the instruction");
      }
      filled.set(filled.size() - 1, last.plus(phrase));
      return true;
    } else if (phrase.has("PATTERN")) {
      if (earlier == null
          || !earlier.isCommand("HOLD")
          || last == null
          || !last.value().isLevel()) {
        throw new Refusal("the hold has no fix");
      }
      filled.set(filled.size() - 2, earlier.plus(phrase));
      return true;
    } else if (phrase.has("THROUGH") && last != null && last.isCommand("MAINTAIN")) {
      filled.set(filled.size() - 1, last.plus(phrase).as(Kind.COMMAND, "MAINTAIN_BLOCK"));
      return true;
    } else if (phrase.isCommand("CONTACT")
        && phrase.station().isEmpty()
        && last != null
        && last.kind() == Kind.CONDITION
        && earlier != null
        && earlier.isCommand("CONTACT")
        && !earlier.hasUnit("MHz")) {
      filled.set(filled.size() - 2, earlier.plus(phrase));
      return true;
    }
    return false;
  }

  /** "Two ten knots until DIXIE, one eighty knots" leaves out its "then". */
  private boolean takesOver(TaggedPhrase phrase) {
    TaggedPhrase end = back(1);
    TaggedPhrase ended = back(2);
    return phrase.isOrder()
        && end != null
        && ENDS.contains(end.name())
        && !end.values().isEmpty()
        && ended != null
        && ended.isAkin(phrase)
        && !ended.values().equals(phrase.values());
  }

  private TaggedPhrase whole(TaggedPhrase phrase) {
    TaggedPhrase last = back(1);
    if (phrase.isCommand("CROSS") && !phrase.hasUnit("fix")) {
      return with(phrase, latest(any -> true, value -> value.unit().equals("fix")));
    } else if (phrase.isCommand("CROSS") && phrase.value().unit().equals("fix")) {
      return with(phrase, latest(TaggedPhrase::isOrder, Value::isLevel));
    } else if (phrase.isCondition("AFTER") && phrase.values().isEmpty()) {
      return with(phrase, latest(any -> true, value -> value.unit().equals("fix")));
    } else if (phrase.isCommand("HOLD") && !phrase.hasUnit("fix") && !phrase.has("HERE")) {
      Value fix = latest(TaggedPhrase::isOrder, value -> value.unit().equals("fix"));
      if (fix == null) {
        throw new Refusal("the hold has no fix");
      }
      return with(phrase, fix);
    } else if (phrase.isCondition("AT") && last != null && last.has("REACH")) {
      return phrase.as(Kind.CONDITION, "BY");
    } else if (phrase.has("IN_SIGHT")) {
      boolean isOfTraffic = filled.stream().anyMatch(Ellipses::namesTraffic);
      String subject = isOfTraffic ? "TRAFFIC_IN_SIGHT" : "FIELD_IN_SIGHT";
      return phrase.with(phrase.values(), List.of(subject), phrase.span());
    }
    boolean resumesWithTurn =
        last != null
            && last.isCommand("OWN_NAVIGATION")
            && last.hasSide()
            && last.values().isEmpty();
    return last != null && resumesWithTurn && phrase.isCommand("DIRECT_TO") && !phrase.hasSide()
        ? phrase.plus(last)
        : phrase;
  }

  private static boolean namesTraffic(TaggedPhrase phrase) {
    return phrase.isCommand("TRAFFIC") || phrase.isCommand("FOLLOW");
  }

  /** The phrase so many places back, if there is one. */
  private @Nullable TaggedPhrase back(int places) {
    return filled.size() < places ? null : filled.get(filled.size() - places);
  }

  private @Nullable Value latest(Predicate<TaggedPhrase> among, Predicate<Value> test) {
    return filled.stream()
        .filter(among)
        .flatMap(phrase -> phrase.values().stream())
        .filter(test)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  private static TaggedPhrase with(TaggedPhrase phrase, @Nullable Value value) {
    List<Value> values = new ArrayList<>(phrase.values());
    if (value != null) {
      values.add(0, value);
    }
    return phrase.with(values, phrase.qualifiers(), phrase.span());
  }
}
