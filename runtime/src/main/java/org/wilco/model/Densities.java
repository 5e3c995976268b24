package org.wilco.model;

/** The output densities of a model's tied states. Immutable. */
public interface Densities {
  int stateCount();

  /** The width of the feature vectors that they score. */
  int width();

  StateScorer newScorer();
}
