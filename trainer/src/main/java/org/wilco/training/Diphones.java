package org.wilco.training;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.training.Trellis.Visit;

/**
 * Class's units: a phone has a model of its own before each neighbour that the corpus shows often
 * enough, and otherwise keeps its model out of context.
 */
record Diphones(List<Diphone> units) {
  private static final double LEAST_FRAMES = 200;

  /** A phone and the one after it, across words too. */
  record Diphone(int phone, int right) {
    static Diphone of(Triphone context) {
      return new Diphone(context.phone(), context.right());
    }
  }

  /** Counts frames by an alignment with {@code model}. */
  static Diphones choose(AcousticModel model, Aligner aligner) {
    Sums frames =
        aligner.passInContext(
            "Counting diphones",
            model,
            (aligned, sums) -> {
              for (Visit visit : aligned.trellis().visits()) {
                sums.row(Diphone.of(visit.node().triphone()), 1)[0] += visit.weight();
              }
            });
    return new Diphones(
        frames.rows().entrySet().stream()
            .filter(entry -> entry.getValue()[0] >= LEAST_FRAMES)
            .map(entry -> (Diphone) entry.getKey())
            .filter(unit -> !model.phones().phones().get(unit.phone).filler())
            .sorted(Comparator.comparingInt(Diphone::phone).thenComparingInt(Diphone::right))
            .toList());
  }

  /** Each diphone starts as a copy of its phone, whose transitions it goes on sharing. */
  AcousticModel seededBy(AcousticModel phones) {
    Tying tying = Tying.fromPhones(phones);
    Map<Diphone, Hmm> hmms = new HashMap<>();
    for (Diphone unit : units) {
      Hmm plain = plain(phones, unit.phone);
      int[] states = new int[plain.size()];
      for (int i = 0; i < states.length; i++) {
        states[i] = tying.addCopy(plain.state(i));
      }
      hmms.put(unit, new Hmm(plain.topology(), states));
    }
    return tying.build(c -> hmms.getOrDefault(Diphone.of(c), plain(phones, c.phone())));
  }

  private static Hmm plain(AcousticModel model, int phone) {
    return model.phones().phones().get(phone).hmm();
  }
}
