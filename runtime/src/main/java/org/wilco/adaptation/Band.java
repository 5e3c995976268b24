package org.wilco.adaptation;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;
import org.wilco.audio.Audio;

/** The frequencies that a channel passes, in hertz. */
enum Band {
  WIDE(0, Double.POSITIVE_INFINITY),
  TELEPHONE(0, 3600),
  RADIO(300, 3400);

  private static final int FFT_SIZE = 512;
  private static final int MOST_WINDOWS = 64;

  /** A spectrum that falls by this many decibels has been filtered; a voice's falls by less. */
  private static final double CLIFF = 24;

  /** A band that held for the last utterance is left only for this much more evidence. */
  private static final double INERTIA = 5;

  final double low;
  final double high;

  Band(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Looks for cliffs in the long-term spectrum. In doubt, it is the {@code last} band. */
  static Band of(Audio audio, Band last) {
    double binHz = (double) audio.sampleRate() / FFT_SIZE;
    if (audio.sampleRate() < 14_000 || audio.samples().length < FFT_SIZE) {
      return last;
    }
    double[] power = spectrum(audio.samples());
    double top = level(power, binHz, 2000, 3400) - level(power, binHz, 4600, 6500);
    if (top < CLIFF + (last == WIDE ? INERTIA : -INERTIA)) {
      return WIDE;
    }
    double bottom = level(power, binHz, 350, 900) - level(power, binHz, 90, 220);
    return bottom < CLIFF + (last == RADIO ? -INERTIA : 0) ? TELEPHONE : RADIO;
  }

  private static double[] spectrum(float[] samples) {
    FloatFFT_1D fft = new FloatFFT_1D(FFT_SIZE);
    double[] power = new double[FFT_SIZE / 2];
    float[] hann = new float[FFT_SIZE];
    for (int i = 0; i < FFT_SIZE; i++) {
      hann[i] = (float) (1 - Math.cos(2 * Math.PI * i / FFT_SIZE));
    }
    float[] window = new float[FFT_SIZE];
    int stride = Math.max(FFT_SIZE, samples.length / MOST_WINDOWS);
    for (int at = 0; at + FFT_SIZE <= samples.length; at += stride) {
      for (int i = 0; i < FFT_SIZE; i++) {
        window[i] = samples[at + i] * hann[i];
      }
      fft.realForward(window);
      for (int k = 1; k < power.length; k++) {
        power[k] += window[2 * k] * window[2 * k] + window[2 * k + 1] * window[2 * k + 1];
      }
    }
    return power;
  }

  private static double level(double[] power, double binHz, double from, double to) {
    int first = (int) Math.ceil(from / binHz);
    int end = Math.max(first + 1, (int) (to / binHz) + 1);
    return 10 * Math.log10(1 + Arrays.stream(power, first, end).average().orElse(0));
  }
}
