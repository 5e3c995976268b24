package org.wilco.audio.internal;

import java.util.Arrays;
import org.wilco.audio.Audio;

/** How a recording ends. */
public enum LastSound {
  /** With a pause. */
  QUIET,
  /** As a word dies away, or a faint one begins. */
  FADING,
  /** In full voice. */
  LOUD;

  private static final double FRAME_SECONDS = 0.02;

  /** A pause is this many frames within 6 dB of the background, or 40 dB under the peak. */
  private static final int PAUSE_FRAMES = 3;

  private static final double OVER_BACKGROUND = 4;
  private static final double FAINT_SHARE = 1e-4;

  /** Full voice is within 20 dB of the peak. */
  private static final double LOUD_SHARE = 0.01;

  public static LastSound of(Audio audio) {
    double[] powers = powers(audio);
    if (powers.length < PAUSE_FRAMES) {
      return QUIET;
    }
    double peak = 0;
    double background = Double.POSITIVE_INFINITY;
    double closing = 0;
    for (int i = 0; i < powers.length; i++) {
      peak = Math.max(peak, powers[i]);
      closing = i < PAUSE_FRAMES ? Math.max(closing, powers[i]) : closing;
      if (i + PAUSE_FRAMES <= powers.length) {
        double mean = Arrays.stream(powers, i, i + PAUSE_FRAMES).sum() / PAUSE_FRAMES;
        background = Math.min(background, mean);
      }
    }
    double quiet = Math.max(OVER_BACKGROUND * background, FAINT_SHARE * peak);
    if (closing <= quiet) {
      return QUIET;
    }
    return powers[0] > Math.max(quiet, LOUD_SHARE * peak) ? LOUD : FADING;
  }

  /** The variance of each frame, the last frame first. */
  private static double[] powers(Audio audio) {
    float[] samples = audio.samples();
    int frame = Math.max(1, (int) (FRAME_SECONDS * audio.sampleRate()));
    double[] powers = new double[samples.length / frame];
    Arrays.setAll(
        powers,
        i ->
            Samples.variance(
                samples, samples.length - (i + 1) * frame, samples.length - i * frame));
    return powers;
  }
}
