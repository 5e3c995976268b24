package org.wilco.model.internal.neural;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.CepstrumStream;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.Tuning;

class NetworkTest {
  /** More blocks than look ahead. */
  private static final Shape SHAPE = new Shape(9, 64, 96, 32);

  private static final int STATE = 777;

  @Property(tries = 12, seed = "1")
  void scoresAreThoseOfTheDefinition(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 120) int steps) {
    Random random = new Random(seed);
    Weights weights = RandomNetwork.weights(SHAPE, random);
    Frames features = RandomNetwork.features(steps, random);
    double[][] embeddings = RandomNetwork.embeddings(weights, features);
    for (Arithmetic arithmetic : List.of(new PlainArithmetic(), Arithmetic.FASTEST)) {
      StateScorer scorer = new NetworkScorer(new Network(weights, arithmetic), null, 0);
      scorer.start(features);
      for (int i = 0; i < 50; i++) {
        int state = random.nextInt(Biphones.STATES);
        int step = random.nextInt(steps);
        double expected = 0;
        for (int d = 0; d < SHAPE.embedding(); d++) {
          expected += embeddings[step][d] * weights.states()[state * SHAPE.embedding() + d];
        }
        assertEquals(expected, scorer.score(state, step), 1e-3);
      }
    }
  }

  @Property(tries = 15, seed = "2")
  void chunksMakeNoDifference(
      @ForAll long seed,
      @ForAll @IntRange(max = 70_000) int length,
      @ForAll @IntRange(min = 1, max = 9000) int longestChunk) {
    Random random = new Random(seed);
    AcousticModel model = model(random);
    float[] samples = RandomNetwork.values(length, 1000, random);
    float[] whole = scores(model, samples);

    CepstrumStream stream = model.frontEnd().newStream();
    StateScorer scorer = model.densities().newScorer();
    scorer.start(stream.cepstra());
    float[] live = new float[whole.length];
    int scored = 0;
    for (int at = 0; at < length; ) {
      int end = Math.min(length, at + 1 + random.nextInt(longestChunk));
      stream.accept(Arrays.copyOfRange(samples, at, end));
      at = end;
      for (; scored < scorer.ready(stream.cepstra().count()); scored++) {
        live[scored] = scorer.score(STATE, scored);
      }
    }
    int steps = stream.finish().count();
    scorer.end();
    for (; scored < steps; scored++) {
      live[scored] = scorer.score(STATE, scored);
    }
    assertArrayEquals(whole, live, 1e-5f);
  }

  @Test
  void aScoreOwesNothingToSoundBeyondItsLookAhead() {
    Random random = new Random(3);
    AcousticModel model = model(random);
    float[] samples = RandomNetwork.values(32_000, 1000, random);
    float[] before = scores(model, samples);
    int step = 20;
    int horizon = step * StepFeatures.SAMPLES + (int) (0.32 * MelBands.SAMPLE_RATE);
    Arrays.fill(samples, horizon, samples.length, 0);
    float[] after = scores(model, samples);
    assertArrayEquals(Arrays.copyOf(before, step + 1), Arrays.copyOf(after, step + 1));
    assertNotEquals(before[step + 8], after[step + 8]);
  }

  @Test
  void theLevelMakesNoDifference() {
    Random random = new Random(4);
    AcousticModel model = model(random);
    float[] loud = RandomNetwork.values(16_000, 8000, random);
    Arrays.fill(loud, 4000, 9000, 0);
    float[] faint = loud.clone();
    for (int i = 0; i < faint.length; i++) {
      faint[i] /= 10_000;
    }
    assertArrayEquals(scores(model, loud), scores(model, faint), 0.01f);
  }

  private static AcousticModel model(Random random) {
    return NeuralModel.of(RandomNetwork.weights(SHAPE, random), Tuning.GAUSSIANS);
  }

  private static float[] scores(AcousticModel model, float[] samples) {
    Frames features = model.frontEnd().cepstra(samples);
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    scorer.end();
    float[] scores = new float[features.count()];
    for (int step = 0; step < scores.length; step++) {
      scores[step] = scorer.score(STATE, step);
    }
    return scores;
  }
}
