package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.atc.Traffic.Aircraft;

/** Tells a route to fly now from a route clearance and from a way to taxi, which sound alike. */
final class Routes {
  /** An aircraft slower than this is on the ground. */
  private static final double TAXI_KNOTS = 40;

  private Routes() {}

  /** {@code phrases} hold no fillers but "and". */
  static List<TaggedPhrase> settle(List<TaggedPhrase> phrases, @Nullable Aircraft aircraft) {
    Double speed = aircraft == null ? null : aircraft.speed();
    boolean onGround =
        speed == null ? phrases.stream().anyMatch(Routes::isOfGround) : speed < TAXI_KNOTS;
    List<TaggedPhrase> settled = new ArrayList<>();
    for (TaggedPhrase phrase : phrases) {
      int last = settled.size() - 1;
      while (last >= 0 && isLink(settled.get(last))) {
        last--;
      }
      TaggedPhrase joined = last < 0 ? null : joined(settled.get(last), phrase);
      if (joined == null) {
        settled.add(taxiIfSpelt(phrase, onGround, speed != null));
      } else {
        settled.subList(last, settled.size()).clear();
        settled.add(joined);
      }
    }
    settled.forEach(Routes::requireWhole);
    for (int at = 0; at < settled.size(); at++) {
      if (isDepartureFrequency(settled, at)) {
        settled.set(at, settled.get(at).as(Kind.COMMAND, "DEPARTURE_FREQUENCY"));
      }
    }
    return settled;
  }

  /** The grammar takes the second name in "cleared to london heathrow" for the controller's own. */
  static List<TaggedPhrase> withWholeLimits(List<TaggedPhrase> phrases) {
    List<TaggedPhrase> whole = new ArrayList<>(phrases);
    for (int at = 1; at < whole.size(); at++) {
      TaggedPhrase limit = whole.get(at - 1);
      TaggedPhrase name = whole.get(at);
      if (limit.isCommand("CLEARED_ROUTE") && limit.hasUnit("words") && name.isRemark("station")) {
        Value both = new Value("words", limit.value().text() + " " + name.station());
        whole.set(at - 1, limit.with(List.of(both), limit.qualifiers(), name.span()));
      }
    }
    return whole;
  }

  private static boolean isOfGround(TaggedPhrase phrase) {
    return phrase.station().endsWith("ground")
        || phrase.station().endsWith("apron")
        || List.of("TAXI", "VACATE", "HOLD_SHORT", "CROSS_RUNWAY", "GIVE_WAY")
            .contains(phrase.name());
  }

  private static boolean hasLimit(TaggedPhrase route) {
    return route.hasUnit("limit") || route.hasUnit("words") || route.hasUnit("name");
  }

  private static boolean isLink(TaggedPhrase phrase) {
    return phrase.kind() == Kind.AND || phrase.name().equals("THEN");
  }

  /** The one phrase that two make, if the second goes on with the route of the first. */
  private static @Nullable TaggedPhrase joined(TaggedPhrase head, TaggedPhrase next) {
    boolean isRoute = next.isCommand("OWN_NAVIGATION") || next.isCommand("CLEARED_ROUTE");
    if (head.isCommand("CLEARED_ROUTE") && (isRoute || (next.isBare() && next.hasUnit("fix")))) {
      if (hasLimit(head) && hasLimit(next) && !head.values().containsAll(next.values())) {
        throw new Refusal("two clearance limits were given");
      }
      return head.plus(next);
    } else if (head.isCommand("DIRECT_TO") && head.has("LIMIT") && isRoute) {
      List<Value> route = new ArrayList<>(head.values());
      route.add(0, new Value("limit", route.remove(route.size() - 1).text()));
      return head.as(Kind.COMMAND, "CLEARED_ROUTE").with(route, List.of(), head.span()).plus(next);
    } else if (head.isCommand("TAXI") && next.isCommand("TAXI")) {
      return head.plus(next);
    } else if (head.isCommand("DIRECT_TO") && next.has("VIA") && head.values().size() == 1) {
      // "To DIXIE via MERIT" goes to MERIT first.
      return next.plus(head);
    }
    return null;
  }

  /**
   * "Continue via kilo bravo" names taxiways: no fix in the air is spelt with two letters or four.
   */
  private static TaggedPhrase taxiIfSpelt(TaggedPhrase phrase, boolean onGround, boolean isKnown) {
    boolean isSpelt =
        !phrase.values().isEmpty()
            && Collections.frequency(phrase.qualifiers(), "SPELT") == phrase.values().size();
    if (!isSpelt || !(phrase.isCommand("OWN_NAVIGATION") || phrase.has("OR_TAXI"))) {
      return phrase;
    }
    String letters = String.join("", phrase.values().stream().map(Value::text).toList());
    boolean mayFly = phrase.values().stream().allMatch(fix -> fix.text().length() % 2 == 1);
    if (onGround || (!isKnown && !mayFly && !phrase.isBare())) {
      List<Value> taxiways =
          letters.chars().mapToObj(c -> new Value("taxiway", Character.toString(c))).toList();
      return phrase.as(Kind.COMMAND, "TAXI").with(taxiways, phrase.qualifiers(), phrase.span());
    } else if (!isKnown && (!mayFly || phrase.has("OR_TAXI"))) {
      throw new Refusal(letters + " could be a fix or taxiways");
    }
    return phrase;
  }

  /** In a route clearance, "departure on one two four point seven" is for after take-off. */
  private static boolean isDepartureFrequency(List<TaggedPhrase> phrases, int at) {
    TaggedPhrase phrase = phrases.get(at);
    Neighbours beside = Neighbours.heard(phrases, at);
    boolean inClearance =
        phrases.stream().anyMatch(other -> other.isCommand("CLEARED_ROUTE"))
            || (phrase.has("NO_VERB") && beside.precedes(next -> next.isCommand("SQUAWK")));
    return inClearance
        && phrase.isCommand("CONTACT")
        && phrase.hasUnit("MHz")
        && phrase.station().endsWith("departure")
        && !beside.touches(other -> other.isCondition("WHEN_AIRBORNE"));
  }

  private static void requireWhole(TaggedPhrase phrase) {
    if (!phrase.isCommand("CLEARED_ROUTE") || phrase.has("AS_FILED")) {
      return;
    }
    if (phrase.values().stream().allMatch(value -> value.unit().equals("fix"))) {
      throw new Refusal("a route clearance needs a limit or a departure");
    } else if (phrase.values().size() == 1 && phrase.hasUnit("name") && !phrase.has("AIRPORT")) {
      throw Refusal.unknownName(phrase.value().text());
    }
  }
}
