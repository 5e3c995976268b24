package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.frontend.Frames;
import org.wilco.model.Densities;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.network.PhoneNetwork;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Word;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;

/**
 * An utterance aligned to a model's states.
 *
 * @param states the tied state of each frame
 * @param trust how much each frame counts; at 0 it is left out
 */
public record Evidence(Frames features, List<Segment> phones, int[] states, float[] trust) {
  /** A word with less confidence teaches nothing. */
  private static final double LEAST_CONFIDENCE = 0.3;

  /** The path of a hypothesis, with every frame counting {@code weight}. */
  public static Evidence of(Recognition recognition, Hypothesis hypothesis, float weight) {
    int[] states = recognition.states(hypothesis);
    float[] trust = new float[states.length];
    Arrays.fill(trust, weight);
    return new Evidence(recognition.features(), hypothesis.path().phones(), states, trust);
  }

  /** The best path, with each word counting as its confidence; noise and unknown speech do not. */
  static Evidence trusted(Recognition recognition) {
    Evidence evidence = of(recognition, recognition.best(), 0);
    int silence = recognition.model().phones().silence();
    int words = 0;
    for (Arc arc : recognition.best().path().arcs()) {
      float trust = arc.word() == null ? 0 : trust(recognition.best().words().get(words++));
      for (Segment phone : arc.phones()) {
        Arrays.fill(
            evidence.trust, phone.start(), phone.end(), phone.phone() == silence ? 1 : trust);
      }
    }
    return evidence;
  }

  private static float trust(Word word) {
    boolean known = !word.word().equals(PhoneNetwork.UNKNOWN_WORD);
    return known && word.confidence() >= LEAST_CONFIDENCE ? (float) word.confidence() : 0;
  }

  /** The same alignment over other features of the same audio. */
  Evidence with(Frames other) {
    return new Evidence(other, phones, states, trust);
  }

  /** Lets one frame of every {@code stride} stand for them all, each counting {@code weight}. */
  Evidence thinned(int stride, float weight) {
    float[] kept = new float[trust.length];
    for (int t = 0; t < kept.length; t += stride) {
      kept[t] = weight * stride * trust[t];
    }
    return new Evidence(features, phones, states, kept);
  }

  /** Without silence and noise, which tell of the room and not of the voice. */
  public Evidence speech(PhoneModels models) {
    float[] kept = trust.clone();
    List<Segment> spoken = new ArrayList<>();
    for (Segment phone : phones) {
      if (models.phones().get(phone.phone()).filler()) {
        Arrays.fill(kept, phone.start(), phone.end(), 0);
      } else {
        spoken.add(phone);
      }
    }
    return new Evidence(features, spoken, states, kept);
  }

  /** The number of frames, each counting as its trust. */
  public double weight() {
    double sum = 0;
    for (float each : trust) {
      sum += each;
    }
    return sum;
  }

  /** The log likelihood of each frame in its state; 0 for a frame that is left out. */
  public float[] scores(Densities densities) {
    StateScorer scorer = densities.newScorer();
    scorer.start(features);
    scorer.end();
    float[] scores = new float[states.length];
    for (int t = 0; t < scores.length; t++) {
      scores[t] = trust[t] > 0 ? scorer.score(states[t], t) : 0;
    }
    return scores;
  }

  double logLikelihood(Densities densities) {
    float[] scores = scores(densities);
    double sum = 0;
    for (int t = 0; t < scores.length; t++) {
      sum += trust[t] * scores[t];
    }
    return sum;
  }
}
