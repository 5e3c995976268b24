package org.wilco.model.internal;

import org.wilco.model.StateScorer;

/** A scorer that knows what a frame could score at best, and so spares the free phone loop. */
public interface FreeScores extends StateScorer {
  /** What the frame adds to the score of a path that may say anything. Frames come in order. */
  float freeScore(int frame);
}
