package org.wilco.search;

import org.wilco.model.StateScorer;

/**
 * An HMM in the search, with the best path into each of its states. A path is its score and its
 * origin: the index of the exit from which it entered the node.
 */
abstract sealed class Node permits ChainNode, OnsetNode, GeneralNode {
  static final float DEAD = Float.NEGATIVE_INFINITY;

  final Unit unit;
  boolean active;

  /** The best path waiting to enter in the next frame. */
  float entryScore = DEAD;

  int entryOrigin;

  /** The best path that left in the last frame. */
  float exitScore = DEAD;

  int exitOrigin;

  Node(Unit unit) {
    this.unit = unit;
  }

  static Node of(Unit unit) {
    if (OnsetNode.fits(unit.hmm().topology())) {
      return new OnsetNode(unit);
    }
    return unit.hmm().size() == 3 && unit.hmm().topology().isChain()
        ? new ChainNode(unit)
        : new GeneralNode(unit);
  }

  /**
   * Moves every path on by one frame, and returns the best score. Paths at or under {@code floor}
   * die unscored; the others give up {@code offset}, which keeps scores near zero and so precise.
   */
  abstract float advance(StateScorer scorer, int frame, float floor, float offset);

  /** Drops every path. */
  void clear() {
    active = false;
    entryScore = DEAD;
    exitScore = DEAD;
  }
}
