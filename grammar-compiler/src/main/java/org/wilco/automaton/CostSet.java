package org.wilco.automaton;

import java.util.Arrays;

/** States with the least cost found for each. It is emptied in constant time. */
final class CostSet {
  private static final double NEGLIGIBLE = 1e-9;

  private final int[] members;

  /** Where each member stands in {@code members}; stale for other states. */
  private final int[] index;

  private final double[] cost;
  private int size;

  /** Members before this index have been handed out by {@link #nextLowered}. */
  private int handedOut;

  /** A queue of members whose cost fell after they were handed out. */
  private int[] again = new int[16];

  private int againFrom;
  private int againTo;

  CostSet(int states) {
    members = new int[states];
    index = new int[states];
    cost = new double[states];
  }

  void clear() {
    size = 0;
    handedOut = 0;
    againFrom = 0;
    againTo = 0;
  }

  /** Adds {@code state}, or lowers its cost to {@code offer}. */
  void lower(int state, double offer) {
    if (index[state] >= size || members[index[state]] != state) {
      index[state] = size;
      members[size++] = state;
      cost[state] = offer;
    } else if (offer < cost[state] - NEGLIGIBLE) {
      cost[state] = offer;
      if (index[state] < handedOut) {
        if (againTo == again.length) {
          again = Arrays.copyOf(again, 2 * againTo);
        }
        again[againTo++] = state;
      }
    }
  }

  /** A member that is new, or cheaper than when it was last returned; -1 if there is none. */
  int nextLowered() {
    if (handedOut < size) {
      return members[handedOut++];
    }
    return againFrom < againTo ? again[againFrom++] : -1;
  }

  int size() {
    return size;
  }

  int state(int i) {
    return members[i];
  }

  double cost(int state) {
    return cost[state];
  }

  int[] sortedStates() {
    int[] states = Arrays.copyOf(members, size);
    Arrays.sort(states);
    return states;
  }
}
