package org.wilco.frontend;

import org.wilco.frontend.internal.Analysis;

/**
 * Turns one utterance's samples into cepstra as they arrive, or into the frames that a {@linkplain
 * FrontEnd#isCausal() causal} front end has in their place. Chunk sizes make no difference.
 */
public final class CepstrumStream {
  private final Analysis.Run run;

  CepstrumStream(Analysis.Run run) {
    this.run = run;
  }

  /** The cepstra so far. They grow with each chunk. */
  public Frames cepstra() {
    return run.frames();
  }

  /** Takes samples on the 16-bit scale, at the front end's rate. */
  public void accept(float[] samples) {
    run.accept(samples);
  }

  /** Makes a last frame of what is left, padded with zeros. */
  public Frames finish() {
    run.finish();
    return run.frames();
  }
}
