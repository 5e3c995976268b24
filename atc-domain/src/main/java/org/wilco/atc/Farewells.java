package org.wilco.atc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.wilco.atc.TaggedPhrase.Kind;

/** The end of a transmission, where controllers take their leave and let go of the key. */
final class Farewells {
  private static final Set<String> CLOSING =
      Set.of("CONTACT", "CLEARED_TAKEOFF", "CLEARED_TO_LAND");

  private Farewells() {}

  /** After a hand-off's frequency, or after a runway clearance's wind. */
  static boolean mayStandAt(List<TaggedPhrase> phrases, int at) {
    Neighbours beside = Neighbours.meaningful(phrases, at);
    return beside.follows(before -> before.isCommand("CONTACT") && before.hasUnit("MHz"))
        || (beside.follows(before -> CLOSING.contains(before.name()))
            && Neighbours.of(phrases, at, other -> other.isFiller() && !other.isRemark("numbers"))
                .follows(before -> before.isRemark("numbers")));
  }

  /**
   * Drops a lone letter from the farewell that closes a hand-off or a runway clearance: the key was
   * let go, or the pilot has begun to answer. Straight after a value it could be that value's end.
   */
  static List<TaggedPhrase> withoutLoneLetter(List<TaggedPhrase> phrases) {
    int tail = phrases.size();
    while (tail > 0 && (phrases.get(tail - 1).isFiller() || phrases.get(tail - 1).has("LETTER"))) {
      tail--;
    }
    boolean closes =
        tail > 0
            && tail < phrases.size()
            && phrases.get(tail).isFiller()
            && CLOSING.contains(phrases.get(tail - 1).name())
            && phrases.stream().anyMatch(phrase -> phrase.kind() == Kind.CALLSIGN);
    List<TaggedPhrase> kept = new ArrayList<>(phrases);
    List<TaggedPhrase> farewell = kept.subList(tail, kept.size());
    if (closes && farewell.stream().filter(phrase -> phrase.has("LETTER")).count() == 1) {
      farewell.removeIf(phrase -> phrase.has("LETTER"));
    }
    return kept;
  }

  /** Drops the start of the opening callsign, where that was said again at the end and cut off. */
  static List<TaggedPhrase> withoutCutCallsign(List<TaggedPhrase> phrases, List<String> words) {
    int last = phrases.size() - 1;
    if (last < 0 || phrases.get(last).kind() != Kind.UNFINISHED) {
      return phrases;
    }
    List<String> cut = phrases.get(last).span().of(words);
    boolean repeats =
        phrases.stream().anyMatch(TaggedPhrase::isOrder)
            && phrases.stream().noneMatch(phrase -> phrase.kind() == Kind.CORRECTION)
            && phrases.stream()
                .filter(phrase -> phrase.kind() == Kind.CALLSIGN)
                .anyMatch(
                    callsign -> Collections.indexOfSubList(callsign.span().of(words), cut) == 0);
    return repeats ? phrases.subList(0, last) : phrases;
  }
}
