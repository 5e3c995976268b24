package org.wilco.automaton;

import java.util.BitSet;

/**
 * Determinizes, pushes and minimizes.
 *
 * <p>A loop of phrases whose ends are uncertain has a vast deterministic automaton: every state at
 * which a phrase may end needs its own copy of all the beginnings. So where determinization
 * outgrows its input, it is done again with the hubs kept apart. A hub is a state that several
 * paths share and many arcs leave; it is entered by empty arcs, and so stands only once.
 */
final class Optimizer {
  /** While it is optimized, a state's nth arc to a hub has this label plus n. */
  static final int FIRST_HUB_LABEL = Integer.MAX_VALUE - (1 << 22);

  private static final int HUB_ARCS = 32;
  private static final int ALLOWED_GROWTH = 2;
  private static final int ALLOWED_ARCS = 20_000;

  private Optimizer() {}

  static Automaton deterministic(Automaton input, boolean keepCosts) {
    return finish(new Determinizer(input.trimmed(), keepCosts, new BitSet()).run(), keepCosts);
  }

  static Automaton compact(Automaton input, boolean keepCosts) {
    Automaton trimmed = input.trimmed();
    int allowed = ALLOWED_ARCS + ALLOWED_GROWTH * trimmed.arcCount();
    Automaton whole = new Determinizer(trimmed, keepCosts, new BitSet()).runWithin(allowed);
    if (whole != null) {
      return finish(whole, keepCosts);
    }
    return finish(new Determinizer(trimmed, keepCosts, hubs(trimmed)).run(), keepCosts)
        .relabeled(label -> label >= FIRST_HUB_LABEL ? Automaton.EMPTY : label);
  }

  private static Automaton finish(Automaton deterministic, boolean keepCosts) {
    return Minimizer.minimize(pushed(deterministic, deterministic.costsToEnd()), keepCosts);
  }

  /** No hub lies on a cycle of empty arcs, so the empty arcs between hubs form none. */
  private static BitSet hubs(Automaton input) {
    int[] shortcut = new Shortcuts(input).end;
    int[] entries = new int[input.stateCount()];
    for (int state = 0; state < entries.length; state++) {
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        entries[shortcut[input.target(arc)]] += shortcut[state] == state ? 1 : 0;
      }
    }
    entries[shortcut[0]]++;
    int[] order =
        input.relabeled(l -> l == Automaton.EMPTY ? l : Automaton.REMOVE).topologicalOrder();
    int[] exits = new int[entries.length];
    BitSet hubs = new BitSet();
    for (int i = order.length - 1; i >= 0; i--) {
      int state = order[i];
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        exits[state] += input.label(arc) == Automaton.EMPTY ? exits[input.target(arc)] : 1;
      }
      if (exits[state] >= HUB_ARCS && entries[state] > 1) {
        hubs.set(state);
        exits[state] = 1;
      }
      exits[state] = Math.min(exits[state], HUB_ARCS);
    }
    return hubs;
  }

  /** Moves {@code rest}, a cost that lies ahead of each state, onto the arcs that enter it. */
  static Automaton pushed(Automaton input, double[] rest) {
    if (Double.isInfinite(rest[0])) {
      return input;
    }
    Automaton.Builder result = Automaton.builder();
    for (int state = 0; state < input.stateCount(); state++) {
      result.setFinal(
          result.addState(), input.finalCost(state) - rest[state] + Math.max(0, rest[0]));
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        int to = input.target(arc);
        result.addArc(state, to, input.label(arc), input.cost(arc) + rest[to] - rest[state]);
      }
    }
    return result.build();
  }
}
