package org.wilco.automaton;

import java.util.Arrays;
import java.util.PriorityQueue;

/** An automaton's arcs by the state they lead to, and the searches that run backward over them. */
final class Incoming {
  static final int DEAD = -2;

  /** Arcs into state {@code s} are {@code arcs[first[s]]} up to {@code arcs[first[s + 1]]}. */
  final int[] first;

  final int[] arcs;

  /** The state that each arc leaves. */
  final int[] source;

  private final Automaton automaton;

  Incoming(Automaton automaton) {
    this.automaton = automaton;
    int states = automaton.stateCount();
    first = new int[states + 1];
    arcs = new int[automaton.arcCount()];
    source = new int[automaton.arcCount()];
    for (int arc = 0; arc < arcs.length; arc++) {
      first[automaton.target(arc) + 1]++;
    }
    for (int state = 0; state < states; state++) {
      first[state + 1] += first[state];
    }
    int[] next = first.clone();
    for (int state = 0; state < states; state++) {
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        source[arc] = state;
        arcs[next[automaton.target(arc)]++] = arc;
      }
    }
  }

  /** See {@link Automaton#shortestWaysOut}; it is {@link #DEAD} where no end can be reached. */
  int[] shortestWaysOut() {
    int[] wayOut = new int[automaton.stateCount()];
    int[] queue = new int[wayOut.length];
    int size = 0;
    for (int state = 0; state < wayOut.length; state++) {
      wayOut[state] = automaton.isFinal(state) ? -1 : DEAD;
      if (automaton.isFinal(state)) {
        queue[size++] = state;
      }
    }
    for (int next = 0; next < size; next++) {
      for (int i = first[queue[next]]; i < first[queue[next] + 1]; i++) {
        if (wayOut[source[arcs[i]]] == DEAD) {
          wayOut[source[arcs[i]]] = arcs[i];
          queue[size++] = source[arcs[i]];
        }
      }
    }
    return wayOut;
  }

  /** Dijkstra's algorithm, from the ends. */
  double[] costsToEnd() {
    double[] rest = new double[automaton.stateCount()];
    Arrays.fill(rest, Double.POSITIVE_INFINITY);
    PriorityQueue<Reached> queue = new PriorityQueue<>();
    for (int state = 0; state < rest.length; state++) {
      if (automaton.isFinal(state)) {
        rest[state] = automaton.finalCost(state);
        queue.add(new Reached(state, rest[state]));
      }
    }
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (next.cost > rest[next.state]) {
        continue;
      }
      for (int i = first[next.state]; i < first[next.state + 1]; i++) {
        int from = source[arcs[i]];
        double cost = next.cost + automaton.cost(arcs[i]);
        if (cost < rest[from]) {
          rest[from] = cost;
          queue.add(new Reached(from, cost));
        }
      }
    }
    return rest;
  }

  private record Reached(int state, double cost) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(cost, other.cost);
    }
  }
}
