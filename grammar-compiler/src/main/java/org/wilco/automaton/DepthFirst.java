package org.wilco.automaton;

/** An order of states in which only the arcs that close a cycle lead backward. */
final class DepthFirst {
  private DepthFirst() {}

  /** The states of a trimmed automaton, in the reverse of the order in which a search ends them. */
  static int[] order(Automaton automaton) {
    int[] order = new int[automaton.stateCount()];
    int[] path = new int[order.length];
    int[] tried = new int[order.length];
    boolean[] seen = new boolean[order.length];
    seen[0] = true;
    int free = order.length;
    for (int depth = 0; depth >= 0; ) {
      int state = path[depth];
      int arc = automaton.firstArc(state) + tried[state]++;
      if (arc == automaton.firstArc(state + 1)) {
        order[--free] = state;
        depth--;
      } else if (!seen[automaton.target(arc)]) {
        seen[automaton.target(arc)] = true;
        path[++depth] = automaton.target(arc);
      }
    }
    return order;
  }
}
