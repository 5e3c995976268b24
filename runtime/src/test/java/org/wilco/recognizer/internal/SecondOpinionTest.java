package org.wilco.recognizer.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Phrase;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Recognizer;
import org.wilco.search.SearchSettings;
import org.wilco.testing.Checkout;

class SecondOpinionTest {
  private static final String WORDING =
      "delta four %s three zero turn left heading three two five"
          + " descend and maintain flight level two %s zero";
  private static final String SAID = WORDING.formatted("one", "four");
  private static final String TWICE_WRONG = WORDING.formatted("nine", "five");
  private static final Audio AUDIO =
      Audio.read(Checkout.path("examples/clearance.wav")).conditioned();

  /** So that the margins here do not follow the shipped weights. */
  private static final Tuning GENEROUS =
      AcousticModel.neural()
          .phones()
          .tuning()
          .with("second-opinion.weight", 0.25)
          .with("second-opinion.most", 20);

  private static final Recognition FOUND =
      hear(Grammar.ofPhrases(List.of(phrase(SAID), phrase(TWICE_WRONG))), GENEROUS);

  private static Recognition hear(Grammar grammar, Tuning tuning) {
    AcousticModel model = AcousticModel.neural();
    return Recognizer.builder()
        .model(new AcousticModel(model.frontEnd(), model.phones().with(tuning), model.densities()))
        .grammar(grammar)
        .search(new SearchSettings(500, 1000, 5000, 500, 1, 0))
        .nbest(2)
        .build()
        .recognize(AUDIO);
  }

  private static Phrase phrase(String words) {
    return new Phrase(List.of(words), List.of(), 1);
  }

  private static Recognition withWrongAhead(double lead) {
    return Reranking.of(FOUND, each -> each.text().equals(SAID) ? 0 : lead);
  }

  @Test
  void overturnsASmallLeadOfTheWrongWords() {
    Recognition misled = withWrongAhead(1);
    assertEquals(TWICE_WRONG, misled.best().text());
    Hypothesis best = SecondOpinion.on(misled, AUDIO).best();
    assertEquals(SAID, best.text());
    assertTrue(best.posterior() > 0.7, best::toString);
  }

  @Test
  void isNotAskedAboutAHypothesisFarBehind() {
    Recognition heard = SecondOpinion.on(withWrongAhead(100), AUDIO);
    assertEquals(List.of(100.0, 0.0), heard.hypotheses().stream().map(Hypothesis::score).toList());
  }

  @Test
  void bothReadingsOfADisputeSpanTheSameStretch() {
    List<Dispute> disputes = Dispute.between(FOUND.best().path(), FOUND.hypotheses().get(1).path());
    for (Dispute each : disputes) {
      assertEquals(span(each.ours()), span(each.theirs()));
    }
    assertFalse(disputes.isEmpty());
    assertEquals(List.of(), Dispute.between(FOUND.best().path(), FOUND.best().path()));
  }

  private static List<Integer> span(List<Dispute.Phone> phones) {
    return List.of(phones.get(0).start(), phones.get(phones.size() - 1).end());
  }

  @Test
  void inClearSpeechItSaysMoreAgainstUnknownSpeech() {
    double most = GENEROUS.get("second-opinion.weight") * GENEROUS.get("second-opinion.most");
    Tuning clear =
        GENEROUS.with("second-opinion.unclear-fit", 0).with("second-opinion.unknown-cost", 500);
    assertTrue(gainOverUnknown(clear) > 2 * most);
    assertTrue(gainOverUnknown(clear.with("second-opinion.unclear-fit", 9)) < most + 0.01);
  }

  /** How far the opinion moves the right word ahead of unknown speech in its place. */
  private static double gainOverUnknown(Tuning tuning) {
    String words = SAID.replace(" ", " . ").replace("left", "(left + <GARBAGE>)");
    Recognition found = hear(Grammar.of(words), tuning);
    Recognition heard = SecondOpinion.on(Reranking.of(found, each -> 0), AUDIO);
    assertEquals(SAID, heard.best().text());
    return heard.best().score() - heard.hypotheses().get(1).score();
  }

  @Test
  void theGaussianModelDoesNotAskItself() {
    assertTrue(SecondOpinion.isWanted(AcousticModel.neural()));
    assertFalse(SecondOpinion.isWanted(AcousticModel.standard()));
  }
}
