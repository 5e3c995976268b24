package org.wilco.automaton;

import java.util.Arrays;

/** Where each state leads if all it has is one empty arc, so that such states can be skipped. */
final class Shortcuts {
  /** The first state from each on that has more to it. */
  final int[] end;

  final float[] cost;

  /** {@code input} must be trimmed, which rules out a cycle of such states. */
  Shortcuts(Automaton input) {
    end = new int[input.stateCount()];
    cost = new float[end.length];
    Arrays.fill(end, -1);
    int[] chain = new int[end.length];
    for (int state = 0; state < end.length; state++) {
      int length = 0;
      int last = state;
      while (end[last] < 0 && onlyPassesOn(input, last)) {
        chain[length++] = last;
        last = input.target(input.firstArc(last));
      }
      if (end[last] < 0) {
        end[last] = last;
      }
      while (length > 0) {
        int link = chain[--length];
        end[link] = end[last];
        cost[link] = input.cost(input.firstArc(link)) + cost[last];
        last = link;
      }
    }
  }

  private static boolean onlyPassesOn(Automaton input, int state) {
    int arc = input.firstArc(state);
    return input.firstArc(state + 1) == arc + 1
        && input.label(arc) == Automaton.EMPTY
        && !input.isFinal(state);
  }
}
