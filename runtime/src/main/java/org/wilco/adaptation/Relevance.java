package org.wilco.adaptation;

import org.jspecify.annotations.Nullable;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * MAP estimation by relevance counts (Boucher's equation 6.3): each parameter of a model stands for
 * some number of frames, to which the speaker's frames are added. Infinity keeps it as it is.
 *
 * @param means the frames behind each Gaussian's mean
 * @param variances the frames behind its variance
 * @param shares the frames behind its share of all states' frames, by which it also gains or loses
 *     weight in the states that were not heard
 * @param weights the frames behind each state's weights
 */
record Relevance(float means, float variances, float shares, float weights) {
  static final float FIXED = Float.POSITIVE_INFINITY;

  Mixtures apply(Mixtures prior, Statistics heard) {
    return apply(prior, prior.means(), heard);
  }

  /** Starts from {@code moved}, which it overwrites, in place of the prior's own means. */
  Mixtures apply(Mixtures prior, float[] moved, Statistics heard) {
    float[] spread = prior.variances();
    for (int g = 0; g < heard.gaussians.length; g++) {
      float[] row = heard.gaussians[g];
      if (row != null) {
        update(row, Statistics.firstMean(heard.shape, g), moved, spread);
      }
    }
    Mixtures model =
        variances == FIXED ? prior.withMeans(moved) : prior.withGaussians(moved, spread);
    if (shares == FIXED && weights == FIXED) {
      return model;
    }
    float[][] gains = shares == FIXED ? null : gains(prior, heard);
    return model.withWeights(state -> weights(prior, state, gains, heard.states[state]));
  }

  private void update(float[] row, int at, float[] moved, float[] spread) {
    float count = row[0];
    for (int d = 0, width = row.length / 2; d < width; d++) {
      float mean = moved[at + d] + (row[1 + d] - count * moved[at + d]) / (means + count);
      float squares = row[1 + width + d] - mean * (2 * row[1 + d] - count * mean);
      moved[at + d] = mean;
      spread[at + d] += (squares - count * spread[at + d]) / (variances + count);
    }
  }

  /**
   * For each codebook and Gaussian, the frames that it drew over those that its weights foretold.
   */
  private float[][] gains(Mixtures prior, Statistics heard) {
    MixtureShape shape = prior.shape();
    float[][] drawn = new float[shape.codebooks()][shape.weightIndex(1, 0)];
    float[][] foretold = new float[shape.codebooks()][shape.weightIndex(1, 0)];
    for (int state = 0; state < heard.states.length; state++) {
      float[] counts = heard.states[state];
      if (counts != null) {
        int codebook = prior.codebookOf(state);
        float frames = accumulate(counts, 1, drawn[codebook]) / shape.streams();
        accumulate(prior.weights(state), frames, foretold[codebook]);
      }
    }
    for (int c = 0; c < drawn.length; c++) {
      for (int i = 0; i < drawn[c].length; i++) {
        drawn[c][i] = (drawn[c][i] + shares) / (foretold[c][i] + shares);
      }
    }
    return drawn;
  }

  /** A state's new weights, not yet normalized; null if nothing changes them. */
  private float @Nullable [] weights(
      Mixtures prior, int state, float @Nullable [][] gains, float @Nullable [] counts) {
    if (gains == null && counts == null) {
      return null;
    }
    float[] row = prior.weights(state);
    if (gains != null) {
      multiply(row, gains[prior.codebookOf(state)]);
    }
    int size = prior.shape().gaussians();
    for (int at = 0; counts != null && at < row.length; at += size) {
      float total = 0;
      for (int i = at; i < at + size; i++) {
        total += row[i];
      }
      float perFrame = total / weights;
      for (int i = at; i < at + size; i++) {
        row[i] += perFrame * counts[i];
      }
    }
    return row;
  }

  /** Adds a multiple of {@code values} to {@code sums}, and returns the total of the values. */
  private static float accumulate(float[] values, float factor, float[] sums) {
    float total = 0;
    for (int i = 0; i < values.length; i++) {
      sums[i] += factor * values[i];
      total += values[i];
    }
    return total;
  }

  private static void multiply(float[] values, float[] factors) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factors[i];
    }
  }
}
