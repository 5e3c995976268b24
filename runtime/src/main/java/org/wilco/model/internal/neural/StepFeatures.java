package org.wilco.model.internal.neural;

/**
 * Makes the network's input for each step of three frames, from that step and earlier ones alone.
 * No feature depends on the recording's level. An instance serves one utterance.
 *
 * <p>A step's features are the three frames' log bands, relative to the loudest recent frame; by
 * how much that reference has just risen; and the outline of the mean spectrum so far, which tells
 * of the microphone and the voice.
 */
public final class StepFeatures {
  public static final int FRAMES = 3;
  public static final int SAMPLES = FRAMES * MelBands.HOP;
  public static final double SECONDS = (double) SAMPLES / MelBands.SAMPLE_RATE;

  /** The number of bands in a step, which are its first features. */
  public static final int BANDS = FRAMES * MelBands.COUNT;

  private static final int OUTLINE = 7;
  public static final int WIDTH = BANDS + 1 + OUTLINE;

  /** The reference sinks by 4 dB a second, so that a click does not deafen for long. */
  private static final float REFERENCE_KEPT = 0.9727f;

  private static final float LEAST_REFERENCE = 1e-12f;

  /** Nothing is heard 50 dB under the reference, so digital silence is as any other. */
  private static final float FLOOR = 1e-5f;

  // These bring logarithms near a mean of 0 and a deviation of 1.
  private static final float CENTRE = -6;
  private static final float SCALE = 1 / 3f;

  private static final float MOST_RISE = 9;
  private static final float OUTLINE_KEPT = 0.995f;

  /** The outline starts flat, as if after this many frames at the reference's level. */
  private static final float OUTLINE_PRIOR = 8;

  private static final float[][] COSINES = cosines();

  /** Log bands, summed with each frame's amplitude as its weight. */
  private final float[] spectrum = new float[MelBands.COUNT];

  private final float[] powers = new float[FRAMES];
  private float weight;
  private float reference;

  private static float[][] cosines() {
    float[][] rows = new float[OUTLINE][MelBands.COUNT];
    for (int i = 0; i < OUTLINE; i++) {
      for (int band = 0; band < MelBands.COUNT; band++) {
        double angle = Math.PI * (i + 1) * (band + 0.5) / MelBands.COUNT;
        rows[i][band] = (float) (Math.cos(angle) * 6 / MelBands.COUNT);
      }
    }
    return rows;
  }

  /**
   * Reads {@link #BANDS} powers at {@code from}, and writes {@link #WIDTH} features at {@code at}.
   */
  public void next(float[] bands, int from, float[] features, int at) {
    features[at + BANDS] = followLevel(bands, from);
    float gain = 1 / reference;
    for (int i = 0; i < BANDS; i++) {
      features[at + i] = ((float) Math.log(bands[from + i] * gain + FLOOR) - CENTRE) * SCALE;
    }
    followSpectrum(features, at);
    float share = 1 / (weight + OUTLINE_PRIOR * (float) Math.sqrt(reference));
    for (int i = 0; i < OUTLINE; i++) {
      float sum = 0;
      for (int band = 0; band < MelBands.COUNT; band++) {
        sum += COSINES[i][band] * spectrum[band];
      }
      features[at + BANDS + 1 + i] = sum * share;
    }
  }

  /** Moves the reference, and returns its rise. */
  private float followLevel(float[] bands, int from) {
    float sunk = reference * REFERENCE_KEPT;
    reference = Math.max(sunk, LEAST_REFERENCE);
    for (int frame = 0; frame < FRAMES; frame++) {
      float sum = 0;
      for (int band = 0; band < MelBands.COUNT; band++) {
        sum += bands[from + frame * MelBands.COUNT + band];
      }
      powers[frame] = sum / MelBands.COUNT;
      reference = Math.max(reference, powers[frame]);
    }
    return sunk == 0 ? 0 : 2 * SCALE * Math.min(MOST_RISE, (float) Math.log(reference / sunk));
  }

  private void followSpectrum(float[] features, int at) {
    for (int frame = 0; frame < FRAMES; frame++) {
      float amplitude = (float) Math.sqrt(powers[frame]);
      float kept = frame == 0 ? OUTLINE_KEPT : 1;
      weight = kept * weight + amplitude;
      for (int band = 0; band < MelBands.COUNT; band++) {
        spectrum[band] =
            kept * spectrum[band] + amplitude * features[at + frame * MelBands.COUNT + band];
      }
    }
  }
}
