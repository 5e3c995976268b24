package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.atc.Traffic.Aircraft;

/**
 * Settles "maintain one sixty", which has no unit: by its size, else by the rest of the
 * transmission and the aircraft's state. Where those say nothing or disagree, it refuses.
 */
final class SpeedOrLevel {
  private enum Reading {
    SPEED,
    LEVEL
  }

  private static final int LEAST_KNOTS = 100;
  private static final int MOST_KNOTS = 320;

  /** The limit below 10,000 ft. More is not assigned on first contact or on an approach. */
  private static final int LOW_KNOTS = 250;

  private static final double LOW_FEET = 10_000;

  /** A level this near could be meant, and so could a speed. */
  private static final double NEAR_FEET = 4000;

  private static final double NEAR_KNOTS = 100;

  /** The aircraft is at the level already. */
  private static final double SAME_FEET = 300;

  private static final Set<String> ON_APPROACH =
      Set.of("CLEARED_APPROACH", "INTERCEPT", "CLEARED_TO_LAND", "CONTINUE_APPROACH");

  private static final Set<String> ON_FIRST_CONTACT = Set.of("RADAR_CONTACT", "greeting");

  private SpeedOrLevel() {}

  static List<TaggedPhrase> settle(List<TaggedPhrase> phrases, @Nullable Aircraft aircraft) {
    List<TaggedPhrase> settled = new ArrayList<>();
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      if (phrase.isCommand("MAINTAIN") && phrase.value().unit().equals("number")) {
        String digits = phrase.value().text();
        boolean isSpeed = reading(Integer.parseInt(digits), phrases, aircraft) == Reading.SPEED;
        boolean hasEnd = Neighbours.heard(phrases, at).precedes(next -> next.isCondition("UNTIL"));
        if (phrase.isBare() && !(isSpeed && hasEnd)) {
          throw Refusal.noInstruction("the value " + digits);
        }
        Value value = new Value(isSpeed ? "kt" : "FL", digits);
        settled.add(
            phrase
                .as(Kind.COMMAND, isSpeed ? "SPEED" : "MAINTAIN")
                .with(List.of(value), phrase.qualifiers(), phrase.span()));
      } else {
        settled.add(phrase);
      }
    }
    return settled;
  }

  private static Reading reading(
      int number, List<TaggedPhrase> phrases, @Nullable Aircraft aircraft) {
    if (number < LEAST_KNOTS || number > MOST_KNOTS) {
      return Reading.LEVEL;
    }
    List<Reading> hints = new ArrayList<>();
    boolean inSteps = phrases.stream().anyMatch(SpeedOrLevel::delays);
    phrases.forEach(phrase -> hint(number, phrase, inSteps).ifPresent(hints::add));
    Optional.ofNullable(aircraft).flatMap(state -> hint(number, state)).ifPresent(hints::add);
    if (hints.stream().distinct().count() != 1) {
      throw new Refusal(number + " could be a speed or a flight level");
    }
    return hints.get(0);
  }

  private static boolean delays(TaggedPhrase phrase) {
    return phrase.kind() == Kind.CONDITION
        && (List.of("THEN", "AT", "AFTER", "WHEN_READY").contains(phrase.name())
            || endsOnFinal(phrase));
  }

  private static boolean endsOnFinal(TaggedPhrase phrase) {
    return phrase.isCondition("UNTIL")
        && (phrase.hasUnit("NM") || List.of("OM", "FAF").contains(phrase.value().text()));
  }

  /**
   * {@code inSteps} if some command waits, so that two levels or two speeds may follow each other.
   */
  private static Optional<Reading> hint(int number, TaggedPhrase other, boolean inSteps) {
    if (other.isOrder() && other.values().contains(new Value("FL", Integer.toString(number)))) {
      return Optional.of(Reading.LEVEL);
    }
    boolean setsLevel =
        other.isOrder()
            && other.value().isLevel()
            && !other.value().unit().equals("number")
            && !other.isCommand("CROSS")
            && !inSteps;
    if (setsLevel
        || (number <= LOW_KNOTS && (endsOnFinal(other) || ON_APPROACH.contains(other.name())))) {
      return Optional.of(Reading.SPEED);
    } else if (TaggedPhrase.SPEEDS.contains(other.name()) && other.hasUnit("kt") && !inSteps) {
      return Optional.of(Reading.LEVEL);
    } else if (other.name().equals("WHEN_REACHING") && other.values().isEmpty()) {
      return Optional.of(Reading.LEVEL);
    } else if (number > LOW_KNOTS
        && (other.isAboutLevel() || ON_FIRST_CONTACT.contains(other.name()))) {
      return Optional.of(Reading.LEVEL);
    }
    return Optional.empty();
  }

  private static Optional<Reading> hint(int number, Aircraft state) {
    Double altitude = state.altitude();
    Double speed = state.speed();
    if (altitude == null) {
      return Optional.empty();
    }
    double feetAway = Math.abs(100.0 * number - altitude);
    boolean fitsSpeed = speed == null || Math.abs(number - speed) <= NEAR_KNOTS;
    if (feetAway <= SAME_FEET || (feetAway <= NEAR_FEET && !fitsSpeed)) {
      return Optional.of(Reading.LEVEL);
    }
    boolean isFar =
        altitude <= LOW_FEET ? number <= LOW_KNOTS && feetAway > NEAR_FEET : feetAway > LOW_FEET;
    return isFar && fitsSpeed ? Optional.of(Reading.SPEED) : Optional.empty();
  }
}
