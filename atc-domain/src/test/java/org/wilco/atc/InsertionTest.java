package org.wilco.atc;

import static net.jqwik.api.Arbitraries.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Conditional;

/**
 * One more word, put at every place in a valid clearance, leaves nothing to fly that it touches.
 */
class InsertionTest {
  /** {@code |} marks the places that are harmless for a word that may be a name or a greeting. */
  private static final List<String> CLEARANCES =
      List.of(
          "turn left heading two seven zero",
          "heading two seven zero",
          "climb and maintain one one thousand",
          "descend flight level two four zero when ready",
          "flight level three five zero",
          "direct dixie",
          "turn right proceed direct merit then dixie",
          "reduce speed to two one zero knots until dixie",
          "one eight zero knots",
          "cross dixie at or above eight thousand",
          "descend via the lendy six arrival",
          "hold east of dixie left turns",
          "cleared i l s runway four left approach",
          "runway two two right cleared for takeoff",
          "cleared to land runway three one left",
          "line up and wait",
          "line up runway four left and wait",
          "cross dixie at or after time one two four five",
          "vacate via papa or golf",
          "go around",
          "taxi to runway four left via alpha bravo hold short of golf",
          "push back approved",
          "squawk four five two one",
          "fly heading one one zero and descend five thousand squawk one two three four",
          "| radar contact climb flight level two one zero",
          "descend six thousand | altimeter two niner eight eight",
          "contact | tower one one niner point one two five |");

  /** Single orders that give two commands. */
  private static final List<String> COMPOUNDS =
      List.of(
          "resume own navigation direct merit",
          "expedite descent to flight level two four zero",
          "descend via the lendy six arrival except maintain one zero thousand",
          "descend five thousand at two thousand feet per minute",
          "descend flight level two four zero to cross merit at flight level two eight zero",
          "cross merit between five thousand and seven thousand",
          "turn left heading two seven zero to intercept the localizer",
          "proceed to merit hold east as published",
          "cleared i l s runway four left circle to runway three one right",
          "climb straight ahead to three thousand feet",
          "push and start approved");

  private static final List<String> DEFERRING =
      List.of("after wavey", "in two minutes", "when passing six thousand", "expect to", "can you");

  private static final List<String> NEGATING =
      List.of(
          ("not,no,never,don't,do not,unable,cancel,unless,except,if,without,maybe,later,tomorrow,"
                  + "unavailable,denied,cancelled,unapproved,possibly,not yet,stand by,wait,wrong,"
                  + "is not available,disapproved,eventually")
              .split(","));

  private static final List<String> UNKNOWN = List.of("xyzzy", "banana", "frobnicate", "soonish");

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void aNegatingWordLeavesNothingThatItCouldGovern(
      @ForAll("clearances") List<String> clearance, @ForAll("negating") String word) {
    List<String> words = words(clearance);
    for (int at = 0; at <= words.size(); at++) {
      Result result = insert(words, at, word);
      if (!(at == 0 && standsApart(word))) {
        assertEquals(List.of(), orders(result), describe(result));
      }
    }
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void anUnknownWordIsPassedOverOnlyInAHarmlessPlace(
      @ForAll("clearances") List<String> clearance, @ForAll("unknown") String word) {
    List<String> words = words(clearance);
    List<Command> meant = orders(NEW_YORK.parse(String.join(" ", words)));
    assertTrue(!meant.isEmpty(), String.join(" ", words));
    for (int at = 0; at <= words.size(); at++) {
      Result result = insert(words, at, word);
      if (!orders(result).isEmpty()) {
        assertTrue(harmless(clearance).contains(at), describe(result));
        assertEquals(values(meant), values(orders(result)), describe(result));
      }
    }
  }

  @Property(generation = GenerationMode.EXHAUSTIVE)
  void noPartOfADeferredOrderIsForNow(
      @ForAll("compounds") String order, @ForAll("deferring") String words) {
    assertEquals(2, orders(NEW_YORK.parse("delta four " + order)).size(), order);
    Result result = NEW_YORK.parse("delta four " + words + " " + order);
    assertTrue(orders(result).stream().allMatch(Conditional.class::isInstance), describe(result));
  }

  /** Before the callsign, these answer an earlier caller, and the callsign starts anew. */
  private static boolean standsApart(String word) {
    return word.equals("stand by") || word.equals("no");
  }

  private static Result insert(List<String> words, int at, String word) {
    List<String> longer = new ArrayList<>(words);
    longer.add(at, word);
    return NEW_YORK.parse(String.join(" ", longer));
  }

  private static List<String> words(List<String> clearance) {
    return clearance.stream().filter(word -> !word.equals("|")).toList();
  }

  private static Set<Integer> harmless(List<String> clearance) {
    List<Integer> places = new ArrayList<>();
    for (int at = 0; at < clearance.size(); at++) {
      if (clearance.get(at).equals("|")) {
        places.add(at - places.size());
      }
    }
    return Set.copyOf(places);
  }

  private static List<Command> orders(Result result) {
    return result.commands().stream().filter(command -> !command.isAdvisory()).toList();
  }

  /** Leaves out a station's name, of which the word may have become a part. */
  private static List<String> values(List<Command> commands) {
    return commands.stream()
        .map(command -> ResultFormat.brief(command.fields()).replaceAll("\\(station .*", ""))
        .toList();
  }

  private static String describe(Result result) {
    return result.text() + " => " + brief(result);
  }

  @Provide
  Arbitrary<List<String>> clearances() {
    return of(CLEARANCES).map(words -> List.of(("| united seven one six two " + words).split(" ")));
  }

  @Provide
  Arbitrary<String> compounds() {
    return of(COMPOUNDS);
  }

  @Provide
  Arbitrary<String> deferring() {
    return of(DEFERRING);
  }

  @Provide
  Arbitrary<String> negating() {
    return of(NEGATING);
  }

  @Provide
  Arbitrary<String> unknown() {
    return of(UNKNOWN);
  }
}
