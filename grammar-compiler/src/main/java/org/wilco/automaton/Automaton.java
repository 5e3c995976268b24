package org.wilco.automaton;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.wilco.io.InputException;

/**
 * An immutable weighted acceptor that starts in state 0. Costs are never negative, and a label
 * sequence costs what its cheapest path does.
 */
public final class Automaton {
  /** The label of an arc that reads nothing. */
  public static final int EMPTY = 0;

  /** What {@link #relabeled} takes as an order to remove an arc. */
  public static final int REMOVE = Integer.MIN_VALUE;

  private static final int MAX_STATES = 2_000_000;
  private static final int MAX_ARCS = 5_000_000;

  /** Arcs of state {@code s} are {@code firstArc[s]} up to {@code firstArc[s + 1]}, by label. */
  private final int[] firstArc;

  private final int[] label;
  private final int[] target;
  private final float[] cost;
  private final float[] finalCost;

  private Automaton(Builder from) {
    finalCost = Arrays.copyOf(from.finalCost, from.states);
    firstArc = new int[from.states + 1];
    label = Arrays.copyOf(from.label, from.arcs);
    target = Arrays.copyOf(from.target, from.arcs);
    cost = Arrays.copyOf(from.cost, from.arcs);
    from.countArcs(firstArc);
    long[] order = from.inOrder ? new long[0] : from.order(firstArc);
    for (int arc = 0; arc < order.length; arc++) {
      int added = (int) order[arc];
      label[arc] = from.label[added];
      target[arc] = from.target[added];
      cost[arc] = from.cost[added];
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  public int stateCount() {
    return finalCost.length;
  }

  public int arcCount() {
    return label.length;
  }

  /** The arcs of a state are {@code firstArc(state)} up to {@code firstArc(state + 1)}. */
  public int firstArc(int state) {
    return firstArc[state];
  }

  /**
   * The first arc of {@code state} whose label is {@code least} or more, or the end of its arcs.
   */
  public int firstArc(int state, int least) {
    int low = firstArc[state];
    int high = firstArc[state + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (label[middle] < least) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int label(int arc) {
    return label[arc];
  }

  public int target(int arc) {
    return target[arc];
  }

  public float cost(int arc) {
    return cost[arc];
  }

  /** The cost of ending in {@code state}; infinite where nothing ends. */
  public float finalCost(int state) {
    return finalCost[state];
  }

  public boolean isFinal(int state) {
    return finalCost[state] < Float.POSITIVE_INFINITY;
  }

  /** The same paths with each label mapped, less the arcs that map to {@link #REMOVE}. */
  public Automaton relabeled(IntUnaryOperator mapping) {
    Builder result = new Builder();
    for (int state = 0; state < stateCount(); state++) {
      result.setFinal(result.addState(), finalCost[state]);
      for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        int mapped = mapping.applyAsInt(label[arc]);
        if (mapped != REMOVE) {
          result.addArc(state, target[arc], mapped, cost[arc]);
        }
      }
    }
    return result.build();
  }

  /** Only the start, and the states on a path from it to an end, numbered breadth first. */
  public Automaton trimmed() {
    int[] wayOut = shortestWaysOut();
    int[] number = new int[stateCount()];
    int[] queue = new int[stateCount()];
    Arrays.fill(number, 1, number.length, -1);
    Builder result = new Builder();
    result.addState();
    for (int next = 0; next < result.states; next++) {
      int state = queue[next];
      result.setFinal(next, finalCost[state]);
      for (int arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        int to = target[arc];
        if (wayOut[to] != Incoming.DEAD) {
          if (number[to] < 0) {
            number[to] = result.addState();
            queue[number[to]] = to;
          }
          result.addArc(next, number[to], label[arc], cost[arc]);
        }
      }
    }
    return result.build();
  }

  /** For each state, the cost of its cheapest way to an end; infinite where there is none. */
  public double[] costsToEnd() {
    return new Incoming(this).costsToEnd();
  }

  /** For each state, the first arc of a way to an end with the fewest arcs; -1 at an end. */
  public int[] shortestWaysOut() {
    return new Incoming(this).shortestWaysOut();
  }

  /** Whether it accepts nothing at all. It must be trimmed. */
  public boolean isVoid() {
    return arcCount() == 0 && !isFinal(0);
  }

  public boolean hasEmptyArcs() {
    return Arrays.stream(label).anyMatch(each -> each == EMPTY);
  }

  public boolean isCyclic() {
    return topologicalOrder().length < stateCount();
  }

  /** The states, each after all that lead to it. Those on or behind a cycle are left out. */
  public int[] topologicalOrder() {
    int[] waiting = new int[stateCount()];
    for (int to : target) {
      waiting[to]++;
    }
    int[] order = new int[stateCount()];
    int size = 0;
    for (int state = 0; state < order.length; state++) {
      if (waiting[state] == 0) {
        order[size++] = state;
      }
    }
    for (int next = 0; next < size; next++) {
      for (int arc = firstArc[order[next]]; arc < firstArc[order[next] + 1]; arc++) {
        if (--waiting[target[arc]] == 0) {
          order[size++] = target[arc];
        }
      }
    }
    return Arrays.copyOf(order, size);
  }

  /**
   * The smallest deterministic automaton of the same label sequences. Costs are pushed forward:
   * each state has a free way on, and the cost of the cheapest sequence is paid at the end.
   *
   * @param keepCosts whether states that differ only in their costs stay apart. Even then some
   *     costs are approximated, where no deterministic automaton could hold them.
   */
  public Automaton deterministic(boolean keepCosts) {
    return Optimizer.deterministic(this, keepCosts);
  }

  /**
   * As {@link #deterministic}, unless that would be far larger than this. Then some empty arcs
   * remain, which form no cycle.
   */
  public Automaton optimized(boolean keepCosts) {
    return Optimizer.compact(this, keepCosts);
  }

  /**
   * The same paths, with each cost moved to where its choice is made, so that the ways on from a
   * state have probabilities that sum to one. A beam search then judges a long phrase by the words
   * heard so far, and not by all that is still to come. This must be trimmed; it is returned as it
   * is if its probabilities have no finite sum.
   */
  public Automaton spread() {
    PathSums sums = isVoid() ? null : new PathSums(this, 0);
    return sums != null && sums.settled ? Optimizer.pushed(this, sums.rest) : this;
  }

  /** Collects states and arcs in any order, and refuses to grow past the limits. */
  public static final class Builder {
    private float[] finalCost = new float[16];
    private int states;
    private int[] source = new int[16];
    private int[] label = new int[16];
    private int[] target = new int[16];
    private float[] cost = new float[16];
    private int arcs;
    private boolean inOrder = true;

    private Builder() {}

    public int addState() {
      if (states == MAX_STATES) {
        throw new InputException("the grammar is over the state limit of 2,000,000");
      }
      if (states == finalCost.length) {
        finalCost = Arrays.copyOf(finalCost, 2 * states);
      }
      finalCost[states] = Float.POSITIVE_INFINITY;
      return states++;
    }

    public void setFinal(int state, double cost) {
      finalCost[state] = (float) Math.max(0, cost);
    }

    public void addArc(int from, int to, int label, double cost) {
      if (arcs == source.length) {
        grow();
      }
      if (arcs > 0) {
        inOrder &=
            from == source[arcs - 1] ? label >= this.label[arcs - 1] : from > source[arcs - 1];
      }
      source[arcs] = from;
      target[arcs] = to;
      this.label[arcs] = label;
      this.cost[arcs++] = (float) Math.max(0, cost);
    }

    public Automaton build() {
      return new Automaton(this);
    }

    private void grow() {
      if (arcs == MAX_ARCS) {
        throw new InputException("the grammar is over the arc limit of 5,000,000");
      }
      int size = Math.min(2 * arcs, MAX_ARCS);
      source = Arrays.copyOf(source, size);
      label = Arrays.copyOf(label, size);
      target = Arrays.copyOf(target, size);
      cost = Arrays.copyOf(cost, size);
    }

    private void countArcs(int[] first) {
      for (int arc = 0; arc < arcs; arc++) {
        first[source[arc] + 1]++;
      }
      for (int state = 0; state < states; state++) {
        first[state + 1] += first[state];
      }
    }

    /** The arcs by state and label, each in a long's low half. */
    private long[] order(int[] first) {
      int[] next = first.clone();
      long[] order = new long[arcs];
      for (int arc = 0; arc < arcs; arc++) {
        order[next[source[arc]]++] = ((long) label[arc] << 32) | arc;
      }
      for (int state = 0; state < states; state++) {
        sortUnlessSorted(order, first[state], first[state + 1]);
      }
      return order;
    }

    private static void sortUnlessSorted(long[] order, int from, int to) {
      for (int i = from + 1; i < to; i++) {
        if (order[i - 1] > order[i]) {
          Arrays.sort(order, from, to);
          return;
        }
      }
    }
  }
}
