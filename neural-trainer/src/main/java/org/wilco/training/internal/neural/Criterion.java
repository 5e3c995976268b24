package org.wilco.training.internal.neural;

import static org.wilco.model.internal.neural.Biphones.ANY;
import static org.wilco.model.internal.neural.Biphones.COUNT;
import static org.wilco.model.internal.neural.Biphones.FIRSTS;
import static org.wilco.model.internal.neural.Biphones.OPENINGS;
import static org.wilco.model.internal.neural.Biphones.STATES;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.training.internal.neural.Batches.Batch;

/**
 * What training minimizes: lattice-free maximum mutual information, which sets the phones that were
 * said against all other sequences. It is mixed with the same contest step by step, cross-entropy,
 * which keeps each single score a fair likelihood. It belongs to one thread.
 */
final class Criterion {
  /** Keeps every sum within what a float can hold. */
  private static final float LEAST_LIKELIHOOD = 1e-11f;

  private final AllPaths all;
  private final float stepwise;

  /** How often each state is met, in proportion. */
  private final float[] priors = new float[STATES];

  private float[][] likelihoods = {};
  private float[][] gradient = {};
  private double loss;
  private long steps;

  /** {@code stepwise} is the share of cross-entropy. */
  Criterion(PhoneBigram bigram, float stepwise) {
    this.stepwise = stepwise;
    all = new AllPaths(bigram);
    for (int left = 0; left < COUNT; left++) {
      for (int phone = 0; phone < COUNT; phone++) {
        float share = (float) bigram.probability(left);
        int first = Biphones.first(left, phone);
        for (int state : new int[] {first, OPENINGS + first, Biphones.first(ANY, phone)}) {
          priors[state] += share * all.entry(left, state);
        }
      }
    }
    for (int first = 0; first < FIRSTS; first++) {
      float entered = priors[first] + priors[OPENINGS + first];
      priors[FIRSTS + first] =
          entered * Biphones.LASTS / (1 - Biphones.stays(Biphones.phone(first)));
    }
  }

  /**
   * Writes the loss's gradient by each score. Both buffers have a row of states for each piece and
   * step.
   *
   * @param exponentials e to the power of each score, times any factor for each step
   */
  void judge(Batch batch, FloatBuffer exponentials, FloatBuffer out, SplittableRandom random) {
    if (likelihoods.length < batch.steps()) {
      likelihoods = new float[batch.steps()][STATES];
      gradient = new float[batch.steps()][STATES];
    }
    for (Piece piece : batch.pieces()) {
      for (int step = 0; step < batch.steps(); step++) {
        exponentials.get(likelihoods[step]);
        raiseFloor(likelihoods[step]);
      }
      boolean usable = judge(piece, batch.steps(), random);
      for (int step = 0; step < batch.steps(); step++) {
        if (!usable) {
          Arrays.fill(gradient[step], 0);
        }
        out.put(gradient[step]);
      }
    }
  }

  private static void raiseFloor(float[] row) {
    for (int state = 0; state < STATES; state++) {
      row[state] += LEAST_LIKELIHOOD;
    }
  }

  private boolean judge(Piece piece, int length, SplittableRandom random) {
    double rivals = all.sum(likelihoods, length, gradient);
    for (int step = 0; step < length; step++) {
      mixStepwise(likelihoods[step], gradient[step]);
    }
    double spoken = new SpokenPaths(piece, length, all, random).subtract(likelihoods, gradient);
    if (!Double.isFinite(rivals - spoken)) {
      return false;
    }
    loss += rivals - spoken;
    steps += length;
    return true;
  }

  private void mixStepwise(float[] row, float[] posteriors) {
    float sum = 0;
    for (int state = 0; state < STATES; state += 2) {
      sum += row[state] * priors[state] + row[state + 1] * priors[state + 1];
    }
    float scale = stepwise / sum;
    float rest = 1 - stepwise;
    for (int state = 0; state < STATES; state++) {
      posteriors[state] = rest * posteriors[state] + scale * row[state] * priors[state];
    }
  }

  /** The sequence loss for each step since the last call: 0 if the network is sure and right. */
  double takeLoss() {
    double mean = loss / steps;
    loss = 0;
    steps = 0;
    return mean;
  }
}
