package org.wilco.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The model of one phone in one context: transitions, and the tied state that each state emits. */
public final class Hmm {
  private final Topology topology;
  private final int[] states;
  private final int hash;

  public Hmm(Topology topology, int... states) {
    if (states.length != topology.size()) {
      throw new IllegalArgumentException(
          "its transitions join " + topology.size() + " states, not " + states.length);
    }
    this.topology = topology;
    this.states = states.clone();
    hash = Arrays.hashCode(states);
  }

  public Topology topology() {
    return topology;
  }

  public int size() {
    return states.length;
  }

  /** The tied state at place {@code i}. */
  public int state(int i) {
    return states[i];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Hmm hmm
        && hash == hmm.hash
        && topology.equals(hmm.topology)
        && Arrays.equals(states, hmm.states);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
