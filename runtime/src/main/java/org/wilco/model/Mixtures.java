package org.wilco.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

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

  /** A row for each state, so that an adapted model shares the rows that it does not change. */
  private final float[][] weights;

  private final WeightTable table;

  private Mixtures(Mixtures from, Gaussians gaussians) {
    this.gaussians = gaussians;
    shape = from.shape;
    codebookOf = from.codebookOf;
    weights = from.weights;
    table = from.table;
  }

  private Mixtures(MixtureShape shape, Gaussians gaussians, int[] codebookOf, float[][] weights) {
    this.shape = shape;
    this.gaussians = gaussians;
    this.codebookOf = codebookOf;
    this.weights = weights;
    table = new WeightTable(shape, codebookOf, weights);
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
    return new Mixtures(this, gaussians.withMeans(means.clone()));
  }

  public Mixtures withGaussians(float[] means, float[] variances) {
    return new Mixtures(this, new Gaussians(shape, means.clone(), floored(variances)));
  }

  public Mixtures withWeights(float[] changed) {
    return new Mixtures(shape, gaussians, codebookOf, normalized(shape, stateCount(), changed));
  }

  /** Replaces the weights of each state for which {@code changed} gives counts, not null. */
  public Mixtures withWeights(IntFunction<float @Nullable []> changed) {
    float[][] rows = weights.clone();
    for (int state = 0; state < rows.length; state++) {
      float[] counts = changed.apply(state);
      if (counts != null) {
        rows[state] = row(shape, counts, 0);
      }
    }
    return new Mixtures(shape, gaussians, codebookOf, rows);
  }

  private static float[] floored(float[] variances) {
    float[] floored = new float[variances.length];
    for (int i = 0; i < floored.length; i++) {
      floored[i] = variances[i] > VARIANCE_FLOOR ? variances[i] : VARIANCE_FLOOR;
    }
    return floored;
  }

  private static float[][] normalized(MixtureShape shape, int states, float[] counts) {
    if (counts.length != shape.weightIndex(states, 0)) {
      throw new IllegalArgumentException("the mixture weights do not fit the states and Gaussians");
    }
    float[][] rows = new float[states][];
    Arrays.setAll(rows, state -> row(shape, counts, shape.weightIndex(state, 0)));
    return rows;
  }

  private static float[] row(MixtureShape shape, float[] counts, int first) {
    float[] row = Arrays.copyOfRange(counts, first, first + shape.weightIndex(1, 0));
    for (int at = 0; at < row.length; at += shape.gaussians()) {
      normalize(row, at, at + shape.gaussians());
    }
    return row;
  }

  private static void normalize(float[] row, int from, int to) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      sum += row[i];
    }
    float scale = 1 / sum;
    for (int i = from; i < to; i++) {
      float weight = sum > 0 ? row[i] * scale : 1f / (to - from);
      row[i] = weight > WEIGHT_FLOOR ? weight : WEIGHT_FLOOR;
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
    float[] all = new float[shape.weightIndex(weights.length, 0)];
    for (int state = 0; state < weights.length; state++) {
      System.arraycopy(weights[state], 0, all, shape.weightIndex(state, 0), weights[state].length);
    }
    return all;
  }

  /** The weights of one state: {@code gaussians()} values for each stream. */
  public float[] weights(int state) {
    return weights[state].clone();
  }

  /** The log density of one Gaussian, at its stream's part of a whole feature vector. */
  public float logDensity(int codebook, int stream, int gaussian, float[] features) {
    return gaussians.logDensity(codebook, stream, gaussian, features);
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
      for (int g = s * count; g < (s + 1) * count; g++) {
        posteriors[g] = weights[state][g] * Kernel.exp(posteriors[g] - peak);
        sum += posteriors[g];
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
    return new MixtureScorer(shape, gaussians, codebookOf, table, kernel);
  }
}
