package org.wilco.training;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.Topology;
import org.wilco.training.Aligner.Aligned;
import org.wilco.training.Estimator.Prior;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Trellis.Usage;
import org.wilco.training.Trellis.Visit;
import org.wilco.training.UtteranceGraph.Move;

/**
 * Baum-Welch or Viterbi training of a model's densities and transitions.
 *
 * @param flat the model starts flat and so has no best path: its first pass is Baum-Welch's
 */
record Reestimation(int passes, Prior prior, boolean flat) {
  /** A state is not given a smaller part of a frame. */
  private static final double NEGLIGIBLE = 0.005;

  /** Every allowed move counts as seen this often more, so that none dies out. */
  private static final double MOVE_PRIOR = 1;

  /** One row of a topology's moves. */
  private record Departures(Topology topology, int from) {}

  /** {@code start} is also the prior of every pass. */
  AcousticModel run(String name, AcousticModel start, Aligner aligner) {
    Estimator estimator = Estimator.of(start.densities(), prior);
    Aligner.Counter counter = (aligned, sums) -> count(aligned, estimator, sums);
    AcousticModel model = start;
    for (int i = 1; i <= passes; i++) {
      String label = name + ", pass " + i + " of " + passes;
      Sums sums =
          flat && i == 1
              ? aligner.pass(label, model, Alignment.BAUM_WELCH, counter)
              : aligner.pass(label, model, counter);
      estimator.update(sums);
      PhoneModels phones = withMoves(model.phones(), sums);
      model = new AcousticModel(start.frontEnd(), phones, estimator.densities());
    }
    return model;
  }

  private static void count(Aligned aligned, Estimator estimator, Sums sums) {
    Estimator.Tally tally = estimator.tally(sums);
    float[] observation = new float[aligned.observations().width()];
    for (Visit visit : aligned.trellis().visits()) {
      if (visit.weight() > NEGLIGIBLE) {
        aligned.observations().copy(visit.frame(), observation);
        for (int state : visit.node().learners()) {
          tally.add(state, observation, visit.weight());
        }
      }
    }
    for (Usage usage : aligned.trellis().usages()) {
      Move move = usage.move();
      departures(sums, move.topology(), move.from())[move.to()] += usage.count();
    }
  }

  private static double[] departures(Sums sums, Topology topology, int from) {
    return sums.row(new Departures(topology, from), topology.size() + 1);
  }

  private static PhoneModels withMoves(PhoneModels phones, Sums sums) {
    Map<Topology, Topology> updated = new HashMap<>();
    return Tying.map(
        phones,
        hmm -> new Hmm(updated.computeIfAbsent(hmm.topology(), t -> moves(t, sums)), states(hmm)));
  }

  private static int[] states(Hmm hmm) {
    int[] states = new int[hmm.size()];
    Arrays.setAll(states, hmm::state);
    return states;
  }

  /** A state that was never left keeps its probabilities. */
  private static Topology moves(Topology present, Sums sums) {
    int size = present.size();
    double[][] moves = new double[size][size + 1];
    for (int from = 0; from < size; from++) {
      double[] counts = departures(sums, present, from);
      boolean seen = Arrays.stream(counts).sum() > 0;
      double total = 0;
      for (int to = 0; to <= size; to++) {
        double before = Math.exp(new Move(present, from, to).logProbability());
        moves[from][to] = seen && before > 0 ? counts[to] + MOVE_PRIOR : before;
        total += moves[from][to];
      }
      for (int to = 0; to <= size; to++) {
        moves[from][to] /= total;
      }
    }
    return Topology.of(moves);
  }
}
