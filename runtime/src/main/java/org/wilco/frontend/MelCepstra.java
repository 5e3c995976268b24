package org.wilco.frontend;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wilco.frontend.internal.Analysis;

/** Turns one utterance's samples into cepstra as they arrive. Chunk sizes make no difference. */
final class MelCepstra implements Analysis.Run {
  private static final double ENERGY_FLOOR = 1e-4;

  private final CepstralAnalysis analysis;
  private final NoiseReduction noise;
  private final SplittableRandom dither = new SplittableRandom(0);
  private final Frames cepstra;

  /** The first {@code filled} pre-emphasized samples of the next frame. */
  private final float[] pending;

  private int filled;
  private float previous;

  private final float[] spectrum;
  private final float[] energies;
  private final float[] cepstrum;

  MelCepstra(CepstralAnalysis analysis) {
    this.analysis = analysis;
    noise = new NoiseReduction(analysis.filters.count());
    cepstra = new Frames(analysis.cosines.length);
    pending = new float[analysis.window.length];
    spectrum = new float[analysis.fftSize];
    energies = new float[analysis.filters.count()];
    cepstrum = new float[cepstra.width()];
  }

  @Override
  public Frames frames() {
    return cepstra;
  }

  @Override
  public void accept(float[] samples) {
    for (int at = 0; at < samples.length; ) {
      int taken = Math.min(samples.length - at, pending.length - filled);
      emphasize(samples, at, taken);
      at += taken;
      if (filled == pending.length) {
        analyse();
        filled -= analysis.frameShift;
        System.arraycopy(pending, analysis.frameShift, pending, 0, filled);
      }
    }
  }

  /** Makes a last frame of what is left, padded with zeros. */
  @Override
  public void finish() {
    if (filled > 0) {
      Arrays.fill(pending, filled, pending.length, 0);
      analyse();
      filled = 0;
    }
  }

  private void emphasize(float[] samples, int from, int count) {
    float last = previous;
    for (int i = 0; i < count; i++) {
      float sample = samples[from + i];
      pending[filled + i] = sample - analysis.preemphasis * last;
      last = sample;
    }
    previous = last;
    filled += count;
  }

  private void analyse() {
    window();
    analysis.fft.realForward(spectrum);
    toPower();
    analysis.filters.apply(spectrum, energies);
    if (analysis.removesNoise) {
      noise.apply(energies);
    }
    toCepstrum();
    cepstra.add(cepstrum);
  }

  private void window() {
    float[] window = analysis.window;
    float offset = 0;
    if (analysis.removesOffset) {
      for (float sample : pending) {
        offset += sample;
      }
      offset /= pending.length;
    }
    for (int i = 0; i < window.length; i++) {
      spectrum[i] = (pending[i] - offset) * window[i];
    }
    if (analysis.dithers || isDigitalSilence()) {
      for (int i = 0; i < window.length; i++) {
        spectrum[i] += (dither.nextFloat() - 0.5f) * window[i];
      }
    }
    Arrays.fill(spectrum, window.length, spectrum.length, 0);
  }

  /** No microphone gives a constant signal, so no model knows one; it gets a rounding's noise. */
  private boolean isDigitalSilence() {
    for (float sample : pending) {
      if (sample != pending[0]) {
        return false;
      }
    }
    return true;
  }

  /** In place: bin {@code k} arrives as its real and imaginary parts at {@code 2k, 2k + 1}. */
  private void toPower() {
    spectrum[0] *= spectrum[0];
    for (int k = 1; k < spectrum.length / 2; k++) {
      float real = spectrum[2 * k];
      float imaginary = spectrum[2 * k + 1];
      spectrum[k] = real * real + imaginary * imaginary;
    }
  }

  private void toCepstrum() {
    for (int j = 0; j < energies.length; j++) {
      energies[j] = (float) Math.log(energies[j] + ENERGY_FLOOR);
    }
    for (int i = 0; i < cepstrum.length; i++) {
      cepstrum[i] = AffineTransform.dot(analysis.cosines[i], energies);
    }
  }
}
