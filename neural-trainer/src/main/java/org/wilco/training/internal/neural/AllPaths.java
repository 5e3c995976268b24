package org.wilco.training.internal.neural;

import static org.wilco.model.internal.neural.Biphones.ANY;
import static org.wilco.model.internal.neural.Biphones.COUNT;
import static org.wilco.model.internal.neural.Biphones.FIRSTS;
import static org.wilco.model.internal.neural.Biphones.LASTS;
import static org.wilco.model.internal.neural.Biphones.OPENINGS;
import static org.wilco.model.internal.neural.Biphones.SILENCE;
import static org.wilco.model.internal.neural.Biphones.STATES;

import java.util.Arrays;
import org.wilco.model.internal.neural.Biphones;

/**
 * The forward-backward sums over every sequence of phones, under a bigram. A sequence starts as if
 * after a silence, or with one. It belongs to one thread.
 */
final class AllPaths {
  /** This share of phones forgets its context, so that the states of {@code ANY} are learnt too. */
  static final float FORGOTTEN = 0.08f;

  /** By {@link Biphones#first}: the chances of going on inside a word, or to a new one. */
  private final float[] inside = new float[COUNT * COUNT];

  private final float[] opening = new float[COUNT * COUNT];

  /** The chance of going on with the context forgotten. */
  private final float[] outOfContext = new float[COUNT * COUNT];

  private final float[] stays = new float[COUNT];

  /** For each phone, the weight of the paths that leave it between two steps. */
  private final float[] exits = new float[COUNT];

  private final float[] backward = new float[STATES];

  AllPaths(PhoneBigram bigram) {
    for (int phone = 0; phone < COUNT; phone++) {
      stays[phone] = Biphones.stays(phone);
      for (int left = 0; left < COUNT; left++) {
        int at = Biphones.first(left, phone);
        float within = (float) bigram.probability(left, phone, false);
        float across = (float) bigram.probability(left, phone, true);
        float forgotten = phone == SILENCE ? 1 : FORGOTTEN;
        inside[at] = within * (1 - forgotten);
        opening[at] = across * (1 - forgotten);
        outOfContext[at] = (within + across) * forgotten;
      }
    }
  }

  /** The chance of going on from the phone {@code left} to a state that can be entered from it. */
  float entry(int left, int state) {
    int at = Biphones.first(left, Biphones.phone(state));
    if (Biphones.left(state) == ANY) {
      return outOfContext[at];
    }
    return Biphones.isOpening(state) ? opening[at] : inside[at];
  }

  /**
   * Writes each state's posterior at each step, and returns the logarithm of the paths' sum.
   *
   * @param likelihoods a row of states for each step, as is {@code posteriors}
   */
  double sum(float[][] likelihoods, int steps, float[][] posteriors) {
    float[] scales = new float[steps];
    double logSum = 0;
    Arrays.fill(exits, 0);
    exits[SILENCE] = 1;
    for (int step = 0; step < steps; step++) {
      float[] forward = posteriors[step];
      enter(forward);
      if (step == 0) {
        forward[Biphones.first(ANY, SILENCE)] += 1;
        Arrays.fill(forward, FIRSTS, OPENINGS, 0);
      } else {
        remain(posteriors[step - 1], forward, scales[step - 1]);
      }
      multiply(forward, likelihoods[step], 1);
      float leaving = leave(forward);
      scales[step] = 1 / leaving;
      logSum += Math.log(leaving);
    }
    Arrays.fill(exits, 1);
    Arrays.fill(backward, 0);
    for (int step = steps - 1; step >= 0; step--) {
      stepBack();
      multiply(posteriors[step], backward, scales[step]);
      multiply(backward, likelihoods[step], scales[step]);
      gatherEntries();
    }
    return logSum;
  }

  private void enter(float[] forward) {
    Arrays.fill(forward, ANY * COUNT, FIRSTS, 0);
    Arrays.fill(forward, OPENINGS + ANY * COUNT, STATES, 0);
    for (int left = 0; left < COUNT; left++) {
      for (int phone = 0, at = left * COUNT; phone < COUNT; phone++, at++) {
        forward[at] = exits[left] * inside[at];
        forward[OPENINGS + at] = exits[left] * opening[at];
        forward[ANY * COUNT + phone] += exits[left] * outOfContext[at];
      }
    }
  }

  private void remain(float[] before, float[] forward, float scale) {
    for (int row = 0; row < FIRSTS; row += COUNT) {
      for (int phone = 0, at = row; phone < COUNT; phone++, at++) {
        float entered = before[at] + before[OPENINGS + at];
        forward[FIRSTS + at] = scale * (entered * LASTS + before[FIRSTS + at] * stays[phone]);
      }
    }
  }

  /** Fills {@link #exits} so that they add up to 1, and returns what they were divided by. */
  private float leave(float[] forward) {
    Arrays.fill(exits, 0);
    for (int row = 0; row < FIRSTS; row += COUNT) {
      for (int phone = 0, at = row; phone < COUNT; phone++, at++) {
        float entered = forward[at] + forward[OPENINGS + at];
        exits[phone] += entered * (1 - LASTS) + forward[FIRSTS + at] * (1 - stays[phone]);
      }
    }
    float sum = 0;
    for (float exit : exits) {
      sum += exit;
    }
    for (int phone = 0; phone < COUNT; phone++) {
      exits[phone] /= sum;
    }
    return sum;
  }

  private void stepBack() {
    for (int row = 0; row < FIRSTS; row += COUNT) {
      for (int phone = 0, at = row; phone < COUNT; phone++, at++) {
        float later = backward[FIRSTS + at];
        backward[at] = LASTS * later + (1 - LASTS) * exits[phone];
        backward[FIRSTS + at] = stays[phone] * later + (1 - stays[phone]) * exits[phone];
      }
    }
    System.arraycopy(backward, 0, backward, OPENINGS, FIRSTS);
  }

  private void gatherEntries() {
    for (int left = 0; left < COUNT; left++) {
      float sum = 0;
      for (int phone = 0, at = left * COUNT; phone < COUNT; phone++, at++) {
        float inContext = inside[at] * backward[at] + opening[at] * backward[OPENINGS + at];
        sum += inContext + outOfContext[at] * backward[ANY * COUNT + phone];
      }
      exits[left] = sum;
    }
  }

  private static void multiply(float[] values, float[] by, float scale) {
    for (int state = 0; state < STATES; state++) {
      values[state] = values[state] * scale * by[state];
    }
  }
}
