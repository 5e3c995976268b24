package org.wilco.roger;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.Topology;
import org.wilco.roger.HmmFile.Gaussian;
import org.wilco.roger.HmmFile.Transition;

/**
 * Turns Wilco's HMMs into Roger's: each state's mixture moves onto the transitions that leave it,
 * and the exit becomes a last state. An HMM with several entries also gains a first state.
 */
final class HmmExporter {
  private final Mixtures mixtures;
  private final MixtureShape shape;
  private final float[] means;
  private final float[] variances;
  private final float[] weights;

  /** The mixtures must have one stream. */
  HmmExporter(Mixtures mixtures) {
    this.mixtures = mixtures;
    shape = mixtures.shape();
    means = mixtures.means();
    variances = mixtures.variances();
    weights = mixtures.weights();
  }

  HmmFile export(String name, Hmm hmm) {
    Topology topology = hmm.topology();
    boolean oneEntry =
        Math.abs(topology.entry(0)) < 1e-6
            && IntStream.range(1, hmm.size()).allMatch(s -> Float.isInfinite(topology.entry(s)));
    int first = oneEntry ? 0 : 1;
    List<Transition> transitions = new ArrayList<>();
    for (int s = 0; !oneEntry && s < hmm.size(); s++) {
      leave(hmm, s, 0, topology.entry(s), first, transitions);
    }
    List<Gaussian> distributions = new ArrayList<>();
    for (int s = 0; s < hmm.size(); s++) {
      leave(hmm, s, first + s, 0, first, transitions);
      for (int g = 0; g < shape.gaussians(); g++) {
        int at = shape.meanIndex(mixtures.codebookOf(hmm.state(s)), 0, g);
        distributions.add(new Gaussian(row(means, at), row(variances, at)));
      }
    }
    return new HmmFile(name, shape.width(), first + hmm.size() + 1, transitions, distributions);
  }

  /** Adds the ways out of state {@code s}, as transitions that leave Roger's state {@code from}. */
  private void leave(Hmm hmm, int s, int from, double logEntry, int first, List<Transition> out) {
    Topology topology = hmm.topology();
    for (int to = 0; to <= hmm.size(); to++) {
      double move =
          Math.exp(logEntry + (to < hmm.size() ? topology.move(s, to) : topology.exit(s)));
      for (int g = 0; move > 0 && g < shape.gaussians(); g++) {
        double weight = weights[shape.weightIndex(hmm.state(s), 0) + g];
        out.add(new Transition(from, first + to, move * weight, s * shape.gaussians() + g));
      }
    }
  }

  private double[] row(float[] values, int at) {
    return IntStream.range(at, at + shape.width()).mapToDouble(i -> values[i]).toArray();
  }
}
