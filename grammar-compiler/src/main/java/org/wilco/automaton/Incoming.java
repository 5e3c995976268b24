package org.wilco.automaton;

import java.util.Arrays;
import java.util.PriorityQueue;

/** An automaton's arcs by the state they lead to, and the searches that run backward over them. */
final class Incoming {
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

  boolean[] reachesEnd() {
    boolean[] live = new boolean[automaton.stateCount()];
    int[] stack = new int[live.length];
    int size = 0;
    for (int state = 0; state < live.length; state++) {
      if (automaton.isFinal(state)) {
        live[state] = true;
        stack[size++] = state;
      }
    }
    while (size > 0) {
      int state = stack[--size];
      for (int i = first[state]; i < first[state + 1]; i++) {
        int from = source[arcs[i]];
        if (!live[from]) {
          live[from] = true;
          stack[size++] = from;
        }
      }
    }
    return live;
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
