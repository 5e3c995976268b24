package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

class SlotTest {
  private static final Lexicon LEXICON = Lexicon.standard();
  private static final Grammar CALL =
      Grammar.of("$callsign . (ident {IDENT} + direct . $fix {DIRECT})");
  private static final Grammar DELTA =
      Grammar.ofPhrases(
          List.of(
              new Phrase(List.of("delta", "one"), List.of("DAL1"), 3),
              Phrase.of("delta one two", "DAL12")));

  @Test
  void aFillingBringsItsTagsAndCosts() {
    Grammar filled = CALL.fill(Map.of("callsign", DELTA, "unknown", DELTA));
    Parse.Accepted parse = (Parse.Accepted) filled.parse("Delta one ident");
    assertEquals(List.of(new Parse.Tag("DAL1", 2), new Parse.Tag("IDENT", 3)), parse.tags());
    assertEquals(-Math.log(0.75 * 0.5), parse.cost(), 1e-5);
    assertEquals(
        -Math.log(0.25 * 0.5), spoken(filled).get(List.of("delta", "one", "two", "ident")), 1e-3);
  }

  @Test
  void whatLeadsOnlyToAnOpenSlotIsNeitherExpectedNorSearched() {
    Grammar filled = CALL.fill(Map.of("callsign", DELTA));
    assertEquals(Set.of("fix"), filled.slots());
    assertEquals(List.of("ident"), ((Parse.Refused) filled.parse("delta one two")).expected());
    PhoneNetwork network = filled.network(LEXICON);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      assertFalse(
          network.word(arc) >= 0 && network.words().get(network.word(arc)).equals("direct"));
    }
  }

  @Test
  void slotsAreFilledInStagesAndAnew() {
    Grammar staged = CALL.fill(Map.of("callsign", Grammar.of("$airline . one")));
    assertEquals(Set.of("airline", "fix"), staged.slots());
    Grammar united = staged.fill(Map.of("airline", Grammar.of("united")));
    Grammar easy = united.fill(Map.of("airline", Grammar.of("easy")));
    assertEquals(Set.of(List.of("united", "one", "ident")), spoken(united).keySet());
    assertEquals(Set.of(List.of("easy", "one", "ident")), spoken(easy).keySet());
    assertTrue(easy.parse("easy one ident").accepted());
    assertFalse(easy.parse("united one ident").accepted());
  }

  @Test
  void aFillingsWordsAreNoLongerGarbage() {
    Grammar open = Grammar.of("go . <GARBAGE> + $place");
    assertTrue(open.parse("go home").accepted());
    assertFalse(open.fill(Map.of("place", Grammar.of("home"))).parse("go home").accepted());
  }

  @Test
  void aSilentFillingInALoopMakesNoCycleOfEmptyArcs() {
    Grammar filled = Grammar.of("$x* . end").fill(Map.of("x", Grammar.of("[go]")));
    assertEquals(4, spoken(filled).size());
  }

  private static Map<List<String>, Double> spoken(Grammar grammar) {
    return NetworkPaths.of(grammar.network(LEXICON), LEXICON, 4);
  }
}
