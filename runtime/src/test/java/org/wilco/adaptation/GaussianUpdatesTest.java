package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.adaptation.Toy.A;
import static org.wilco.adaptation.Toy.B;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.wilco.model.Mixtures;

/** Boucher's three methods, and the MAP estimates of {@code auto}, on cases worked by hand. */
class GaussianUpdatesTest {
  @Test
  void rogerMovesTheWinningGaussianAShareOfTheWayToItsCache() {
    Learner roger = new RunningMeans(Toy.BASIS);
    AlignedSpeech aligned = Toy.says(A, 1, 4, 3, 0).aligned();
    Memory memory = Memory.of(aligned, Toy.BASIS, roger);
    float[] expected = Toy.MEANS.clone();
    expected[4] = 0.014f * 2;
    expected[5] = 0.014f * 2;
    assertArrayEquals(expected, ((Mixtures) roger.estimate(memory).densities()).means(), 1e-6f);

    roger.observe(aligned, memory);
    float twice = 0.986f * 0.028f + 0.014f * 2;
    assertEquals(twice, ((Mixtures) roger.estimate(memory).densities()).means()[4], 1e-6);
  }

  @Test
  void relevanceCountsTheOldMeanAsFiveFrames() {
    float[] means = Toy.says(A, 22, 1, 25, 6).meansAfter(MeanUpdate.byRelevance(Toy.BASIS));
    float[] expected = Toy.MEANS.clone();
    expected[6] = (5 * 20 + 22 + 25) / 7f;
    expected[7] = (5 * 0 + 1 + 6) / 7f;
    assertArrayEquals(expected, means, 1e-5f);
  }

  @Test
  void variancesAndWeightsHaveRelevanceCountsToo() {
    Statistics heard = Toy.says(A, -3, 0, 3, 0).statistics();
    Mixtures model = new Relevance(1, 2, Relevance.FIXED, 6).apply(Toy.MIXTURES, heard);
    assertEquals((2 * 1 + 9 + 9) / 4.0, model.variances()[4], 1e-5);
    assertEquals((2 * 1 + 0 + 0) / 4.0, model.variances()[5], 1e-5);
    assertArrayEquals(new float[] {(3 + 2) / 8f, 3 / 8f}, model.weights(A), 1e-6f);
    assertArrayEquals(Toy.MIXTURES.weights(B), model.weights(B));
  }

  @Test
  void aGaussianThatDrawsMoreThanItsShareGainsInStatesThatWereNotHeard() {
    Mixtures tied =
        Mixtures.of(
            Toy.MIXTURES.shape(), Toy.MEANS, Toy.ones(12), new int[] {0, A, A}, Toy.ones(6));
    Statistics heard = new Statistics(tied);
    heard.add(Toy.says(A, 0, 0, 0, 0).evidence(), tied, Toy.PHONES);
    Mixtures model = new Relevance(1, 1, 1, Relevance.FIXED).apply(tied, heard);
    // Each was foretold one frame; they drew two and none: (2 + 1) / (1 + 1) against 1 / (1 + 1).
    assertArrayEquals(new float[] {0.75f, 0.25f}, model.weights(B), 1e-6f);
  }

  @Test
  void regressionFindsAnAffineMapAndCarriesItToGaussiansNotHeard() {
    Toy speech = Toy.says(Toy.SIL);
    for (int g = 0; g < 4; g++) {
      speech.then(g / 2, skew(Toy.MEANS[2 * g], Toy.MEANS[2 * g + 1]));
    }
    float[] means = new Mllr(Toy.BASIS, 100, 1e-6).means(Toy.MIXTURES, speech.statistics());
    assertArrayEquals(skew(0, 40), Arrays.copyOfRange(means, 10, 12), 1e-3f);
  }

  private static float[] skew(float x, float y) {
    return new float[] {1.1f * x + 0.05f * y + 1, 0.9f * y - 2};
  }

  @Test
  void theTreeGivesPhonesTheirOwnTransformsOnceTheyHaveFramesEnough() {
    Statistics heard = Toy.sample(500, (phone, x) -> x[0] += phone == A ? 3 : 0).statistics();
    float[] split = new Mllr(Toy.BASIS, 900, 1).means(Toy.MIXTURES, heard);
    float[] global = new Mllr(Toy.BASIS, 9000, 1).means(Toy.MIXTURES, heard);
    assertEquals(3, split[4], 0.15);
    assertEquals(0, split[10], 0.15);
    assertTrue(global[4] < 2 && global[10] > 0.5, "one transform cannot move A alone");
  }

  @Test
  void oneFrameHardlyMovesTheRegression() {
    float[] means = Toy.says(A, 5, 5).meansAfter(MeanUpdate.byRegression(Toy.BASIS));
    assertArrayEquals(Toy.MEANS, means, 0.25f);
  }
}
