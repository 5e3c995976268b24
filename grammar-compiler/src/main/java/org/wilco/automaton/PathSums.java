package org.wilco.automaton;

/** For each state of a trimmed automaton, the cost of all its ways to an end taken together. */
final class PathSums {
  private static final int MAX_SWEEPS = 400;
  private static final double SETTLED = 1e-6;

  final double[] rest;

  /** False if the sums kept growing, as they do when a loop has all the probability or more. */
  final boolean settled;

  private final Automaton automaton;
  private final double toll;

  /** {@code toll} is added to the cost of every arc. */
  PathSums(Automaton automaton, double toll) {
    this.automaton = automaton;
    this.toll = toll;
    rest = automaton.costsToEnd();
    int[] order = DepthFirst.order(automaton);
    boolean still = false;
    for (int sweep = 0; sweep < MAX_SWEEPS && !still; sweep++) {
      still = true;
      for (int i = order.length - 1; i >= 0; i--) {
        double sum = sumFrom(order[i]);
        still &= Math.abs(rest[order[i]] - sum) < SETTLED;
        rest[order[i]] = sum;
      }
    }
    settled = still;
  }

  /** The cost of all ways to an end that begin with {@code arc}. */
  double onward(int arc) {
    return automaton.cost(arc) + toll + rest[automaton.target(arc)];
  }

  private double sumFrom(int state) {
    double least = automaton.finalCost(state);
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      least = Math.min(least, onward(arc));
    }
    double sum = Math.exp(least - automaton.finalCost(state));
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      sum += Math.exp(least - onward(arc));
    }
    return least - Math.log(sum);
  }
}
