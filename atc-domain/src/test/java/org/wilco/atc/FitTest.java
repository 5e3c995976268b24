package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.search.ScriptedSearch;

/** The figures are worked by hand from the Gaussians' tuning. */
class FitTest {
  private static final Set<String> PHRASEOLOGY = Set.of("turn", "left", "direct", "now", "and");
  private static final Meaning NOTHING = new Meaning(List.of(), null, List.of());

  private static Fit fit(String script) {
    Hypothesis hypothesis =
        ScriptedSearch.hypothesis(script.replace("?", PhoneNetwork.UNKNOWN_WORD), 0, 0.9);
    return new Fit(
        hypothesis, ScriptedSearch.MODEL, at -> !PHRASEOLOGY.contains(hypothesis.tokens().get(at)));
  }

  @Test
  void onlyUnusualSurpriseOrAMissingCallsignLowersTheChanceOfATransmission() {
    Fit sixPhones = fit("turn left");
    assertEquals(0.9, sixPhones.ofAll(6 * 0.6, true), 1e-9);
    assertEquals(9 / (9 + Math.exp(7 * 0.5)), sixPhones.ofAll(6 * 1.1, true), 1e-9);
    assertEquals(9 / (9 + Math.exp(2)), sixPhones.ofAll(0, false), 1e-9);
  }

  @Test
  void anAccentThatLowersEveryWordIsNoMisfit() {
    assertTrue(fit("turn/40/-6 left/40/-6 now/40/-6").ofEveryWord() > 0.999);
  }

  @Test
  void misfitAddsUpOverARunOfWordsAndFadesBetweenThem() {
    String poor = " left/40/-3";
    assertEquals(0.5, fit("turn turn turn" + poor + poor).ofEveryWord(), 1e-6);
    assertTrue(fit("turn" + poor + " turn turn turn" + poor).ofEveryWord() > 0.99);
  }

  @Test
  void aSpanAnswersOnlyForItsOwnWords() {
    Fit fit = fit("turn turn left/60/-6");
    assertTrue(fit.of(new Span(0, 2)) > 0.999);
    assertTrue(fit.of(new Span(2, 3)) < 0.001);
  }

  @Test
  void aNameGetsNoSlack() {
    assertEquals(0.5, fit("turn direct dixie/50/-3").ofEveryWord(), 1e-6);
    assertTrue(fit("turn direct now/50/-3").ofEveryWord() > 0.98);
  }

  @Test
  void theWorstNameIsTheOneInDoubt() {
    Doubt doubt = fit("turn turn direct coyle/50/-1 dixie/50/-3 left now").ofNames().orElseThrow();
    assertEquals(0.5, doubt.confidence(), 1e-6);
    assertEquals("the name that sounds like \"dixie\" is not known", doubt.reason());
    assertEquals(1, fit("turn turn left/90/-9 ?/50/-9 now").ofNames().orElseThrow().confidence());
  }

  @Test
  void unknownSpeechCountsWithTheMurmursBesideIt() {
    assertFalse(fit("turn ?/20 left and/20").isPartlyUnknown(NOTHING));
    assertTrue(fit("turn ?/20 and/20 left").isPartlyUnknown(NOTHING));
    assertTrue(fit("turn ?/20 left ?/20").isPartlyUnknown(NOTHING));
    assertTrue(fit("turn and/20 and/20 left").isPartlyUnknown(NOTHING));
  }
}
