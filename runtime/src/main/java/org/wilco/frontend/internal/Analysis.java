package org.wilco.frontend.internal;

import org.wilco.frontend.Frames;

/** An immutable recipe that turns samples into frames as they arrive. Streams share one. */
public interface Analysis {
  int sampleRate();

  /** The samples from one frame to the next. */
  int frameShift();

  /** The values in a frame. */
  int width();

  Run start();

  /** The analysis of one utterance. Chunk sizes must make no difference. */
  interface Run {
    /** The frames so far: always the same object, which grows. */
    Frames frames();

    /** Takes samples on the 16-bit scale. */
    void accept(float[] samples);

    /** Makes the last frames of what is left. */
    void finish();
  }
}
