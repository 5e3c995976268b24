package org.wilco.atc;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.io.Spelling;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/**
 * Refuses a transmission for a word that no phrase explains, unless it stands where it cannot
 * change an order. No list of dangerous words is ever whole, so the list is of harmless places:
 *
 * <ul>
 *   <li>before the opening callsign, which starts the sentence anew;
 *   <li>between that callsign and "radar contact" or the station's name, as a greeting or a place;
 *   <li>before "altimeter", after "contact" and after "cleared to", as a place;
 *   <li>after the frequency of a closing hand-off, or the wind of a closing runway clearance, if it
 *       is no English word, as a farewell;
 *   <li>after traffic information that no order follows.
 * </ul>
 *
 * <p>A word that the speaker broke off, typed as {@code lev=}, is harmless unless it may be a
 * digit.
 */
record StrayWords(List<String> words, Traffic traffic) {
  /** The forms of adverbs, participles and negations, which a place or a greeting seldom has. */
  private static final Pattern QUALIFIES =
      Pattern.compile(".*(ly|ed|ing|[ai]ble|n't)|(un|non|dis).*");

  private static final List<String> ENDS_OF_VALUES =
      List.of(
          ("zero one two three four five six seven eight nine niner hundred thousand left right"
                  + " center alpha bravo charlie delta echo foxtrot golf hotel india juliett kilo"
                  + " lima mike november oscar papa quebec romeo sierra tango uniform victor"
                  + " whiskey xray yankee zulu")
              .split(" "));

  private static final int LONGEST_NAME = 2;

  /** {@code phrases} are one aircraft's, with corrections applied and topics marked. */
  void check(List<TaggedPhrase> phrases, boolean addressed) {
    boolean orders = phrases.stream().anyMatch(TaggedPhrase::isOrder);
    boolean commands = orders || phrases.stream().anyMatch(one -> one.kind() == Kind.COMMAND);
    for (int at = 0; at < phrases.size(); at++) {
      TaggedPhrase phrase = phrases.get(at);
      String danger = null;
      if (phrase.kind() == Kind.UNKNOWN && !commands) {
        danger = addressed && !isGreeting(phrases, at) ? "may be an instruction" : null;
      } else if (phrase.kind() == Kind.UNKNOWN) {
        danger = addressed ? asPartOfNeighbour(phrases, at) : "may be a callsign";
        if (danger == null && orders && !standsHarmless(phrases, at)) {
          danger = "may change the instruction";
        }
      } else if (isLonePlace(phrases, at)
          || partsRadarContact(phrases, at)
          || (phrase.kind() == Kind.IDLE && linksToOrder(phrases, at))) {
        danger = "may change the instruction";
      }
      if (danger != null) {
        throw new Refusal(phrase.span().quote(words) + " is not understood, and " + danger);
      }
      phrase.values().forEach(value -> checkName(phrase, value));
    }
  }

  /** With no command to show what the transmission is, an English word may have been one. */
  private boolean isGreeting(List<TaggedPhrase> phrases, int at) {
    return Neighbours.meaningful(phrases, at).before() == null || !isEnglish(word(phrases.get(at)));
  }

  private static boolean isEnglish(String word) {
    return Lexicon.standard().lookUp(word).origin() == Lexicon.Origin.DICTIONARY;
  }

  /** "For direct DIXIE" and "you are heading two seven zero" order nothing. */
  private static boolean linksToOrder(List<TaggedPhrase> phrases, int at) {
    Neighbours beside =
        Neighbours.of(phrases, at, other -> other.kind() == Kind.SKIP || isLoneFacility(other));
    if (phrases.get(at).name().equals("except")) {
      // It belongs to a procedure only if what differs from that follows.
      return !beside.precedes(StrayWords::amendsProcedure);
    } else if (phrases.get(at).name().equals("is")) {
      // What an order is said to be, such as impossible, was not understood.
      return phrases.stream().anyMatch(TaggedPhrase::isOrder);
    } else if (phrases.get(at).name().equals("to")
        && beside.follows(one -> one.isCommand("RADAR_CONTACT") || one.isCommand("DIRECT_TO"))) {
      // "Identified, to climb flight level two seven zero" goes on with a clearance.
      return beside.precedes(TaggedPhrase::isBare);
    }
    return beside.precedes(TaggedPhrase::isOrder)
        || (beside.follows(TaggedPhrase::isBare)
            && !beside.precedes(after -> after.kind() == Kind.CALLSIGN));
  }

  /** After a small word it is no station's name: "for your information", "your final heading". */
  private static boolean isLoneFacility(TaggedPhrase phrase) {
    return phrase.isRemark("station")
        && !phrase.has("PLACE")
        && phrase.span().to() - phrase.span().from() == 1;
  }

  /** "Radar contact, long island approach" is no hand-off. */
  private boolean partsRadarContact(List<TaggedPhrase> phrases, int at) {
    return isLoneFacility(phrases.get(at))
        && word(phrases.get(at)).equals("radar")
        && Neighbours.of(phrases, at, other -> false)
            .precedes(next -> next.isCommand("CONTACT") && !next.hasUnit("MHz"));
  }

  /**
   * A controller does not sign off with the bare name of a place. By ear, it is what an unknown
   * word is most easily taken for.
   */
  private static boolean isLonePlace(List<TaggedPhrase> phrases, int at) {
    return phrases.get(at).isRemark("station")
        && phrases.get(at).has("PLACE")
        && Neighbours.heard(phrases, at).follows(TaggedPhrase::steers);
  }

  private static boolean amendsProcedure(TaggedPhrase phrase) {
    return phrase.kind() == Kind.CONDITION
        || phrase.isCommand("CROSS")
        || TaggedPhrase.LEVELS.contains(phrase.name())
        || TaggedPhrase.SPEEDS.contains(phrase.name());
  }

  /** A place that no list has is taken as typed. By ear it has no spelling, and cannot be. */
  private void checkName(TaggedPhrase phrase, Value value) {
    if (value.unit().equals("name")) {
      for (String word : value.text().split(" ", -1)) {
        boolean isLost = word.equals(PhoneNetwork.UNKNOWN_WORD) && !phrase.hasUnit("MHz");
        // Reading and Beijing are places.
        if (isLost || (QUALIFIES.matcher(word).matches() && !word.endsWith("ing"))) {
          throw Refusal.unknownName(word);
        }
      }
    }
  }

  private @Nullable String asPartOfNeighbour(List<TaggedPhrase> phrases, int at) {
    Neighbours beside = Neighbours.of(phrases, at, other -> other.kind() == Kind.AND);
    TaggedPhrase before = beside.before();
    TaggedPhrase after = beside.after();
    if (before != null && isOpenEnded(before) && mayEndValue(word(phrases.get(at)))) {
      return "may be part of " + before.span().quote(words);
    } else if (after != null && after.kind() == Kind.CALLSIGN && isOpenAtStart(after)) {
      return "may be part of " + after.span().quote(words);
    }
    return null;
  }

  private boolean standsHarmless(List<TaggedPhrase> phrases, int at) {
    String word = word(phrases.get(at));
    Neighbours beside = Neighbours.meaningful(phrases, at);
    if (word.contains("=")) {
      return true;
    } else if (beside.follows(before -> before.isCommand("TRAFFIC"))) {
      return phrases.subList(at, phrases.size()).stream().noneMatch(TaggedPhrase::isOrder);
    } else if (QUALIFIES.matcher(word).matches()
        || beside.follows(one -> one.kind() == Kind.VALUE)) {
      return false;
    } else if (beside.before() == null) {
      return beside.precedes(after -> after.kind() == Kind.CALLSIGN);
    } else if (Farewells.mayStandAt(phrases, at)
        && isAddressOnly(phrases.subList(at, phrases.size()))) {
      return !isEnglish(word);
    }
    int end = at;
    while (end < phrases.size() && phrases.get(end).kind() == Kind.UNKNOWN) {
      end++;
    }
    boolean mayBePlace = end < phrases.size() && end - at <= LONGEST_NAME;
    if (mayBePlace && phrases.get(end).isCommand("ALTIMETER")) {
      return true;
    }
    return isAddressOnly(phrases.subList(0, at))
        && (beside.precedes(after -> after.isCommand("RADAR_CONTACT"))
            || (mayBePlace && phrases.get(end).name().equals("station")));
  }

  private static boolean isAddressOnly(List<TaggedPhrase> phrases) {
    return phrases.stream().allMatch(one -> one.isFiller() || one.kind() == Kind.CALLSIGN);
  }

  /** Whether a word may be a digit or a letter that was misheard, mistyped or cut short. */
  private static boolean mayEndValue(String word) {
    String start = word.replace("=", "");
    return word.equals(PhoneNetwork.UNKNOWN_WORD)
        || ENDS_OF_VALUES.stream().anyMatch(end -> end.startsWith(start))
        || Spelling.nearest(word, ENDS_OF_VALUES).isPresent();
  }

  /** Whether one more word could have changed the phrase's last value. */
  boolean isOpenEnded(TaggedPhrase phrase) {
    String text = phrase.value().text();
    if (phrase.kind() == Kind.CALLSIGN) {
      return traffic.aircraft() == null && !text.matches("[A-Z]+[0-9][0-9A-Z]{3,}");
    }
    String lastWord = word(phrase);
    return switch (phrase.value().unit()) {
      case "FL", "number", "pressure" -> text.length() < 3 || lastWord.equals("hundred");
      case "deg", "kt" -> lastWord.equals("hundred");
      case "ft", "ft/min" -> lastWord.equals("thousand");
      case "MHz" -> text.length() < 5;
      case "mach" -> text.length() < 2;
      case "runway" -> text.matches("[0-9]+");
      default -> false;
    };
  }

  /** An unknown airline before letters would leave what looks like a registration. */
  private boolean isOpenAtStart(TaggedPhrase callsign) {
    return traffic.aircraft() == null && !callsign.value().text().matches("[A-Z]{3,}[0-9].*");
  }

  /** A phrase's last word. */
  private String word(TaggedPhrase phrase) {
    return words.get(Math.max(0, phrase.span().to() - 1));
  }
}
