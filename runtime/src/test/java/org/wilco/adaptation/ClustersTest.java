package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.adaptation.Toy.A;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.frontend.AffineTransform;
import org.wilco.internal.Lazy;
import org.wilco.model.Densities;

/** Hazen's chapters 5 to 7, with toy speakers who differ only in the first feature. */
class ClustersTest {
  private static final Durations TWO_FRAMES = new Durations(new float[] {2, 2, 2}, Toy.ones(3));

  /** Slow men lie at -3 and fast men at -6; slow women at 3 and fast women at 6. */
  private static final float[] PLACES = {-3, -6, 3, 6};

  private static final ClusterTree TREE =
      new ClusterTree(Toy.MIXTURES, IntStream.range(0, 4).mapToObj(ClustersTest::leaf).toList());

  /** Two speakers, at -1 and 1, for the pair of A and B. */
  private static final Consistency PAIRS =
      new Consistency(
          new AffineTransform(new float[][] {{1, 0}}, new float[1]),
          List.<float[][]>of(new float[][] {{-1, 1}, {1, 1}}),
          List.of(new Consistency.Pair(A, Toy.B, 0, 0, new float[] {0.5f, 0.5f})));

  static final Priors PRIORS =
      Priors.of(
          TREE,
          new Priors.Details(
              Collections.nCopies(4, new float[][] {{1, 0, 0}, {0.25f, 0.25f, 0.5f}, {1, 0, 0}}),
              TWO_FRAMES,
              new References(
                  IntStream.range(0, 4)
                      .mapToObj(i -> new float[] {PLACES[i], 0, PLACES[i], 0, PLACES[i], 0})
                      .toArray(float[][]::new),
                  new int[] {0, 1, 2, 3},
                  Toy.ones(6)),
              PAIRS,
              PAIRS));

  private static Cluster leaf(int i) {
    Statistics heard = Toy.sample(500, (phone, x) -> x[0] += PLACES[i]).statistics();
    return Cluster.of(0, i >= 2, i % 2 == 1, heard, Toy.MIXTURES);
  }

  private static double mix(float x, double[] weights, Densities... parts) {
    return Math.log(
        IntStream.range(0, parts.length)
            .mapToDouble(i -> weights[i] * Math.exp(Toy.score(parts[i], A, x, 0)))
            .sum());
  }

  @Test
  void theBranchIsChosenBySoundAndTheLeafByRate() {
    Learner choice = new ClusterChoice(Toy.BASIS, PRIORS);
    double[] weights = {0.25, 0.25, 0.5};
    assertEquals(
        mix(4, weights, Toy.MIXTURES, TREE.branchModel(1), TREE.leafModel(3)),
        Toy.score(Toy.says(A, 3, 0).teach(choice), A, 4, 0),
        1e-4);
    assertEquals(
        mix(-4, weights, Toy.MIXTURES, TREE.branchModel(0), TREE.leafModel(0)),
        Toy.score(Toy.says(A, -6, 0, -6, 0, -6, 0).teach(choice), A, -4, 0),
        1e-4);
  }

  @Test
  void aMediumRateTakesTheBranch() {
    Densities chosen = Toy.says(A, 3, 0, 3, 0).teach(new ClusterChoice(Toy.BASIS, PRIORS));
    double expected = mix(4, new double[] {0.25, 0.75}, Toy.MIXTURES, TREE.branchModel(1));
    assertEquals(expected, Toy.score(chosen, A, 4, 0), 1e-4);
  }

  @Test
  void mixingWeightsMaximizeTheLikelihood() {
    // (3w + 1 − w)² (w + 3 − 3w) is greatest at w = 5/6.
    float three = (float) Math.log(3);
    List<float[]> frames =
        List.of(new float[] {three, 0}, new float[] {three, 0}, new float[] {0, three});
    assertEquals(5 / 6.0, MixingWeights.counts(frames, new double[2])[0] / 3, 0.01);
  }

  @Test
  void weightingSharesTheSpeakerOutAmongTheClustersThatExplainIt() {
    Toy speech = Toy.says(A, 0, 0, 0, 0, 0, 0, 20, 0, 20, 0, 20, 0, 8, 0, 28, 0);
    Densities weighted = speech.teach(new ClusterWeighting(Toy.BASIS, TREE));
    double atRoot = Toy.score(Toy.MIXTURES, A, 0, 0);
    assertEquals(atRoot + Math.log(6 / 8.0), Toy.score(weighted, A, 0, 0), 0.05);
    assertTrue(Toy.score(weighted, A, 7, 0) > Toy.score(Toy.MIXTURES, A, 7, 0) + 20);
    assertTrue(Toy.score(weighted, A, 7, 0) > Toy.score(weighted, A, -7, 0) + 3);
  }

  private static List<Token> tokens(float a, float b) {
    return List.of(
        new Token(Toy.B, 1, 1, new float[] {b, 9}), new Token(A, 1, 1, new float[] {a, 9}));
  }

  @Test
  void consistencyIsTheMutualInformationOfEachPair() {
    // At 1, the two speakers' likelihoods are as 1 to q.
    double q = Math.exp(-2);
    double apart = Math.pow((1 + q) / 2, 2);
    assertEquals(Math.log((1 + q * q) / 2 / apart), PAIRS.score(tokens(1, 1)), 1e-6);
    assertEquals(Math.log(q / apart), PAIRS.score(tokens(1, -1)), 1e-6);
    assertEquals(0, PAIRS.score(tokens(0, 1)), 1e-6);
    assertEquals(0, PAIRS.score(tokens(1, 1).subList(0, 1)));
  }

  @Test
  void theWholeSystemCentresAnUnheardPhoneOnTheSpeaker() {
    AlignedSpeech aligned = Toy.says(A, 5, 0, 25, 0).then(A, 5, 0, 25, 0).aligned();
    Densities adapted =
        new Instantaneous(Toy.BASIS, PRIORS)
            .provisional(aligned, Toy.BASIS)
            .orElseThrow()
            .densities();
    double[] scores =
        IntStream.range(0, 10).mapToDouble(x -> Toy.score(adapted, Toy.B, x, 40)).toArray();
    assertEquals(5, Matrices.best(scores, 0, scores.length));
  }

  @Test
  void autoGoesFromTheNearestClusterToTheSpeaker() {
    Learner auto = new Combined(Toy.BASIS, new Lazy<>(() -> Optional.of(PRIORS)));
    float cluster = TREE.branchModel(1).means()[10];
    assertEquals(cluster, Toy.says(A, 7, 0).meansAfter(auto)[10], 0.1);
    assertEquals(7, Toy.sample(300, (phone, x) -> x[0] += 7).meansAfter(auto)[10], 0.15);
  }
}
