package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.adaptation.Toy.A;
import static org.wilco.adaptation.Toy.B;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.wilco.model.Densities;

/** Hazen's chapters 3 and 4. Phone A's centre of mass is (10, 0), and B's is (-10, 30). */
class ModelTranslationTest {
  /** One speaker says A and B higher in the first feature, and the other lower. */
  private static final References TWO =
      new References(
          new float[][] {{0, 0, 3, 0, 4, 0}, {0, 0, -1, 0, -4, 0}}, new int[] {0, 1}, Toy.ones(6));

  @Test
  void mapWeighsThePriorMeanAgainstTheTokensByTheirVariances() {
    float[] means =
        Toy.says(A, 12, 0, 16, 0)
            .then(A, 16, 0)
            .meansAfter(ModelTranslation.byMap(Toy.BASIS, Optional.of(TWO)));
    // Tokens lie at 4 and 6. The prior has mean 1 and variance 4.01; a token's variance is 1.
    double offset = (1 * 1 + 4.01 * (4 + 6)) / (1 + 2 * 4.01);
    assertEquals(offset, means[4], 1e-4);
    assertEquals(20 + offset, means[6], 1e-4);
    assertEquals(-20, means[8], 1e-4);
  }

  @Test
  void withoutPriorsAPhoneStaysAsIfForFiveTokens() {
    float[] means =
        Toy.says(A, 16, 0).meansAfter(ModelTranslation.byMap(Toy.BASIS, Optional.empty()));
    assertEquals(6 / 6.0, means[4], 1e-5);
  }

  @Test
  void referenceWeightsPredictAPhoneThatWasNotHeard() {
    float[] means = Toy.says(A, 12, 0).meansAfter(ModelTranslation.byReferences(Toy.BASIS, TWO, 0));
    // An offset of 2 is three quarters of the first speaker: B moves by 0.75 × 4 − 0.25 × 4.
    assertEquals(2, means[4], 1e-4);
    assertEquals(-20 + 2, means[8], 1e-4);
  }

  @Test
  void referenceWeightsDoNotReachBeyondTheReferences() {
    float[] means = Toy.says(B, 0, 30).meansAfter(ModelTranslation.byReferences(Toy.BASIS, TWO, 0));
    assertEquals(-20 + 4, means[8], 1e-4);
  }

  @Test
  void thePriorDrawsReferenceWeightsTowardsTheMeanSpeaker() {
    float[] means = Toy.says(A, 12, 0).meansAfter(ModelTranslation.byReferences(Toy.BASIS, TWO, 1));
    // With weights (1 ± t) / 2, minimize (2t − 1)² + (2t)² / 4.01 + (4t)² / 16.01.
    double t = 2 / (4 + 4 / 4.01 + 16 / 16.01);
    assertEquals(1 + 2 * t, means[4], 1e-4);
  }

  @Test
  void theCombinedSystemGoesOnFromTheReferencesToThePhonesOwnTokens() {
    Densities combined = Toy.says(A, 16, 0).teach(new InterpolatedTranslation(Toy.BASIS, TWO));
    // The token's offset of 6 lies beyond both references, so all the weight is the first one's:
    // A at 3 and B at 4. By 4.55, with N = 1, ρ = 2.5, S = 1 and Sᵃᵖ = 4.01, A goes on to 5.73.
    double offset = (1 * 3 + 2.5 * 4.01 * 6) / (2.5 * 4.01 + 1);
    double peak = Math.log(0.5 / (2 * Math.PI));
    // By 4.56 the translated density keeps 1000 / 1001 of A, and all of B, which was not heard.
    double kept = Math.log(1000 / 1001.0);
    assertEquals(peak + kept - 0.5, Toy.score(combined, A, (float) (20 + offset + 1), 0), 2e-3);
    assertEquals(peak + kept - 0.5, Toy.score(combined, A, (float) (20 + offset - 1), 0), 2e-3);
    assertEquals(peak, Toy.score(combined, B, -20 + 4, 20), 2e-3);
  }

  @Test
  void theCombinedSystemEndsAtTheSpeakersOwnDensity() {
    Toy speech = Toy.says(A);
    IntStream.range(0, 3000).forEach(i -> speech.then(A, i % 2 == 0 ? 8 : 6, i % 4 < 2 ? 1 : -1));
    Densities combined = speech.teach(new InterpolatedTranslation(Toy.BASIS, TWO));
    // Tokens lie at (7, 0), so the translated Gaussians are at −3 and 17. N / (N + K) is 3 / 4.
    double peak = -Math.log(2 * Math.PI);
    assertEquals(peak + Math.log(0.75), Toy.score(combined, A, 7, 0), 0.01);
    assertEquals(peak + Math.log(0.25 * 0.5), Toy.score(combined, A, 17, 0), 0.01);
  }

  @Property(tries = 50, seed = "7")
  void climbingFindsWhatASearchOfTheWholeSimplexFinds(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] roots = new double[3][];
    Arrays.setAll(roots, unused -> random.doubles(3, -1, 1).toArray());
    RealMatrix root = MatrixUtils.createRealMatrix(roots);
    RealMatrix u = root.multiply(root.transpose());
    RealVector v = new ArrayRealVector(random.doubles(3, -1, 1).toArray());
    ToDoubleFunction<double[]> objective =
        w ->
            new ArrayRealVector(w)
                .dotProduct(v.mapMultiply(2).subtract(new ArrayRealVector(u.operate(w))));

    double[] weights = References.climb(u.getData(), v.toArray());
    assertEquals(1, Arrays.stream(weights).sum(), 1e-9);
    assertTrue(Arrays.stream(weights).allMatch(weight -> weight >= 0));
    for (int i = 0; i <= 30; i++) {
      for (int j = 0; i + j <= 30; j++) {
        double[] other = {i / 30.0, j / 30.0, (30 - i - j) / 30.0};
        assertTrue(objective.applyAsDouble(other) <= objective.applyAsDouble(weights) + 1e-4);
      }
    }
  }

  @Test
  void interpolationGivesTheSpeakersDensityItsShareOfThePhonesFrames() {
    Toy speech = Toy.says(A);
    IntStream.range(0, 100).forEach(i -> speech.then(A, i % 2 == 0 ? 8 : 6, i % 4 < 2 ? 1 : -1));
    Densities mixed = speech.teach(new DensityInterpolation(Toy.BASIS));
    double peak = -Math.log(2 * Math.PI);
    // 100 frames against K = 300. Each density is nothing where the other has its peak.
    assertEquals(peak + Math.log(0.25), Toy.score(mixed, A, 7, 0), 0.02);
    assertEquals(peak + Math.log(0.75 * 0.5), Toy.score(mixed, A, 0, 0), 1e-3);
    assertEquals(peak + Math.log(0.5), Toy.score(mixed, B, 0, 40), 1e-3);
  }
}
