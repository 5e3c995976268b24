package org.wilco.model;

/** The diagonal Gaussians of all codebooks, also in the form that scoring reads. */
final class Gaussians {
  private final MixtureShape shape;
  final float[] means;
  final float[] variances;

  /**
   * With {@code a} from {@code scales} and {@code b} from {@code shifts}, both laid out as the
   * means, a Gaussian's log density at {@code x} is its peak less the sum of {@code (a x + b)²}.
   */
  final float[] scales;

  final float[] shifts;

  /** Each Gaussian's log density at its mean, laid out as a codebook's weights would be. */
  final float[] peaks;

  Gaussians(MixtureShape shape, float[] means, float[] variances) {
    this(shape, means, variances, scales(variances), peaks(shape, variances));
  }

  private Gaussians(
      MixtureShape shape, float[] means, float[] variances, float[] scales, float[] peaks) {
    if (means.length != shape.meanCount()) {
      throw new IllegalArgumentException("the means do not fit the codebooks");
    }
    this.shape = shape;
    this.means = means;
    this.variances = variances;
    this.scales = scales;
    this.peaks = peaks;
    shifts = new float[means.length];
    for (int i = 0; i < shifts.length; i++) {
      shifts[i] = -means[i] * scales[i];
    }
  }

  private static float[] scales(float[] variances) {
    float[] scales = new float[variances.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = (float) Math.sqrt(0.5 / variances[i]);
    }
    return scales;
  }

  private static float[] peaks(MixtureShape shape, float[] variances) {
    if (variances.length != shape.meanCount()) {
      throw new IllegalArgumentException("the variances do not fit the codebooks");
    }
    float[] peaks = new float[shape.weightIndex(shape.codebooks(), 0)];
    for (int g = 0, at = 0; g < peaks.length; g++) {
      int width = shape.width(g / shape.gaussians() % shape.streams());
      peaks[g] = peak(variances, at, at + width);
      at += width;
    }
    return peaks;
  }

  private static float peak(float[] variances, int from, int to) {
    double peak = 0;
    for (int i = from; i < to; i++) {
      peak -= 0.5 * Math.log(2 * Math.PI * variances[i]);
    }
    return (float) peak;
  }

  Gaussians withMeans(float[] changed) {
    return new Gaussians(shape, changed, variances, scales, peaks);
  }

  float logDensity(int codebook, int stream, int gaussian, float[] features) {
    int at = shape.meanIndex(codebook, stream, gaussian);
    int first = shape.firstFeature(stream);
    float distance = 0;
    for (int d = 0, width = shape.width(stream); d < width; d++) {
      float z = scales[at + d] * features[first + d] + shifts[at + d];
      distance += z * z;
    }
    return peaks[shape.weightIndex(codebook, stream) + gaussian] - distance;
  }
}
