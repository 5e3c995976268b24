package org.wilco.frontend;

import org.jspecify.annotations.Nullable;

/**
 * Features of an utterance that is still being spoken, whose mean is not yet known. The mean is
 * estimated from a prior and the frames heard so far. It moves at fixed frames, so that chunk sizes
 * make no difference.
 */
public final class LiveFeatures {
  /** The mean is estimated anew after this many frames. */
  private static final int STEP = 16;

  /** A prior counts as this many frames. */
  private static final int PRIOR_FRAMES = 300;

  /** Without a prior, features wait until the mean has seen this many frames more than they. */
  private static final int LOOK_AHEAD = 96;

  private final FrontEnd frontEnd;
  private final Normalization normalization;
  private final Frames cepstra;
  private final float @Nullable [] prior;
  private final Frames normalized;
  private final Frames features;

  LiveFeatures(
      FrontEnd frontEnd, Normalization normalization, Frames cepstra, float @Nullable [] prior) {
    this.frontEnd = frontEnd;
    this.normalization = normalization;
    this.cepstra = cepstra;
    this.prior = prior == null ? null : prior.clone();
    normalized = new Frames(cepstra.width());
    features = new Frames(frontEnd.width());
  }

  /** Catches up with the cepstra, and returns the features so far: always the same object. */
  public Frames update() {
    if (frontEnd.isCausal()) {
      frontEnd.extend(cepstra, cepstra.count(), features);
      return features;
    }
    int lead = prior == null ? STEP + LOOK_AHEAD : STEP;
    while (normalized.count() + lead <= cepstra.count()) {
      normalize(normalized.count() + lead, normalized.count() + STEP);
    }
    frontEnd.extend(normalized, normalized.count() - FeatureLayout.REACH, features);
    return features;
  }

  /** Call once the cepstra are complete. */
  public Frames finish() {
    update();
    if (!frontEnd.isCausal()) {
      normalize(cepstra.count(), cepstra.count());
      frontEnd.extend(normalized, normalized.count(), features);
    }
    return features;
  }

  private void normalize(int heard, int end) {
    float[] mean = Normalization.mean(cepstra, heard);
    for (int i = 0; prior != null && i < mean.length; i++) {
      mean[i] += (prior[i] - mean[i]) * PRIOR_FRAMES / (PRIOR_FRAMES + heard);
    }
    normalization.extend(cepstra, mean, heard, end, normalized);
  }
}
