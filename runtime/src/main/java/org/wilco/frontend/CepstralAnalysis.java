package org.wilco.frontend;

import java.util.List;
import org.jtransforms.fft.FloatFFT_1D;
import org.wilco.frontend.internal.Analysis;

/** The fixed tables that turn a window of samples into cepstra. Streams share one. */
final class CepstralAnalysis implements Analysis {
  final int sampleRate;
  final int frameShift;
  final int fftSize;
  final float preemphasis;
  final boolean removesOffset;
  final boolean removesNoise;
  final boolean dithers;
  final float[] window;
  final FloatFFT_1D fft;
  final MelFilters filters;

  /** Log filter energies to cepstra, liftering included: one row to a cepstrum. */
  final float[][] cosines;

  CepstralAnalysis(Parameters parameters) {
    sampleRate = parameters.whole("-samprate", 16000, 4000, 96000);
    frameShift = (int) Math.round(sampleRate / parameters.number("-frate", 100, 20, 500));
    double shortest = (double) frameShift / sampleRate;
    window = hamming(sampleRate * parameters.number("-wlen", 0.025625, shortest, 0.1));
    int fitting = Integer.highestOneBit(window.length - 1) << 1;
    fftSize =
        parameters.text("-nfft", "").equals("0")
            ? fitting
            : parameters.whole("-nfft", Math.max(512, fitting), window.length, 16384);
    if (Integer.bitCount(fftSize) != 1) {
      throw parameters.wrong("-nfft", "a power of two");
    }
    preemphasis = (float) parameters.number("-alpha", 0.97, 0, 1);
    removesOffset = parameters.flag("-remove_dc", false);
    removesNoise = parameters.flag("-remove_noise", true);
    dithers = parameters.flag("-dither", false);
    fft = new FloatFFT_1D(fftSize);
    filters = new MelFilters(parameters, sampleRate, fftSize);
    cosines = cosines(parameters, filters.count());
    if (parameters.whole("-ceplen", cosines.length, 1, 256) != cosines.length) {
      throw parameters.wrong("-ceplen", "the same as -ncep, " + cosines.length);
    }
    parameters.choice("-fbtype", List.of("mel_scale"));
    for (String spectrum : List.of("-logspec", "-smoothspec")) {
      if (parameters.flag(spectrum, false)) {
        throw parameters.wrong(spectrum, "no, as Wilco makes only cepstra for such a model");
      }
    }
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int frameShift() {
    return frameShift;
  }

  @Override
  public int width() {
    return cosines.length;
  }

  @Override
  public Run start() {
    return new MelCepstra(this);
  }

  private static float[] hamming(double samples) {
    float[] window = new float[(int) Math.round(samples)];
    for (int i = 0; i < window.length; i++) {
      window[i] = (float) (0.54 - 0.46 * Math.cos(2 * Math.PI * i / (window.length - 1)));
    }
    return window;
  }

  private static float[][] cosines(Parameters parameters, int filters) {
    String transform = parameters.choice("-transform", List.of("legacy", "dct", "htk"));
    int lifter = parameters.whole("-lifter", 0, 0, 1000);
    int halfLifter = lifter / 2;
    float[][] rows = new float[parameters.whole("-ncep", 13, 2, filters)][filters];
    for (int i = 0; i < rows.length; i++) {
      double lift = lifter == 0 ? 1 : 1 + halfLifter * Math.sin(i * Math.PI / lifter);
      for (int j = 0; j < filters; j++) {
        double scale =
            switch (transform) {
              case "legacy" -> (j == 0 ? 0.5 : 1) / filters;
              case "dct" -> Math.sqrt((i == 0 ? 1.0 : 2.0) / filters);
              default -> Math.sqrt(2.0 / filters);
            };
        rows[i][j] = (float) (lift * scale * Math.cos(Math.PI * i * (j + 0.5) / filters));
      }
    }
    return rows;
  }
}
