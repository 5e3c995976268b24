package org.wilco.adaptation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wilco.adaptation.FeatureTransform.Criterion;
import org.wilco.frontend.AffineTransform;

class FeatureTransformTest {
  /** The speaker stretches the first feature by 1.1 and lifts the second by 2. */
  private static final Evidence SPEECH =
      Toy.sample(
              20_000,
              (phone, x) -> {
                x[0] *= 1.1f;
                x[1] += 2;
              })
          .evidence();

  private static AffineTransform estimate(Criterion criterion, Evidence evidence) {
    FeatureTransform method = new FeatureTransform(Toy.BASIS, criterion);
    double[] tally = new double[method.tallySize()];
    method.add(evidence.features(), evidence, tally);
    return method.transform(tally);
  }

  @Test
  void maximumLikelihoodUndoesTheSpeakersMap() {
    AffineTransform transform = estimate(Criterion.LIKELIHOOD, SPEECH);
    assertArrayEquals(new float[] {1 / 1.1f, 0}, transform.matrix()[0], 0.001f);
    assertArrayEquals(new float[] {0, 1}, transform.matrix()[1], 0.001f);
    assertArrayEquals(new float[] {0, -2}, transform.offset(), 0.02f);
  }

  @Test
  void leastSquaresIsTheRegressionOfTheMeansOnTheFramesAtTheFramesOwnSpread() {
    double[][] frames = new double[SPEECH.states().length][];
    Arrays.setAll(
        frames, t -> new double[] {SPEECH.features().get(t, 0), SPEECH.features().get(t, 1)});
    double[] targets = new double[frames.length];
    Arrays.setAll(targets, t -> Toy.MEANS[2 * (t % 6)]);
    OLSMultipleLinearRegression oracle = new OLSMultipleLinearRegression();
    oracle.newSampleData(targets, frames);
    double[] expected = oracle.estimateRegressionParameters();

    AffineTransform transform = estimate(Criterion.LEAST_SQUARES, SPEECH);
    double[] fitted =
        Arrays.stream(frames).mapToDouble(x -> expected[1] * x[0] + expected[2] * x[1]).toArray();
    double[] first = Arrays.stream(frames).mapToDouble(x -> x[0]).toArray();
    double scale = Math.sqrt(StatUtils.variance(first) / StatUtils.variance(fitted));
    assertEquals(scale * expected[1], transform.matrix()[0][0], 3e-4);
    assertEquals(scale * expected[2], transform.matrix()[0][1], 3e-4);
    assertEquals(-2, transform.offset()[1], 0.02);
  }

  @ParameterizedTest
  @EnumSource
  void withNoSpeechItIsTheIdentity(Criterion criterion) {
    AffineTransform transform = estimate(criterion, Toy.says(Toy.SIL).evidence());
    assertArrayEquals(new float[] {1, 0}, transform.matrix()[0], 1e-6f);
    assertArrayEquals(new float[] {0, 1}, transform.matrix()[1], 1e-6f);
  }

  @Test
  void leastSquaresLearnsOnlyFromKnownText() {
    AlignedSpeech guessed = new AlignedSpeech(null, SPEECH, Toy.MIXTURES, false);
    Learner method = new FeatureTransform(Toy.BASIS, Criterion.LEAST_SQUARES);
    assertEquals(0, Memory.of(guessed, Toy.BASIS, method).tally[0]);
  }
}
