package org.wilco.model;

import java.util.Arrays;

/**
 * The sizes and array layout of {@link Mixtures}. The feature vector is cut into streams, and each
 * codebook has the same number of Gaussians in each stream.
 */
public final class MixtureShape {
  private final int codebooks;
  private final int gaussians;

  /** Stream {@code s} is features {@code firstFeature[s]} up to {@code firstFeature[s + 1]}. */
  private final int[] firstFeature;

  public MixtureShape(int codebooks, int gaussians, int... streamWidths) {
    if (codebooks < 1 || gaussians < 1 || Arrays.stream(streamWidths).min().orElse(0) < 1) {
      throw new IllegalArgumentException("mixtures need codebooks, Gaussians and features");
    }
    this.codebooks = codebooks;
    this.gaussians = gaussians;
    firstFeature = new int[streamWidths.length + 1];
    for (int s = 0; s < streamWidths.length; s++) {
      firstFeature[s + 1] = firstFeature[s] + streamWidths[s];
    }
  }

  public int codebooks() {
    return codebooks;
  }

  public int streams() {
    return firstFeature.length - 1;
  }

  /** The Gaussians of one codebook in one stream. */
  public int gaussians() {
    return gaussians;
  }

  public int width() {
    return firstFeature[streams()];
  }

  public int width(int stream) {
    return firstFeature[stream + 1] - firstFeature[stream];
  }

  public int firstFeature(int stream) {
    return firstFeature[stream];
  }

  /** The length of the arrays of means and of variances. */
  public int meanCount() {
    return codebooks * gaussians * width();
  }

  /** Where a Gaussian's {@code width(stream)} means, or its variances, begin. */
  public int meanIndex(int codebook, int stream, int gaussian) {
    return (codebook * width() + firstFeature[stream]) * gaussians + gaussian * width(stream);
  }

  /** Where the {@code gaussians()} weights of a state, or of a codebook, begin for a stream. */
  public int weightIndex(int owner, int stream) {
    return (owner * streams() + stream) * gaussians;
  }
}
