package org.wilco.grammar.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import org.wilco.automaton.Automaton;

/**
 * How a filling takes the place of a slot, in the automaton of words and tags and in the phone
 * network alike. It is copied once for each state to which its slot leads, and every arc of that
 * slot becomes an empty arc into the copy.
 */
final class Splice {
  /** Stands for the start of a copy that is not made. */
  static final int LEFT_OUT = -1;

  /** The graph that is being built. It already has the host's states and its other arcs. */
  interface Whole {
    /**
     * Copies a slot's filling so that it ends in the host's state {@code exit}. Returns the start
     * of the copy, or {@link #LEFT_OUT}.
     */
    int copyFilling(int slot, int exit);

    /** Adds an empty arc from the host's state {@code from} to the start of a copy. */
    void enter(int slot, int from, int start, float cost);
  }

  private Splice() {}

  static void fillSlots(Automaton host, Whole whole) {
    Map<Long, Integer> starts = new HashMap<>();
    for (int state = 0; state < host.stateCount(); state++) {
      int end = host.firstArc(state + 1);
      for (int arc = host.firstArc(state, Symbols.FIRST_SLOT); arc < end; arc++) {
        int slot = host.label(arc);
        int exit = host.target(arc);
        long site = ((long) slot << Integer.SIZE) | exit;
        int start = starts.computeIfAbsent(site, unused -> whole.copyFilling(slot, exit));
        if (start != LEFT_OUT) {
          whole.enter(slot, state, start, host.cost(arc));
        }
      }
    }
  }
}
