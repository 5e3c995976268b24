package org.wilco.model;

import org.wilco.frontend.Frames;

/**
 * All that a search knows of sound. It is this small so that mixtures, codebooks, selection and
 * adaptation can change behind it. A scorer belongs to one thread at a time.
 */
public interface StateScorer {
  /** Unless a scorer says otherwise, it works on blocks of this many frames. */
  int BLOCK = 16;

  /** Begins an utterance, whose features may still grow. */
  void start(Frames features);

  /** How many frames may be scored while the features still grow, once so many have arrived. */
  default int ready(int arrived) {
    return arrived - arrived % BLOCK;
  }

  /** Tells that the features are complete, so that every frame may be scored. */
  default void end() {}

  /** The natural log likelihood of a tied state at a frame. Fastest with frames in order. */
  float score(int state, int frame);
}
