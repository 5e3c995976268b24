package org.wilco.audio;

import java.io.IOException;

/** Decoded sound with its channels still apart. A fault in the file is an {@link IOException}. */
interface Source {
  int sampleRate();

  /**
   * The next block, as {@code [channel][sample]} on the 16-bit scale, or no channels at the end.
   * The caller may keep or change it.
   */
  float[][] next() throws IOException;

  /** Passes over up to {@code samples} without decoding, if it can, and says over how many. */
  default long skip(long samples) throws IOException {
    return 0;
  }

  /** Frees what it holds beside its input. */
  default void close() {}
}
