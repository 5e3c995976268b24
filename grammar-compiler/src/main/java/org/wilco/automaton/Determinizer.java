package org.wilco.automaton;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/**
 * The weighted subset construction, which also removes empty arcs.
 *
 * <p>A subset holds the states that a label sequence leads to, each with the cost it still owes.
 * Where two loops read the same labels at different costs, those debts drift apart for ever. So a
 * set of states gets only so many variants, and then the nearest one stands in. That bends a cost,
 * but never changes which sequences are accepted.
 */
final class Determinizer {
  private static final float SAME_COST = 1e-4f;
  private static final int MAX_VARIANTS = 32;

  /** How often a set of states may recur along one path with new debts. */
  private static final int MAX_RECURRENCES = 2;

  private static final long MAX_STEPS = 100_000_000;

  /** What keeping a state in a subset counts for, so that the step limit bounds memory too. */
  private static final int STEPS_TO_KEEP = 10;

  private static final float[] NO_DEBT = {0};

  private static final class Subset {
    final int id;
    final int[] states;
    final float[] debts;

    /** The subset from which this one was first reached. */
    final @Nullable Subset parent;

    Subset(int id, int[] states, float[] debts, @Nullable Subset parent) {
      this.id = id;
      this.states = states;
      this.debts = debts;
      this.parent = parent;
    }
  }

  private final Automaton input;
  private final int maxVariants;
  private final Automaton.Builder output = Automaton.builder();
  private final List<Subset> subsets = new ArrayList<>();
  private final Map<IntBuffer, List<Subset>> variants = new HashMap<>();

  /** For each input state, one more than the id of the subset that holds it alone, or 0. */
  private final int[] alone;

  /** Where a state leads if all it has is one empty arc, and at what cost; else the state. */
  private final int[] shortcut;

  private final float[] shortcutCost;
  private final CostSet closure;
  private final CostSet reached;

  /** The closure's labelled arcs: the label in the high half, an index into the next two below. */
  private long[] moves = new long[16];

  private int[] moveTarget = new int[16];
  private double[] moveCost = new double[16];
  private long steps;

  private Determinizer(Automaton input, boolean keepCosts) {
    this.input = input;
    maxVariants = keepCosts ? MAX_VARIANTS : 1;
    alone = new int[input.stateCount()];
    shortcut = new int[input.stateCount()];
    shortcutCost = new float[input.stateCount()];
    closure = new CostSet(input.stateCount());
    reached = new CostSet(input.stateCount());
  }

  /** {@code input} must be trimmed. */
  static Automaton determinize(Automaton input, boolean keepCosts) {
    Determinizer work = new Determinizer(input, keepCosts);
    work.findShortcuts();
    work.alone[0] = 1 + work.add(new int[] {0}, NO_DEBT, null).id;
    for (int next = 0; next < work.subsets.size(); next++) {
      work.expand(work.subsets.get(next));
    }
    return work.output.build();
  }

  private void findShortcuts() {
    Arrays.fill(shortcut, -1);
    int[] chain = new int[shortcut.length];
    for (int state = 0; state < shortcut.length; state++) {
      int length = 0;
      int end = state;
      while (shortcut[end] < 0 && onlyPassesOn(end)) {
        chain[length++] = end;
        end = input.target(input.firstArc(end));
      }
      if (shortcut[end] < 0) {
        shortcut[end] = end;
      }
      while (length > 0) {
        int link = chain[--length];
        shortcut[link] = shortcut[end];
        shortcutCost[link] = input.cost(input.firstArc(link)) + shortcutCost[end];
        end = link;
      }
    }
  }

  private boolean onlyPassesOn(int state) {
    int arc = input.firstArc(state);
    return input.firstArc(state + 1) == arc + 1
        && input.label(arc) == Automaton.EMPTY
        && !input.isFinal(state);
  }

  private void expand(Subset subset) {
    close(subset);
    int count = collectMoves(subset);
    Arrays.sort(moves, 0, count);
    int next = 0;
    while (next < count) {
      int label = (int) (moves[next] >> 32);
      double least = Double.POSITIVE_INFINITY;
      reached.clear();
      for (; next < count && (int) (moves[next] >> 32) == label; next++) {
        int move = (int) moves[next];
        reached.lower(moveTarget[move], moveCost[move]);
        least = Math.min(least, moveCost[move]);
      }
      output.addArc(subset.id, subsetReached(least, subset), label, least);
    }
  }

  private void close(Subset subset) {
    closure.clear();
    for (int i = 0; i < subset.states.length; i++) {
      closure.lower(subset.states[i], subset.debts[i]);
    }
    for (int state = closure.nextLowered(); state >= 0; state = closure.nextLowered()) {
      int end = input.firstArc(state + 1);
      int arc = input.firstArc(state, Automaton.EMPTY);
      for (; arc < end && input.label(arc) == Automaton.EMPTY; arc++) {
        closure.lower(input.target(arc), closure.cost(state) + input.cost(arc));
        count(1);
      }
    }
  }

  private int collectMoves(Subset subset) {
    double finalCost = Double.POSITIVE_INFINITY;
    int count = 0;
    for (int i = 0; i < closure.size(); i++) {
      int state = closure.state(i);
      finalCost = Math.min(finalCost, closure.cost(state) + input.finalCost(state));
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        if (input.label(arc) == Automaton.EMPTY) {
          continue;
        }
        if (count == moves.length) {
          moves = Arrays.copyOf(moves, 2 * count);
          moveTarget = Arrays.copyOf(moveTarget, 2 * count);
          moveCost = Arrays.copyOf(moveCost, 2 * count);
        }
        moves[count] = ((long) input.label(arc) << 32) | count;
        moveTarget[count] = shortcut[input.target(arc)];
        moveCost[count++] = closure.cost(state) + input.cost(arc) + shortcutCost[input.target(arc)];
      }
    }
    output.setFinal(subset.id, finalCost);
    count(count);
    return count;
  }

  private int subsetReached(double paid, Subset parent) {
    if (reached.size() == 1) {
      int state = reached.state(0);
      if (alone[state] == 0) {
        alone[state] = 1 + add(new int[] {state}, NO_DEBT, parent).id;
      }
      return alone[state] - 1;
    }
    int[] states = reached.sortedStates();
    float[] debts = new float[states.length];
    for (int i = 0; i < states.length; i++) {
      debts[i] = (float) (reached.cost(states[i]) - paid);
    }
    List<Subset> known =
        variants.computeIfAbsent(IntBuffer.wrap(states), key -> new ArrayList<>(1));
    if (!known.isEmpty()) {
      Subset nearest = nearest(known, debts);
      states = nearest.states;
      if (known.size() >= maxVariants
          || distance(nearest.debts, debts) < SAME_COST
          || recurrences(states, parent) >= MAX_RECURRENCES) {
        return nearest.id;
      }
    }
    Subset subset = add(states, debts, parent);
    known.add(subset);
    return subset.id;
  }

  private static Subset nearest(List<Subset> known, float[] debts) {
    Subset nearest = known.get(0);
    for (Subset other : known) {
      if (distance(other.debts, debts) < distance(nearest.debts, debts)) {
        nearest = other;
      }
    }
    return nearest;
  }

  private static float distance(float[] these, float[] those) {
    float most = 0;
    for (int i = 0; i < these.length; i++) {
      most = Math.max(most, Math.abs(these[i] - those[i]));
    }
    return most;
  }

  /** Variants of one set share its array, so identity tells them. */
  private int recurrences(int[] states, Subset parent) {
    int recurrences = 0;
    for (Subset earlier = parent; earlier != null; earlier = earlier.parent) {
      recurrences += earlier.states == states ? 1 : 0;
      count(1);
    }
    return recurrences;
  }

  private Subset add(int[] states, float[] debts, @Nullable Subset parent) {
    count((long) STEPS_TO_KEEP * states.length);
    Subset subset = new Subset(output.addState(), states, debts, parent);
    subsets.add(subset);
    return subset;
  }

  private void count(long more) {
    steps += more;
    if (steps > MAX_STEPS) {
      throw new InputException(
          "the grammar is over the determinization limit of 100,000,000 steps;"
              + " too many of its paths read the same words");
    }
  }
}
