package org.wilco.automaton;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Few paths that together take every arc, and end in every final state, of a trimmed automaton.
 * Each path takes a new arc wherever it can, and otherwise heads for a state that still has one.
 */
public final class PathCover {
  /** A path that has this many arcs ends as soon as it would go round a loop again. */
  private static final int LONG_ENOUGH = 20;

  private static final int END = -1;

  private final Automaton automaton;
  private final Incoming incoming;
  private final int[] wayOut;
  private final int[] rank;
  private final BitSet taken = new BitSet();
  private final BitSet ended = new BitSet();

  /** Per state: its arcs and ending not yet taken, and its forward arcs to states with any owed. */
  private final int[] owed;

  /** Per state: before these, no arc is new, and no arc leads to anything owed. */
  private final int[] nextNew;

  private final int[] nextOwed;

  private PathCover(Automaton automaton) {
    this.automaton = automaton;
    incoming = new Incoming(automaton);
    wayOut = automaton.shortestWaysOut();
    int[] order = DepthFirst.order(automaton);
    rank = new int[order.length];
    owed = new int[order.length];
    nextNew = IntStream.range(0, order.length).map(automaton::firstArc).toArray();
    nextOwed = nextNew.clone();
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
      owed[order[i]] = automaton.isFinal(order[i]) ? 1 : 0;
    }
    for (int arc = 0; arc < automaton.arcCount(); arc++) {
      owed[incoming.source[arc]] += isForward(arc) ? 2 : 1;
    }
  }

  /** Gives the labels of each path, empty ones among them, to {@code paths}. */
  public static void cover(Automaton automaton, Consumer<int[]> paths) {
    PathCover cover = new PathCover(automaton);
    while (cover.owed[0] > 0) {
      paths.accept(cover.walk());
    }
  }

  private int[] walk() {
    IntStream.Builder labels = IntStream.builder();
    boolean leaving = false;
    int state = 0;
    for (int length = 1; ; length++) {
      leaving |= owed[state] == 0;
      int arc = leaving ? wayOut[state] : choose(state);
      BitSet done = arc == END ? ended : taken;
      if (!done.get(arc == END ? state : arc)) {
        done.set(arc == END ? state : arc);
        pay(state);
      }
      if (arc == END) {
        return labels.build().toArray();
      }
      leaving |= length >= LONG_ENOUGH && !isForward(arc);
      labels.add(automaton.label(arc));
      state = automaton.target(arc);
    }
  }

  private int choose(int state) {
    int end = automaton.firstArc(state + 1);
    while (nextNew[state] < end && taken.get(nextNew[state])) {
      nextNew[state]++;
    }
    if (nextNew[state] < end) {
      return nextNew[state];
    }
    for (; nextOwed[state] < end; nextOwed[state]++) {
      if (isForward(nextOwed[state]) && owed[automaton.target(nextOwed[state])] > 0) {
        return nextOwed[state];
      }
    }
    return END;
  }

  private void pay(int state) {
    Deque<Integer> paying = new ArrayDeque<>();
    paying.push(state);
    while (!paying.isEmpty()) {
      int next = paying.pop();
      if (--owed[next] == 0) {
        for (int i = incoming.first[next]; i < incoming.first[next + 1]; i++) {
          if (isForward(incoming.arcs[i])) {
            paying.push(incoming.source[incoming.arcs[i]]);
          }
        }
      }
    }
  }

  private boolean isForward(int arc) {
    return rank[automaton.target(arc)] > rank[incoming.source[arc]];
  }
}
