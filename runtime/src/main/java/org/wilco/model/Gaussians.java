package org.wilco.model;

/** The diagonal Gaussians of all codebooks, also in the form that scoring reads. */
final class Gaussians {
  /** Kernels work on this many Gaussians at once, which hides the latency of each addition. */
  static final int GROUP = 4;

  /** The distance of the Gaussians that fill up a last group. */
  private static final float ABSENT = Float.MAX_VALUE;

  private final MixtureShape shape;
  final float[] means;
  final float[] variances;

  /** 1 / √(2 variance), laid out as the means. */
  private final float[] scales;

  /** Each Gaussian's log density at its mean, laid out as a codebook's weights would be. */
  private final float[] peaks;

  /** For each codebook and stream. */
  private final float[][] packed;

  private final float[] ceilings;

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
    packed = new float[shape.codebooks() * shape.streams()][];
    ceilings = new float[packed.length];
    for (int i = 0; i < packed.length; i++) {
      ceilings[i] = highest(peaks, i * shape.gaussians(), (i + 1) * shape.gaussians());
      packed[i] = pack(i / shape.streams(), i % shape.streams());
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

  private static float highest(float[] values, int from, int to) {
    float highest = values[from];
    for (int i = from; i < to; i++) {
      highest = Math.max(highest, values[i]);
    }
    return highest;
  }

  private float[] pack(int codebook, int stream) {
    int width = shape.width(stream);
    int groupSize = GROUP + 2 * GROUP * width;
    int groups = (shape.gaussians() + GROUP - 1) / GROUP;
    float[] values = new float[groups * groupSize];
    float ceiling = ceiling(codebook, stream);
    for (int g = 0; g < groups * GROUP; g++) {
      int at = g / GROUP * groupSize + g % GROUP;
      boolean present = g < shape.gaussians();
      values[at] = present ? ceiling - peaks[shape.weightIndex(codebook, stream) + g] : ABSENT;
      for (int d = 0, i = shape.meanIndex(codebook, stream, g); present && d < width; d++, i++) {
        values[at + (2 * d + 1) * GROUP] = scales[i];
        values[at + (2 * d + 2) * GROUP] = -means[i] * scales[i];
      }
    }
    return values;
  }

  /** The highest log density of a codebook in a stream. A distance is what falls short of it. */
  float ceiling(int codebook, int stream) {
    return ceilings[codebook * shape.streams() + stream];
  }

  /**
   * The Gaussians of a codebook and stream, in groups. A group is its distances at the means and
   * then, for each feature, its scales and its shifts. Each feature adds {@code (scale × feature +
   * shift)²} to a distance.
   */
  float[] packed(int codebook, int stream) {
    return packed[codebook * shape.streams() + stream];
  }

  Gaussians withMeans(float[] changed) {
    return new Gaussians(shape, changed, variances, scales, peaks);
  }

  float logDensity(int codebook, int stream, int gaussian, float[] features) {
    int at = shape.meanIndex(codebook, stream, gaussian);
    int first = shape.firstFeature(stream);
    float distance = 0;
    for (int d = 0, width = shape.width(stream); d < width; d++) {
      float z = scales[at + d] * (features[first + d] - means[at + d]);
      distance += z * z;
    }
    return peaks[shape.weightIndex(codebook, stream) + gaussian] - distance;
  }
}
