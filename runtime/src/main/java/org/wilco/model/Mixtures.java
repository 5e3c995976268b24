package org.wilco.model;

import java.util.Arrays;

/**
 * Mixtures of diagonal Gaussians. Each state weighs the Gaussians of one codebook, so one class
 * serves continuous models (a codebook to a state), phonetically tied ones (to a phone) and
 * semi-continuous ones (one for all). A state's likelihood is the product over the streams.
 *
 * <p>Arrays are laid out as {@link MixtureShape} says, and are copied on the way in and out.
 */
public final class Mixtures implements Densities {
  private static final float VARIANCE_FLOOR = 1e-4f;
  private static final float WEIGHT_FLOOR = 1e-7f;

  private final MixtureShape shape;
  private final Gaussians gaussians;
  private final int[] codebookOf;
  private final float[] weights;

  private Mixtures(MixtureShape shape, Gaussians gaussians, int[] codebookOf, float[] weights) {
    this.shape = shape;
    this.gaussians = gaussians;
    this.codebookOf = codebookOf;
    this.weights = weights;
  }

  /** Floors the variances. Weights may be counts: they are normalized and floored. */
  public static Mixtures of(
      MixtureShape shape, float[] means, float[] variances, int[] codebookOf, float[] weights) {
    if (Arrays.stream(codebookOf).anyMatch(c -> c < 0 || c >= shape.codebooks())) {
      throw new IllegalArgumentException("a state has no codebook");
    }
    return new Mixtures(
        shape,
        new Gaussians(shape, means.clone(), floored(variances)),
        codebookOf.clone(),
        normalized(shape, codebookOf.length, weights));
  }

  public Mixtures withMeans(float[] means) {
    return new Mixtures(shape, gaussians.withMeans(means.clone()), codebookOf, weights);
  }

  public Mixtures withGaussians(float[] means, float[] variances) {
    Gaussians changed = new Gaussians(shape, means.clone(), floored(variances));
    return new Mixtures(shape, changed, codebookOf, weights);
  }

  public Mixtures withWeights(float[] changed) {
    return new Mixtures(shape, gaussians, codebookOf, normalized(shape, stateCount(), changed));
  }

  private static float[] floored(float[] variances) {
    float[] floored = new float[variances.length];
    for (int i = 0; i < floored.length; i++) {
      floored[i] = variances[i] > VARIANCE_FLOOR ? variances[i] : VARIANCE_FLOOR;
    }
    return floored;
  }

  private static float[] normalized(MixtureShape shape, int states, float[] counts) {
    if (counts.length != shape.weightIndex(states, 0)) {
      throw new IllegalArgumentException("the mixture weights do not fit the states and Gaussians");
    }
    float[] weights = new float[counts.length];
    for (int at = 0; at < weights.length; at += shape.gaussians()) {
      normalize(counts, at, at + shape.gaussians(), weights);
    }
    return weights;
  }

  private static void normalize(float[] counts, int from, int to, float[] weights) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += counts[i];
    }
    float scale = 1 / sum;
    for (int i = from; i < to; i++) {
      float weight = sum > 0 ? counts[i] * scale : 1f / (to - from);
      weights[i] = weight > WEIGHT_FLOOR ? weight : WEIGHT_FLOOR;
    }
  }

  public MixtureShape shape() {
    return shape;
  }

  @Override
  public int stateCount() {
    return codebookOf.length;
  }

  @Override
  public int width() {
    return shape.width();
  }

  public int codebookOf(int state) {
    return codebookOf[state];
  }

  public float[] means() {
    return gaussians.means.clone();
  }

  public float[] variances() {
    return gaussians.variances.clone();
  }

  public float[] weights() {
    return weights.clone();
  }

  /**
   * Shares a frame out among the Gaussians of a state.
   *
   * @param posteriors receives {@code gaussians()} values for each stream, which sum to one
   * @return the state's log likelihood
   */
  public float posteriors(int state, float[] features, float[] posteriors) {
    float logLikelihood = 0;
    int count = shape.gaussians();
    for (int s = 0; s < shape.streams(); s++) {
      float peak = Float.NEGATIVE_INFINITY;
      for (int g = 0; g < count; g++) {
        float logDensity = gaussians.logDensity(codebookOf[state], s, g, features);
        posteriors[s * count + g] = logDensity;
        peak = logDensity > peak ? logDensity : peak;
      }
      float sum = 0;
      for (int g = 0, w = shape.weightIndex(state, s); g < count; g++) {
        posteriors[s * count + g] = weights[w + g] * Kernel.exp(posteriors[s * count + g] - peak);
        sum += posteriors[s * count + g];
      }
      for (int g = 0; g < count; g++) {
        posteriors[s * count + g] /= sum;
      }
      logLikelihood += peak + (float) Math.log(sum);
    }
    return logLikelihood;
  }

  @Override
  public StateScorer newScorer() {
    return newScorer(Kernel.FASTEST);
  }

  StateScorer newScorer(Kernel kernel) {
    return new MixtureScorer(shape, gaussians, codebookOf, weights, kernel);
  }
}
