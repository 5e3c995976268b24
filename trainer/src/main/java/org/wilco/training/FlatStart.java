package org.wilco.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.model.Quantizer;
import org.wilco.model.SharedCodebooks;
import org.wilco.model.Topology;
import org.wilco.network.PhoneNetwork;

/** Models that know nothing yet: all states alike, so that the first alignment is an even one. */
final class FlatStart {
  static final int STATES = 3;

  private static final double LEAST_VARIANCE = 1e-2;

  /** Of the paths that leave a state, this share skips the next where that is allowed. */
  private static final double SKIPPING = 0.1;

  private FlatStart() {}

  /**
   * All of CMUdict's phones, silence, and noise if any is marked; by name, as PocketSphinx needs.
   */
  static PhoneModels phones(Corpus corpus, boolean skips) {
    Set<String> names = new TreeSet<>(Phonetics.PHONES);
    names.add(PhoneNetwork.SILENCE);
    long states = 0;
    for (int utterance : corpus.utterances().toArray()) {
      Transcript transcript = corpus.transcript(utterance);
      transcript.words().forEach(word -> word.forEach(names::addAll));
      states += STATES * (transcript.length() + 2L);
    }
    double leaving = Math.min(0.5, (double) states / corpus.frames());
    List<Phone> phones = new ArrayList<>();
    for (String name : names) {
      boolean filler = name.equals(PhoneNetwork.SILENCE) || name.equals(Transcript.NOISE);
      int first = phones.size() * STATES;
      Topology topology = topology(leaving, skips ? SKIPPING : 0);
      int[] own = IntStream.range(first, first + STATES).toArray();
      phones.add(new Phone(name, filler, new Hmm(topology, own)));
    }
    return PhoneModels.builder(phones).build();
  }

  private static Topology topology(double leaving, double skipping) {
    double[][] moves = new double[STATES][STATES + 1];
    for (int from = 0; from < STATES; from++) {
      moves[from][from] = 1 - leaving;
      moves[from][from + 1] = leaving * (1 - skipping);
      moves[from][Math.min(STATES, from + 2)] += leaving * skipping;
    }
    return Topology.of(moves);
  }

  /** Every state has the one Gaussian of the whole corpus. */
  static AcousticModel gaussians(Corpus corpus, FrontEnd frontEnd, PhoneModels phones) {
    Moments all = moments(corpus, frontEnd);
    int states = phones.stateCount();
    int width = frontEnd.width();
    float[] means = new float[states * width];
    float[] variances = new float[means.length];
    for (int i = 0; i < means.length; i++) {
      means[i] = (float) all.mean(i % width);
      variances[i] = (float) variance(all, i % width);
    }
    MixtureShape shape = new MixtureShape(states, 1, width);
    int[] codebookOf = IntStream.range(0, states).toArray();
    return new AcousticModel(
        frontEnd, phones, Mixtures.of(shape, means, variances, codebookOf, new float[states]));
  }

  static double variance(Moments all, int feature) {
    return Math.max(LEAST_VARIANCE, all.variance(feature));
  }

  static Moments moments(Corpus corpus, FrontEnd frontEnd) {
    int length = Moments.length(frontEnd.width());
    Sums total =
        corpus.sum(
            "Measuring features",
            (sums, utterance) -> {
              Frames features = corpus.features(utterance, frontEnd);
              Moments moments = new Moments(sums.row(0, length));
              float[] frame = new float[features.width()];
              for (int t = 0; t < features.count(); t++) {
                moments.add(features.copy(t, frame), 0, 1);
              }
            });
    return new Moments(total.row(0, length));
  }

  /** Every state finds all codewords equally likely. */
  static AcousticModel codewords(
      List<? extends Quantizer> streams, FrontEnd frontEnd, PhoneModels phones) {
    float[] weights =
        new float[phones.stateCount() * streams.stream().mapToInt(Quantizer::size).sum()];
    for (int at = 0; at < weights.length; ) {
      for (Quantizer stream : streams) {
        Arrays.fill(weights, at, at + stream.size(), 1f / stream.size());
        at += stream.size();
      }
    }
    return new AcousticModel(frontEnd, phones, new SharedCodebooks(streams, weights));
  }
}
