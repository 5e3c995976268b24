package org.wilco.frontend;

/** Triangular filters, evenly spaced on the mel scale, over a power spectrum. */
final class MelFilters {
  /** A warp scales frequencies below this share of the band; the rest bend to keep its edge. */
  private static final double WARP_KNEE = 0.8;

  /** Filter {@code i} weighs the bins from {@code firstBin[i]} on by {@code weights[i]}. */
  private final int[] firstBin;

  private final float[][] weights;
  private final double[] centres;

  MelFilters(Parameters parameters, int sampleRate, int fftSize) {
    int count = parameters.whole("-nfilt", 40, 2, 256);
    double nyquist = sampleRate / 2.0;
    double upper = parameters.number("-upperf", Math.min(6855.4976, nyquist), 100, nyquist);
    double lower = parameters.number("-lowerf", 133.33334, 0, upper - 1);
    double warp = parameters.number("-warp", 1, 0.5, 2);
    boolean rounded = parameters.flag("-round_filters", true) && warp == 1;
    boolean unitArea = parameters.flag("-unit_area", true);
    int reach = parameters.flag("-doublebw", false) ? 2 : 1;
    double binHz = (double) sampleRate / fftSize;
    SphinxWarp scale = SphinxWarp.of(parameters, nyquist);
    double lowest = mel(scale.warped(lower));
    double step = (mel(scale.warped(upper)) - lowest) / (count + 1);
    if (!(step > 0 && step < Double.POSITIVE_INFINITY)) {
      throw parameters.wrong("-warp_params", "such that the lowest filter stays in the band");
    }

    firstBin = new int[count];
    weights = new float[count][];
    centres = new double[count];
    for (int i = 0; i < count; i++) {
      double[] corners = new double[3];
      for (int j = 0; j < 3; j++) {
        double hz = scale.unwarped(hertz(lowest + (i + 1 + (j - 1) * reach) * step));
        corners[j] = rounded ? (double) Math.round(hz / binHz) : warp(hz, warp, nyquist) / binHz;
      }
      centres[i] = corners[1] * binHz;
      firstBin[i] = Math.max(0, (int) Math.ceil(corners[0]));
      double height = unitArea ? 2 / ((corners[2] - corners[0]) * binHz) : 1;
      weights[i] = triangle(corners, firstBin[i], fftSize / 2 - 1, height);
    }
  }

  private static float[] triangle(double[] corners, int firstBin, int lastBin, double height) {
    float[] weights = new float[Math.max(0, Math.min((int) corners[2], lastBin) - firstBin + 1)];
    for (int k = 0; k < weights.length; k++) {
      double rising = (firstBin + k - corners[0]) / (corners[1] - corners[0]);
      double falling = (corners[2] - firstBin - k) / (corners[2] - corners[1]);
      double weight = height * Math.min(rising, falling);
      weights[k] = Double.isFinite(weight) ? (float) weight : 0;
    }
    return weights;
  }

  private static double warp(double hz, double factor, double nyquist) {
    double knee = WARP_KNEE * nyquist / Math.max(1, factor);
    return hz <= knee
        ? hz * factor
        : knee * factor + (hz - knee) * (nyquist - knee * factor) / (nyquist - knee);
  }

  private static double mel(double hertz) {
    return 2595 * Math.log10(1 + hertz / 700);
  }

  private static double hertz(double mel) {
    return 700 * (Math.pow(10, mel / 2595) - 1);
  }

  int count() {
    return weights.length;
  }

  double[] centres() {
    return centres.clone();
  }

  void apply(float[] power, float[] energies) {
    for (int i = 0; i < weights.length; i++) {
      float[] filter = weights[i];
      int first = firstBin[i];
      float sum = 0;
      for (int k = 0; k < filter.length; k++) {
        sum += filter[k] * power[first + k];
      }
      energies[i] = sum;
    }
  }
}
