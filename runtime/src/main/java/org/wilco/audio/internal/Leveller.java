package org.wilco.audio.internal;

/**
 * Takes out an offset, and raises sound that stays very faint. Both are settled once, from the
 * opening, since a gain that moved would look like speech. Faint sound is held back until it has
 * either grown or ended.
 */
final class Leveller {
  private static final double LEAST_OPENING_SECONDS = 0.25;

  /** An offset counts from this share of the opening's range, and this size: less may be rumble. */
  private static final double OFFSET_SHARE = 0.05;

  private static final double LEAST_OFFSET = 128;

  /** Floats can hold good sound so faint that it would sink under a front end's floor. */
  private static final float FAINT_RANGE = 256;

  private static final float LEAST_RANGE = 1e-6f;

  private final int leastOpening;
  private final Samples opening = new Samples();
  private float least = Float.POSITIVE_INFINITY;
  private float most = Float.NEGATIVE_INFINITY;
  private double sum;
  private boolean settled;
  private float offset;
  private float gain = 1;

  Leveller(int sampleRate) {
    leastOpening = (int) (LEAST_OPENING_SECONDS * sampleRate);
  }

  /** May change {@code chunk} in place. */
  float[] level(float[] chunk, boolean last) {
    if (settled) {
      return apply(chunk);
    }
    int seen = opening.count;
    opening.add(chunk);
    while (seen < opening.count && !settled) {
      float sample = opening.values[seen++];
      least = Math.min(least, sample);
      most = Math.max(most, sample);
      sum += sample;
      settled = seen >= leastOpening && most - least >= FAINT_RANGE;
    }
    if (!settled && !last) {
      return new float[0];
    }
    settled = true;
    float range = most - least;
    boolean faint = range < FAINT_RANGE && range > LEAST_RANGE;
    gain = faint ? FAINT_RANGE / range : 1;
    float mean = (float) (sum / seen);
    offset = faint || Math.abs(mean) > Math.max(LEAST_OFFSET, OFFSET_SHARE * range) ? mean : 0;
    return apply(opening.toArray());
  }

  private float[] apply(float[] samples) {
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (samples[i] - offset) * gain;
    }
    return samples;
  }
}
