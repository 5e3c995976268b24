package org.wilco.audio.internal;

/**
 * Redraws the peaks that an overdriven input cut off. In each short block it fits a linear
 * predictor, and moves the clipped samples outward to where the predictor errs least (Janssen's
 * autoregressive interpolation, solved by successive over-relaxation).
 */
final class Declipper {
  private static final double BLOCK_SECONDS = 0.032;
  private static final int FITS = 3;
  private static final int SWEEPS = 40;
  private static final double OVER_RELAXATION = 1.93;
  private static final int MAX_ORDER = 32;

  /** No peak is drawn further out than this many times the range of the clipped sound. */
  private static final float MAX_OVERSHOOT = 4;

  /** Clipping is looked for this far ahead, so that its first peaks are known for what they are. */
  private static final double LOOK_AHEAD_SECONDS = 0.03;

  private final Samples clipped = new Samples();
  private final Samples redrawn = new Samples();
  private final Rail top;
  private final Rail bottom;
  private final int order;
  private final int block;
  private final int lookAhead;
  private float least = Float.POSITIVE_INFINITY;
  private float most = Float.NEGATIVE_INFINITY;

  /** The samples that the rails have followed. */
  private int followed;

  /** Where the next block starts; all before it is final. Blocks overlap by half. */
  private int next;

  Declipper(int sampleRate) {
    top = new Rail(1, sampleRate);
    bottom = new Rail(-1, sampleRate);
    order = Math.min(MAX_ORDER, sampleRate / 1000 + 4);
    block = Math.max(2, (int) (BLOCK_SECONDS * sampleRate));
    lookAhead = order + (int) (LOOK_AHEAD_SECONDS * sampleRate);
  }

  float[] redraw(float[] chunk, boolean last) {
    clipped.add(chunk);
    redrawn.add(chunk);
    int count = clipped.count;
    int first = next;
    while (last ? next < count : next + block + lookAhead <= count) {
      follow(Math.min(count, next + block + lookAhead));
      if (top.isClipping() || bottom.isClipping()) {
        restore(next, Math.min(count, next + block));
      }
      next = Math.min(count, next + block / 2);
    }
    return redrawn.copy(first, next);
  }

  private void follow(int to) {
    float[] samples = clipped.values;
    for (int i = followed; i < to; i++) {
      least = samples[i] < least ? samples[i] : least;
      most = samples[i] > most ? samples[i] : most;
    }
    top.follow(samples, followed, to, least, most);
    bottom.follow(samples, followed, to, least, most);
    followed = to;
  }

  private void restore(int from, int to) {
    int[] unknown = new int[to - from];
    int count = 0;
    for (int i = Math.max(from, order); i < Math.min(to, clipped.count - order); i++) {
      if (top.hasClipped(clipped.values[i]) || bottom.hasClipped(clipped.values[i])) {
        unknown[count++] = i;
      }
    }
    for (int fit = 0; count > 0 && fit < FITS; fit++) {
      double[] filter = LinearPrediction.filter(redrawn.values, from, to, order);
      double[] coupling = LinearPrediction.autocorrelation(filter, order);
      for (int step = 0; step < SWEEPS * count; step++) {
        move(unknown[step % count], coupling);
      }
    }
  }

  private void move(int i, double[] coupling) {
    float[] samples = redrawn.values;
    float flat = clipped.values[i];
    double pull = 0;
    for (int lag = 1; lag <= order; lag++) {
      pull -= coupling[lag] * (samples[i - lag] + samples[i + lag]);
    }
    float outward = top.hasClipped(flat) ? 1 : -1;
    double moved = samples[i] + OVER_RELAXATION * (pull / coupling[0] - samples[i]);
    double excess = outward * (moved - flat);
    excess = Math.max(0, Math.min(MAX_OVERSHOOT * (most - least), excess));
    samples[i] = (float) (flat + outward * excess);
  }
}
