package org.wilco.model;

import org.wilco.frontend.Frames;

/**
 * All that a search knows of sound. It is this small so that mixtures, codebooks, selection and
 * adaptation can change behind it. A scorer belongs to one thread at a time.
 */
public interface StateScorer {
  /** Scorers work ahead by at most this many frames; a live search should stay that far behind. */
  int BLOCK = 16;

  /** Begins an utterance, whose features may still grow. */
  void start(Frames features);

  /** The natural log likelihood of a tied state at a frame. Fastest with frames in order. */
  float score(int state, int frame);
}
