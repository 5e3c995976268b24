package org.wilco.model.internal.neural;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.FloatFFT_1D;

/** Turns a window of samples into its power in mel bands. It belongs to one thread. */
public final class MelBands {
  public static final int SAMPLE_RATE = 16_000;

  /** Samples in a frame, and from one frame to the next. */
  public static final int WINDOW = 400;

  public static final int HOP = 160;
  public static final int COUNT = 40;

  private static final int FFT_SIZE = 512;

  /** The number of frequencies in a power spectrum, evenly spaced from 0 Hz. */
  public static final int BINS = FFT_SIZE / 2;

  public static final double BIN_HERTZ = (double) SAMPLE_RATE / FFT_SIZE;

  private static final double LOWEST_HERTZ = 80;
  private static final double HIGHEST_HERTZ = 7400;
  private static final float PREEMPHASIS = 0.97f;
  private static final FloatFFT_1D FFT = new FloatFFT_1D(FFT_SIZE);
  private static final float[] HANN = hann();

  /** Band {@code b} weighs the bins from {@code firstBin[b]} on by {@code weights[b]}. */
  private final int[] firstBin = new int[COUNT];

  private final float[][] weights = new float[COUNT][];
  private final float[] spectrum = new float[FFT_SIZE];

  public MelBands() {
    this(1, null);
  }

  /**
   * Bands as another voice and microphone would fill them, for training.
   *
   * @param warp scales the bands' frequencies
   * @param response a power gain for each bin, or null for none
   */
  public MelBands(double warp, float @Nullable [] response) {
    for (int band = 0; band < COUNT; band++) {
      double low = corner(band, warp);
      double centre = corner(band + 1, warp);
      double high = corner(band + 2, warp);
      firstBin[band] = (int) Math.ceil(low);
      weights[band] = new float[Math.min(BINS - 1, (int) high) - firstBin[band] + 1];
      for (int i = 0; i < weights[band].length; i++) {
        int bin = firstBin[band] + i;
        double height = Math.min((bin - low) / (centre - low), (high - bin) / (high - centre));
        weights[band][i] = (float) height * (response == null ? 1 : response[bin]);
      }
    }
  }

  /** A corner of the triangles, in bins. A warp fades out toward the top, which it cannot pass. */
  private static double corner(int index, double warp) {
    double low = Math.log1p(LOWEST_HERTZ / 700);
    double high = Math.log1p(HIGHEST_HERTZ / 700);
    double hertz = 700 * Math.expm1(low + (high - low) * index / (COUNT + 1));
    double share = hertz / (SAMPLE_RATE / 2.0);
    return hertz * (1 + (warp - 1) * (1 - share * share * share * share)) / BIN_HERTZ;
  }

  private static float[] hann() {
    float[] window = new float[WINDOW];
    for (int i = 0; i < WINDOW; i++) {
      window[i] = (float) (0.5 - 0.5 * Math.cos(2 * Math.PI * i / WINDOW));
    }
    return window;
  }

  /** Writes the bands of the window that starts at {@code from} to {@code bands}, at {@code at}. */
  public void analyse(float[] samples, int from, float[] bands, int at) {
    window(samples, from);
    FFT.realForward(spectrum);
    toPower();
    for (int band = 0; band < COUNT; band++) {
      bands[at + band] = weigh(weights[band], firstBin[band]);
    }
  }

  /** The window's first value is zero, so pre-emphasis needs no earlier sample. */
  private void window(float[] samples, int from) {
    spectrum[0] = 0;
    for (int i = 1; i < WINDOW; i++) {
      spectrum[i] = (samples[from + i] - PREEMPHASIS * samples[from + i - 1]) * HANN[i];
    }
    Arrays.fill(spectrum, WINDOW, FFT_SIZE, 0);
  }

  /** In place: bin {@code k} arrives as its real and imaginary parts at {@code 2k, 2k + 1}. */
  private void toPower() {
    for (int k = 1; k < BINS; k++) {
      spectrum[k] = spectrum[2 * k] * spectrum[2 * k] + spectrum[2 * k + 1] * spectrum[2 * k + 1];
    }
  }

  private float weigh(float[] triangle, int first) {
    float sum = 0;
    for (int i = 0; i < triangle.length; i++) {
      sum += triangle[i] * spectrum[first + i];
    }
    return sum;
  }
}
