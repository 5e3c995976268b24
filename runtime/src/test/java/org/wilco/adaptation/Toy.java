package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.model.Topology;
import org.wilco.search.Segment;

/** A model small enough to work by hand: three one-state phones, over two features. */
final class Toy {
  static final int SIL = 0;
  static final int A = 1;
  static final int B = 2;

  private static final Topology LOOP = Topology.of(new double[][] {{0.5, 0.5}});

  static final PhoneModels PHONES =
      PhoneModels.builder(
              List.of(
                  new PhoneModels.Phone("SIL", true, new Hmm(LOOP, SIL)),
                  new PhoneModels.Phone("A", false, new Hmm(LOOP, A)),
                  new PhoneModels.Phone("B", false, new Hmm(LOOP, B))))
          .build();

  /** Each phone has two Gaussians of equal weight and unit variance, too far apart to share. */
  static final float[] MEANS = {0, -20, 0, -40, 0, 0, 20, 0, -20, 20, 0, 40};

  static final Mixtures MIXTURES =
      Mixtures.of(new MixtureShape(3, 2, 2), MEANS, ones(12), new int[] {SIL, A, B}, ones(6));

  static final AcousticModel MODEL =
      new AcousticModel(FrontEnd.of(Map.of("-ncep", "2", "-feat", "1s_c")), PHONES, MIXTURES);

  static final Basis BASIS = new Basis(MODEL, Band.WIDE);

  private final Frames features = new Frames(2);
  private final List<Segment> phones = new ArrayList<>();

  static float[] ones(int count) {
    float[] ones = new float[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Begins an utterance with one phone, whose frames are given as pairs of features. */
  static Toy says(int phone, float... frames) {
    return new Toy().then(phone, frames);
  }

  Toy then(int phone, float... frames) {
    int start = features.count();
    for (int i = 0; i < frames.length; i += 2) {
      features.add(new float[] {frames[i], frames[i + 1]});
    }
    phones.add(new Segment(phone, PHONES.phones().get(phone).hmm(), start, features.count(), 0));
    return this;
  }

  /** Frames drawn from every Gaussian in turn, then changed by the speaker. */
  static Toy sample(int rounds, BiConsumer<Integer, float[]> speaker) {
    Random random = new Random(1);
    Toy toy = new Toy();
    for (int i = 0; i < 6 * rounds; i++) {
      float[] frame = new float[2];
      for (int d = 0; d < 2; d++) {
        frame[d] = MEANS[2 * (i % 6) + d] + (float) random.nextGaussian();
      }
      speaker.accept(i % 6 / 2, frame);
      toy.then(i % 6 / 2, frame);
    }
    return toy;
  }

  Evidence evidence() {
    int[] states = new int[features.count()];
    phones.forEach(phone -> Arrays.fill(states, phone.start(), phone.end(), phone.phone()));
    return new Evidence(features, phones, states, ones(states.length));
  }

  AlignedSpeech aligned() {
    return new AlignedSpeech(null, evidence(), MIXTURES, true);
  }

  Statistics statistics() {
    Statistics statistics = new Statistics(MIXTURES);
    statistics.add(evidence(), MIXTURES, PHONES);
    return statistics;
  }

  /** The densities that a method estimates from this utterance alone. */
  Densities teach(Learner learner) {
    return learner.estimate(Memory.of(aligned(), BASIS, learner)).densities();
  }

  float[] meansAfter(Learner learner) {
    return ((Mixtures) teach(learner)).means();
  }

  static double score(Densities densities, int state, float x, float y) {
    return says(state, x, y).evidence().logLikelihood(densities);
  }
}
