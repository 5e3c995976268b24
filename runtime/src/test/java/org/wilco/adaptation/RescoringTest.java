package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.RecognitionStream;
import org.wilco.recognizer.Recognizer;
import org.wilco.recognizer.internal.Reranking;
import org.wilco.search.SearchSettings;
import org.wilco.testing.Voice;

class RescoringTest {
  private static final AcousticModel MODEL = AcousticModel.standard();
  private static final Adaptation CONSISTENCY = Adaptation.of(MODEL, Method.CONSISTENCY, null);
  private static Audio audio;
  private static Recognition plain;

  @BeforeAll
  static void recognize(@TempDir Path folder) {
    audio = Audio.read(Voice.RMS.say("go bead beat", folder.resolve("speech.wav")));
    plain = recognizer(10).recognize(audio);
  }

  private static Recognizer recognizer(int nbest) {
    return Recognizer.builder()
        .model(MODEL)
        .grammar(Grammar.of("go . (bead + deed + bid + be) . (beat + bead + deep + peat)"))
        .search(SearchSettings.DEFAULT.withPruning(400, 60, 700).withGraphBeam(300))
        .nbest(nbest)
        .build();
  }

  @Test
  void theSameScoresGiveTheSameConfidences() {
    Recognition same = Reranking.of(plain, Hypothesis::score);
    assertEquals(plain.confidence(), same.confidence(), 1e-9);
    assertEquals(
        plain.best().words().get(2).confidence(), same.best().words().get(2).confidence(), 1e-9);
  }

  @Test
  void aRunnerUpThatWinsByFarIsAcceptedAndSoAreItsWords() {
    Hypothesis second = plain.hypotheses().get(1);
    assertTrue(second.confidence() < 0.5);
    Recognition turned = Reranking.of(plain, each -> each.score() + (each == second ? 500 : 0));
    assertEquals(second.text(), turned.best().text());
    assertEquals(second.inGrammar(), turned.confidence(), 1e-6);
    assertEquals(Optional.empty(), turned.rejection());
    assertTrue(turned.best().words().stream().allMatch(word -> word.posterior() > 0.99));
    assertTrue(turned.hypotheses().get(1).confidence() < 1e-6);
  }

  @Test
  void aRivalThatDrawsLevelRefusesTheBest() {
    Hypothesis second = plain.hypotheses().get(1);
    Recognition level =
        Reranking.of(plain, each -> each == second ? plain.best().score() : each.score());
    assertTrue(level.rejection().orElseThrow().contains(second.text()));
  }

  @Test
  void consistencyChangesTheScoresAndPosteriorsFollowThem() {
    List<Hypothesis> rescored =
        recognizer(10).recognize(audio, CONSISTENCY.newProfile()).hypotheses();
    assertNotEquals(plain.best().score(), rescored.get(0).score(), 0.01);
    for (Hypothesis each : rescored) {
      assertEquals(
          0.1 * (each.score() - rescored.get(0).score()),
          Math.log(each.posterior() / rescored.get(0).posterior()),
          1e-6);
    }
  }

  @Test
  void itGetsItsRivalsFromAFileOrAStreamThatListsOnlyTheBest() {
    Recognition file = recognizer(1).recognize(audio, CONSISTENCY.newProfile());
    assertEquals(1, file.hypotheses().size());
    assertNotEquals(file.best().path().score(), file.best().score(), 0.01);
    try (RecognitionStream stream = recognizer(1).newStream(CONSISTENCY.newProfile())) {
      stream.accept(audio.samples());
      Hypothesis live = stream.finish().best();
      assertNotEquals(live.path().score(), live.score(), 0.01);
    }
  }
}
