package org.wilco.automaton;

import java.util.Arrays;

/**
 * Merges the equivalent states of a deterministic, trimmed, pushed automaton. Blocks of states and
 * blocks of arcs refine each other (the method of Valmari and Lehtinen), in O(arcs log states).
 */
final class Minimizer {
  /** Costs that round to the same multiple of one over this are equal. */
  private static final float STEPS_PER_UNIT = 4096;

  private Minimizer() {}

  static Automaton minimize(Automaton input, boolean keepCosts) {
    float scale = keepCosts ? STEPS_PER_UNIT : 0;
    Partition states =
        new Partition(
            input.stateCount(),
            s -> input.isFinal(s) ? Math.round(input.finalCost(s) * scale) : -1);
    Partition arcs =
        new Partition(
            input.arcCount(),
            a -> ((long) input.label(a) << 32) + Math.round(input.cost(a) * scale));
    refine(states, arcs, new Incoming(input));
    return merge(input, states);
  }

  private static void refine(Partition states, Partition arcs, Incoming incoming) {
    int stateBlock = 1;
    for (int arcBlock = 0; arcBlock < arcs.blockCount(); arcBlock++) {
      for (int i = 0; i < arcs.size(arcBlock); i++) {
        states.mark(incoming.source[arcs.element(arcBlock, i)]);
      }
      states.split();
      for (; stateBlock < states.blockCount(); stateBlock++) {
        for (int i = 0; i < states.size(stateBlock); i++) {
          int state = states.element(stateBlock, i);
          for (int j = incoming.first[state]; j < incoming.first[state + 1]; j++) {
            arcs.mark(incoming.arcs[j]);
          }
        }
        arcs.split();
      }
    }
  }

  /** The first state of each block stands for it. */
  private static Automaton merge(Automaton input, Partition states) {
    Automaton.Builder output = Automaton.builder();
    int[] number = new int[states.blockCount()];
    int[] chosen = new int[states.blockCount()];
    Arrays.fill(number, -1);
    for (int state = 0; state < input.stateCount(); state++) {
      int block = states.blockOf(state);
      if (number[block] < 0) {
        number[block] = output.addState();
        chosen[number[block]] = state;
      }
    }
    for (int from = 0; from < chosen.length; from++) {
      int state = chosen[from];
      output.setFinal(from, input.finalCost(state));
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        int to = number[states.blockOf(input.target(arc))];
        output.addArc(from, to, input.label(arc), input.cost(arc));
      }
    }
    return output.build();
  }
}
