package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.atc.Traffic.Aircraft;

/** Finds the aircraft that is spoken to. Where it could be another, it refuses. */
record Addressee(List<String> words, Traffic traffic) {
  /** The marker and the final approach fix are never ten miles away when they are named. */
  private static final Pattern DIGIT_AND_DISTANCE =
      Pattern.compile(
          "# (one # miles (?!from (the )?(outer|marker|final))|(one|two|three) # track miles)"
              .replace("#", "(" + String.join("|", TypedWords.DIGITS) + ")"));

  /** Null if no callsign was spoken, which leaves the commands to the last aircraft. */
  @Nullable Said<Callsign> of(List<TaggedPhrase> phrases) {
    Said<Callsign> found = null;
    for (TaggedPhrase phrase : phrases) {
      if (phrase.kind() == Kind.CALLSIGN) {
        Callsign callsign = resolve(phrase.value().text(), phrase.name().equals("short"));
        requireClearEnd(phrase);
        if (found == null) {
          found = new Said<>(callsign, phrase.span());
        } else if (!found.value().equals(callsign)) {
          throw new Refusal("two callsigns were given: " + found.value() + " and " + callsign);
        }
      }
    }
    if (found == null && phrases.stream().anyMatch(TaggedPhrase::isOrder)) {
      requireNoStranger(phrases);
    }
    return found;
  }

  /** "Station calling" and "traffic on final" address an aircraft that need not be the last. */
  private void requireNoStranger(List<TaggedPhrase> phrases) {
    for (TaggedPhrase phrase : phrases) {
      if (phrase.isRemark("caller")
          || (phrase.isCommand("TRAFFIC") && !phrase.hasUnit("o'clock"))) {
        throw new Refusal(phrase.span().quote(words) + " may be addressed, and has no callsign");
      } else if (phrase.isOrder()) {
        return;
      }
    }
  }

  /** "Delta one two three one five miles from DIXIE" is for DAL1231, or for DAL123. */
  private void requireClearEnd(TaggedPhrase callsign) {
    String code = callsign.value().text();
    if (!mayBeginDistance(callsign.span())) {
      return;
    }
    String shorter = code.substring(0, code.length() - 1);
    List<Aircraft> listed = traffic.aircraft();
    boolean isRival =
        listed == null
            ? code.matches("[A-Z]+[0-9]{4}")
            : listed.stream().anyMatch(other -> other.callsign().onRadio().code().equals(shorter));
    if (isRival) {
      throw new Refusal(code + " could be " + shorter + ", with the last digit in the distance");
    }
  }

  /** Whether a callsign's last word could as well be the tens of the miles that follow it. */
  private boolean mayBeginDistance(Span callsign) {
    String rest = String.join(" ", words.subList(Math.max(0, callsign.to() - 2), words.size()));
    return DIGIT_AND_DISTANCE.matcher(rest).lookingAt();
  }

  /** The aircraft that was named in full, or the only one that it could be short for. */
  private Callsign resolve(String heard, boolean isShort) {
    List<Aircraft> listed = traffic.aircraft();
    if (listed == null) {
      if (isShort) {
        throw new Refusal("the callsign " + heard + " is shortened, and there is no traffic list");
      }
      return new Callsign(heard);
    }
    List<Callsign> inFull = new ArrayList<>();
    List<Callsign> shortened = new ArrayList<>();
    for (Aircraft aircraft : listed) {
      if (aircraft.callsign().code().equals(heard)) {
        return aircraft.callsign();
      } else if (aircraft.callsign().onRadio().code().equals(heard)) {
        inFull.add(aircraft.callsign());
      } else if (aircraft.callsign().shortensTo(heard)) {
        shortened.add(aircraft.callsign());
      }
    }
    List<Callsign> candidates = inFull.isEmpty() ? shortened : inFull;
    if (candidates.isEmpty()) {
      throw new Refusal(heard + " is not on frequency");
    } else if (candidates.size() > 1) {
      throw new Refusal(heard + " could be " + candidates.get(0) + " or " + candidates.get(1));
    }
    return candidates.get(0);
  }
}
