package org.wilco.bridge.internal.voice;

import java.util.Random;
import org.wilco.audio.Audio;

/**
 * Makes speech sound as it does over an airband radio: narrow, evenly loud, over a hiss, and with a
 * burst of noise as the squelch closes. The silence around the words is cut.
 */
final class RadioFilter {
  static final int SAMPLE_RATE = 8000;

  private static final double LOWEST_HERTZ = 350;
  private static final double HIGHEST_HERTZ = 2700;

  /** The root mean square at which speech meets the limiter, whose ceiling is 1. */
  private static final double DRIVE = 0.35;

  private static final double PEAK = 20_000;
  private static final double HISS = 0.008;
  private static final double SQUELCH = 0.12;
  private static final int SQUELCH_SAMPLES = SAMPLE_RATE * 6 / 100;

  /** Sound below this share of the loudest is silence, but for a margin beside the words. */
  private static final double SILENCE = 0.02;

  private static final int MARGIN_SAMPLES = SAMPLE_RATE * 4 / 100;

  private RadioFilter() {}

  /** {@code unkeys} is whether the transmission ends with this speech. */
  static Audio apply(Audio speech, boolean unkeys) {
    double[] words = trimmed(speech.resampled(SAMPLE_RATE).samples());
    narrow(words);
    double gain = DRIVE / Math.max(1, rootMeanSquare(words));
    Random noise = new Random(words.length);
    double[] carried = new double[words.length + (unkeys ? SQUELCH_SAMPLES : 0)];
    for (int i = 0; i < carried.length; i++) {
      carried[i] =
          i < words.length
              ? Math.tanh(gain * words[i]) + HISS * noise.nextGaussian()
              : SQUELCH * noise.nextGaussian();
    }
    narrow(carried);
    float[] samples = new float[carried.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (PEAK * carried[i]);
    }
    return new Audio(samples, SAMPLE_RATE);
  }

  private static double[] trimmed(float[] samples) {
    float loudest = 0;
    for (float sample : samples) {
      loudest = Math.max(loudest, Math.abs(sample));
    }
    int first = samples.length;
    int last = 0;
    for (int i = 0; i < samples.length; i++) {
      if (Math.abs(samples[i]) > SILENCE * loudest) {
        first = Math.min(first, i);
        last = i;
      }
    }
    int from = Math.max(0, first - MARGIN_SAMPLES);
    int to = Math.min(samples.length, last + 2 * MARGIN_SAMPLES);
    double[] kept = new double[Math.max(0, to - from)];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = samples[from + i];
    }
    return kept;
  }

  private static double rootMeanSquare(double[] samples) {
    double sum = 0;
    for (double sample : samples) {
      sum += sample * sample;
    }
    return Math.sqrt(sum / Math.max(1, samples.length));
  }

  private static void narrow(double[] samples) {
    butterworth(samples, LOWEST_HERTZ, true);
    butterworth(samples, HIGHEST_HERTZ, false);
  }

  /** A second-order section by the bilinear transform, in place. */
  private static void butterworth(double[] samples, double cornerHertz, boolean highPass) {
    double k = Math.tan(Math.PI * cornerHertz / SAMPLE_RATE);
    double scale = 1 / (1 + Math.sqrt(2) * k + k * k);
    double outer = highPass ? scale : scale * k * k;
    double middle = highPass ? -2 * outer : 2 * outer;
    double feedback1 = 2 * (k * k - 1) * scale;
    double feedback2 = (1 - Math.sqrt(2) * k + k * k) * scale;
    double delay1 = 0;
    double delay2 = 0;
    for (int i = 0; i < samples.length; i++) {
      double in = samples[i];
      samples[i] = outer * in + delay1;
      delay1 = middle * in - feedback1 * samples[i] + delay2;
      delay2 = outer * in - feedback2 * samples[i];
    }
  }
}
