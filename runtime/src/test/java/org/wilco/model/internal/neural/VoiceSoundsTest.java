package org.wilco.model.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.Frames;
import org.wilco.model.Densities;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.Adaptable;
import org.wilco.model.internal.Tuning;

/** A made-up voice says two biphones, each as a spectrum of its own under noise. */
class VoiceSoundsTest {
  private static final int ONE = Biphones.first(3, 7);
  private static final int OTHER = Biphones.first(3, 8);
  private static final int UNSAID = Biphones.first(4, 7);
  private static final int STEPS = 30;

  private final Random random = new Random(1);
  private final Adaptable network =
      (Adaptable)
          NeuralModel.of(RandomNetwork.weights(new Shape(1, 32, 32, 32), random), Tuning.GAUSSIANS)
              .densities();
  private final float[] low = RandomNetwork.values(StepFeatures.WIDTH, 1, random);
  private final float[] high = RandomNetwork.values(StepFeatures.WIDTH, 1, random);

  @Test
  void aVoicesOwnSoundFavoursItsStateAndTheOppositeVoiceDoesNot() {
    Densities own = learnt(low, high, 1);
    Densities opposite = learnt(high, low, 1);
    Frames speech = speech(low);
    assertTrue(change(own, speech, ONE) > change(own, speech, OTHER) + 1.5);
    assertTrue(change(opposite, speech, ONE) < change(opposite, speech, OTHER) - 1.5);
  }

  @Test
  void whatWasNeverSaidIsLeftAloneAndNothingChangesMuch() {
    Densities own = learnt(low, high, 1);
    assertEquals(0, change(own, speech(low), UNSAID));
    assertEquals(0.5, change(own, speech(low), ONE), 0.1);
    assertEquals(-1.5, change(own, speech(low), OTHER), 0.2);
  }

  @Test
  void doubtfulSpeechCountsForLittleAndNoneForNothing() {
    Frames speech = speech(low);
    double sure = change(learnt(low, high, 1), speech, OTHER);
    assertTrue(change(learnt(low, high, 0.05f), speech, OTHER) > sure / 10);
    assertEquals(0, change(learnt(low, high, 0), speech, OTHER));
  }

  private Densities learnt(float[] soundOfOne, float[] soundOfOther, float trust) {
    double[] memory = new double[network.memorySize()];
    float[] trusts = new float[STEPS];
    Arrays.fill(trusts, trust);
    int[] states = new int[STEPS];
    Arrays.fill(states, ONE);
    network.observe(memory, speech(soundOfOne), states, trusts, true);
    Arrays.fill(states, OTHER);
    network.observe(memory, speech(soundOfOther), states, trusts, true);
    return network.adapted(memory);
  }

  private Frames speech(float[] sound) {
    Frames features = new Frames(StepFeatures.WIDTH);
    while (features.count() < STEPS) {
      float[] step = RandomNetwork.values(StepFeatures.WIDTH, 0.3, random);
      for (int i = 0; i < step.length; i++) {
        step[i] += sound[i];
      }
      features.add(step);
    }
    return features;
  }

  /** What learning has added to a state's score, in the mean over the steps. */
  private double change(Densities adapted, Frames speech, int state) {
    StateScorer before = network.newScorer();
    StateScorer after = adapted.newScorer();
    before.start(speech);
    after.start(speech);
    double sum = 0;
    for (int step = 0; step < STEPS; step++) {
      sum += after.score(state, step) - before.score(state, step);
    }
    return sum / STEPS;
  }
}
