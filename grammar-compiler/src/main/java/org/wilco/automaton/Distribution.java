package org.wilco.automaton;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A trimmed automaton as a source of paths. The ways on from each state get probabilities that sum
 * to one, and that keep the ratios between whole paths.
 */
public final class Distribution {
  private static final int MAX_SWEEPS = 400;
  private static final double SETTLED = 1e-7;

  private final Automaton automaton;
  private final int[] order;

  /** For each arc, the probability of it and of its state's earlier arcs. The rest is to end. */
  private final double[] cumulative;

  private final double[] probability;
  private final double[] ending;

  /** The automaton must accept something. */
  public Distribution(Automaton automaton) {
    this.automaton = automaton;
    order = DepthFirst.order(automaton);
    probability = new double[automaton.arcCount()];
    cumulative = new double[automaton.arcCount()];
    ending = new double[automaton.stateCount()];
    // Approximated costs can give a loop more than all the probability. A toll on arcs mends that.
    PathSums sums = new PathSums(automaton, 0);
    for (double toll = 1.0 / 32; !sums.settled; toll *= 2) {
      sums = new PathSums(automaton, toll);
    }
    double[] rest = sums.rest;
    for (int state = 0; state < rest.length; state++) {
      double sum = 0;
      ending[state] = Math.exp(rest[state] - automaton.finalCost(state));
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        probability[arc] = Math.exp(rest[state] - sums.onward(arc));
        sum += probability[arc];
        cumulative[arc] = sum;
      }
    }
  }

  public double probability(int arc) {
    return probability[arc];
  }

  /** The probability of ending in {@code state}, once there. */
  public double ending(int state) {
    return ending[state];
  }

  /** The labels of a random path, empty ones among them. */
  public int[] sample(RandomGenerator random) {
    IntStream.Builder labels = IntStream.builder();
    for (int state = 0; ; ) {
      int end = automaton.firstArc(state + 1);
      int found =
          Arrays.binarySearch(cumulative, automaton.firstArc(state), end, random.nextDouble());
      int arc = found < 0 ? -1 - found : found;
      if (arc == end && automaton.isFinal(state)) {
        return labels.build().toArray();
      }
      arc = Math.min(arc, end - 1);
      labels.add(automaton.label(arc));
      state = automaton.target(arc);
    }
  }

  /** The exponential of a path's entropy over its mean number of labels. */
  public double perplexity() {
    double entropy = 0;
    double length = 0;
    double[] arriving = new double[order.length];
    arriving[0] = 1;
    for (int sweep = 0; sweep < MAX_SWEEPS && Arrays.stream(arriving).sum() > SETTLED; sweep++) {
      for (int state : order) {
        double visits = arriving[state];
        arriving[state] = 0;
        entropy += visits * surprise(ending[state]);
        for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
          entropy += visits * surprise(probability[arc]);
          length += automaton.label(arc) == Automaton.EMPTY ? 0 : visits * probability[arc];
          arriving[automaton.target(arc)] += visits * probability[arc];
        }
      }
    }
    return length == 0 ? 1 : Math.exp(entropy / length);
  }

  private static double surprise(double probability) {
    return probability == 0 ? 0 : -probability * Math.log(probability);
  }
}
