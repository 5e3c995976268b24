package org.wilco.automaton;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  private final BitSet hubs;
  private final Shortcuts shortcuts;
  private final CostSet closure;
  private final CostSet reached;

  /** The closure's labelled arcs: the label in the high half, an index into the next two below. */
  private long[] moves = new long[16];

  private int[] moveTarget = new int[16];
  private double[] moveCost = new double[16];
  private int moveCount;
  private long steps;
  private int arcs;

  /** {@code input} must be trimmed. Its {@code hubs} join no subset: see {@link Optimizer}. */
  Determinizer(Automaton input, boolean keepCosts, BitSet hubs) {
    this.input = input;
    this.hubs = hubs;
    maxVariants = keepCosts ? MAX_VARIANTS : 1;
    alone = new int[input.stateCount()];
    shortcuts = new Shortcuts(input);
    closure = new CostSet(input.stateCount());
    reached = new CostSet(input.stateCount());
    alone[0] = 1 + add(new int[] {0}, NO_DEBT, null).id;
  }

  Automaton run() {
    return Objects.requireNonNull(runWithin(Integer.MAX_VALUE));
  }

  /** Gives up, with null, once it has made more than {@code mostArcs}. */
  @Nullable Automaton runWithin(int mostArcs) {
    for (int next = 0; next < subsets.size(); next++) {
      if (arcs > mostArcs) {
        return null;
      }
      expand(subsets.get(next));
    }
    return output.build();
  }

  private void expand(Subset subset) {
    close(subset);
    collectMoves(subset);
    Arrays.sort(moves, 0, moveCount);
    int next = 0;
    while (next < moveCount) {
      int label = (int) (moves[next] >> 32);
      double least = Double.POSITIVE_INFINITY;
      reached.clear();
      for (; next < moveCount && (int) (moves[next] >> 32) == label; next++) {
        int move = (int) moves[next];
        reached.lower(moveTarget[move], moveCost[move]);
        least = Math.min(least, moveCost[move]);
      }
      output.addArc(subset.id, subsetReached(least, subset), label, least);
      arcs++;
    }
  }

  private void close(Subset subset) {
    closure.clear();
    for (int i = 0; i < subset.states.length; i++) {
      closure.lower(subset.states[i], subset.debts[i]);
    }
    for (int state = closure.nextLowered(); state >= 0; state = closure.nextLowered()) {
      int end = keepsApart(state, subset) ? 0 : input.firstArc(state + 1);
      int arc = input.firstArc(state, Automaton.EMPTY);
      for (; arc < end && input.label(arc) == Automaton.EMPTY; arc++) {
        closure.lower(input.target(arc), closure.cost(state) + input.cost(arc));
        count(1);
      }
    }
  }

  private boolean keepsApart(int state, Subset subset) {
    return hubs.get(state) && alone[state] != subset.id + 1;
  }

  private void collectMoves(Subset subset) {
    double finalCost = Double.POSITIVE_INFINITY;
    int hubLabel = Optimizer.FIRST_HUB_LABEL;
    moveCount = 0;
    for (int i = 0; i < closure.size(); i++) {
      int state = closure.state(i);
      if (keepsApart(state, subset)) {
        addMove(hubLabel++, state, closure.cost(state));
        continue;
      }
      finalCost = Math.min(finalCost, closure.cost(state) + input.finalCost(state));
      for (int arc = input.firstArc(state); arc < input.firstArc(state + 1); arc++) {
        if (input.label(arc) != Automaton.EMPTY) {
          addMove(input.label(arc), input.target(arc), closure.cost(state) + input.cost(arc));
        }
      }
    }
    output.setFinal(subset.id, finalCost);
    count(moveCount);
  }

  private void addMove(int label, int target, double cost) {
    if (moveCount == moves.length) {
      moves = Arrays.copyOf(moves, 2 * moveCount);
      moveTarget = Arrays.copyOf(moveTarget, 2 * moveCount);
      moveCost = Arrays.copyOf(moveCost, 2 * moveCount);
    }
    moves[moveCount] = ((long) label << 32) | moveCount;
    moveTarget[moveCount] = shortcuts.end[target];
    moveCost[moveCount++] = cost + shortcuts.cost[target];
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
