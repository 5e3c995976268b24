package org.wilco.audio;

/** Undoes the faults of a recording chain: clipping, an offset, faintness, and dropouts. */
final class Repair {
  /** Sound is clipped if this share of its samples repeats its highest or its lowest value. */
  private static final double CLIPPED_SHARE = 0.002;

  private static final int LEAST_CLIPPED = 40;

  /**
   * Dither may have been added after the clipping, so this much of the range counts as its edge.
   */
  private static final float EDGE = 0.0005f;

  /** An offset counts from this share of the range. */
  private static final double OFFSET_SHARE = 0.01;

  /** In a smaller range the steps of the samples are so coarse that any peak looks flat. */
  private static final float LEAST_CLIPPED_RANGE = 1024;

  /** Floats can hold good sound so faint that it would sink under the front end's floor. */
  private static final float FAINT_RANGE = 256;

  private static final float LEAST_RANGE = 1e-6f;

  private Repair() {}

  static Audio of(Audio audio) {
    float[] samples = audio.samples();
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    double sum = 0;
    for (float sample : samples) {
      least = sample < least ? sample : least;
      most = sample > most ? sample : most;
      sum += sample;
    }
    float range = most - least;
    float low = least + EDGE * range;
    float high = most - EDGE * range;
    double enough = Math.max(LEAST_CLIPPED, CLIPPED_SHARE * samples.length);
    if (range >= LEAST_CLIPPED_RANGE && flatTops(samples, low, high) > enough) {
      samples = Declipper.restore(audio, low, high);
    }
    float offset = (float) (sum / samples.length);
    boolean faint = range < FAINT_RANGE && range > LEAST_RANGE;
    if (faint || Math.abs(offset) > OFFSET_SHARE * range) {
      samples = levelled(samples, offset, faint ? FAINT_RANGE / range : 1);
    }
    return new Audio(Dropouts.filled(samples, audio.sampleRate()), audio.sampleRate());
  }

  private static int flatTops(float[] samples, float low, float high) {
    int count = 0;
    for (float sample : samples) {
      count += sample <= low || sample >= high ? 1 : 0;
    }
    return count;
  }

  private static float[] levelled(float[] samples, float offset, float gain) {
    float[] result = new float[samples.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = (samples[i] - offset) * gain;
    }
    return result;
  }
}
