package org.wilco.selection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wilco.frontend.Frames;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.StateScorer;
import org.wilco.selection.Selection.Decoded;
import org.wilco.selection.Selection.Scoring;
import org.wilco.selection.Selection.Search;

/** One state with equal unit Gaussians at 0, 1, 20 and 21, so two codewords at 0.5 and 20.5. */
class SelectionTest {
  private static final Mixtures MODEL =
      Mixtures.of(
          new MixtureShape(1, 4, 1),
          new float[] {0, 1, 20, 21},
          new float[] {1, 1, 1, 1},
          new int[] {0},
          new float[] {1, 1, 1, 1});

  private static final List<Frames> SPEECH = List.of(frames(0, 0.5f, 1, 20.5f));

  @ParameterizedTest
  @EnumSource(Search.class)
  void onlyTheGaussiansOfTheCodewordAreEvaluated(Search search) {
    Shortlists lists = Selection.count(MODEL, 2, search, SPEECH).shortlists(0, 0, Scoring.SUM);

    assertEquals(2 + 2, lists.evaluations(frames(0.2f)));
    assertEquals(Math.log(term(0.2) + term(0.8)), score(lists, 0.2f), 1e-4);
    assertEquals(Math.log(term(2) + term(3)), score(lists, 23), 1e-4);
  }

  @Test
  void bestScoringKeepsTheLargestTerm() {
    Shortlists lists =
        Selection.count(MODEL, 2, Search.FULL, SPEECH).shortlists(0, 0, Scoring.BEST);

    assertEquals(Math.log(term(0.2)), score(lists, 0.2f), 1e-4);
  }

  @Test
  void cutoffEmptiesRareListsUnlessThereIsFloor() {
    Selection selection = Selection.count(MODEL, 2, Search.FULL, SPEECH);

    assertTrue(score(selection.shortlists(1, 0, Scoring.SUM), 20.5f) <= -1000);
    assertEquals(
        Math.log(2 * term(0.5)), score(selection.shortlists(1, 2, Scoring.SUM), 20.5f), 1e-4);
  }

  @Test
  void drawsFromTheModelCanStandInForSpeech() {
    Shortlists lists = Selection.count(MODEL, 2, Search.FULL).shortlists(0, 0, Scoring.SUM);

    assertEquals(Math.log(term(0) + term(1)), score(lists, 21), 1e-4);
    assertEquals(4, lists.evaluations(frames(21)));
  }

  @Test
  void theWinnerIsTheBestWeightedGaussianOfTheDecodedState() {
    // The second state favours the Gaussian at 1 so much that it wins even at 0.2.
    Mixtures model =
        Mixtures.of(
            MODEL.shape(),
            MODEL.means(),
            MODEL.variances(),
            new int[] {0, 0},
            new float[] {1, 1, 1, 1, 1, 7, 1, 1});

    for (int state = 0; state < 2; state++) {
      List<Decoded> decoded = List.of(new Decoded(frames(0.2f), new int[] {state}));
      Shortlists lists =
          Selection.countWinners(model, 2, Search.FULL, decoded).shortlists(0, 0, Scoring.SUM);

      assertEquals(2 + 1, lists.evaluations(frames(0.2f)));
      assertEquals(Math.log(term(state == 0 ? 0.2 : 0.8)), score(lists, 0.2f), 1e-4);
      assertEquals(2, lists.evaluations(frames(21)));
    }
  }

  private static double term(double distance) {
    return Math.exp(-distance * distance / 2) / Math.sqrt(2 * Math.PI) / 4;
  }

  private static float score(Shortlists lists, float x) {
    StateScorer scorer = lists.newScorer();
    scorer.start(frames(x));
    return scorer.score(0, 0);
  }

  private static Frames frames(float... values) {
    Frames frames = new Frames(1);
    for (float value : values) {
      frames.add(new float[] {value});
    }
    return frames;
  }
}
