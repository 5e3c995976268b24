package org.wilco.training.internal.neural;

import static org.wilco.model.internal.neural.Biphones.LASTS;

import java.util.List;
import java.util.SplittableRandom;
import org.wilco.model.internal.neural.Biphones;

/**
 * The forward-backward sums over the paths that say a piece's phones, each near where the aligner
 * put it. The network settles the exact boundaries itself.
 */
final class SpokenPaths {
  /** A phone may stray this many steps from its place. */
  private static final double TOLERANCE = 2;

  private final int steps;

  /** For each phone: its first state, the chance of entering it, and the steps that it may take. */
  private final int[] firstState;

  private final double[] entry;
  private final int[] earliest;
  private final int[] latest;

  SpokenPaths(Piece piece, int steps, AllPaths among, SplittableRandom random) {
    this.steps = steps;
    List<Clip.Phone> phones = piece.phones();
    firstState = new int[phones.size()];
    entry = new double[phones.size()];
    earliest = new int[phones.size()];
    latest = new int[phones.size()];
    int left = Biphones.SILENCE;
    for (int i = 0; i < phones.size(); i++) {
      Clip.Phone phone = phones.get(i);
      boolean forgets = random.nextDouble() < AllPaths.FORGOTTEN;
      firstState[i] =
          Biphones.entered(forgets ? Biphones.ANY : left, phone.index(), phone.beginsWord());
      entry[i] = among.entry(left, firstState[i]) + (i == 0 && phone.isSilence() ? 1 : 0);
      earliest[i] = (int) Math.round(piece.step(phone.start(), steps) - TOLERANCE);
      latest[i] = (int) Math.round(piece.step(phone.end(), steps) + TOLERANCE) - 1;
      left = phone.index();
    }
  }

  /**
   * Takes each state's posterior at each step off {@code from}, and returns the logarithm of the
   * paths' sum. If there is no path, that is not finite and nothing is changed.
   */
  double subtract(float[][] likelihoods, float[][] from) {
    int count = firstState.length;
    // Phone i has its first state at 2i, and its later one at 2i + 1.
    double[][] forward = new double[steps][2 * count];
    double[] scales = new double[steps];
    double logSum = 0;
    for (int step = 0; step < steps; step++) {
      double sum =
          advance(
              step == 0 ? forward[0] : forward[step - 1], forward[step], step, likelihoods[step]);
      scales[step] = 1 / sum;
      logSum += Math.log(sum);
    }
    double last = leaving(forward[steps - 1], count - 1);
    if (!(last > 0)) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] backward = new double[2 * count];
    backward[2 * count - 2] = (1 - LASTS) / last;
    backward[2 * count - 1] = (1 - stays(count - 1)) / last;
    for (int step = steps - 1; step >= 0; step--) {
      for (int i = 0; i < 2 * count; i++) {
        from[step][state(i)] -= (float) (forward[step][i] * backward[i]);
        backward[i] *= forward[step][i] > 0 ? likelihoods[step][state(i)] * scales[step] : 0;
      }
      stepBack(backward);
    }
    return logSum + Math.log(last);
  }

  /** Fills {@code now} so that it adds up to 1, and returns what it was divided by. */
  private double advance(double[] before, double[] now, int step, float[] likelihoods) {
    double sum = 0;
    for (int i = 0; i < (step == 0 ? 1 : firstState.length); i++) {
      if (step >= earliest[i] && step <= latest[i]) {
        double arriving = i > 0 ? leaving(before, i - 1) : step == 0 ? 1 : 0;
        double staying = before[2 * i] * LASTS + before[2 * i + 1] * stays(i);
        now[2 * i] = arriving * entry[i] * likelihoods[state(2 * i)];
        now[2 * i + 1] = staying * likelihoods[state(2 * i + 1)];
        sum += now[2 * i] + now[2 * i + 1];
      }
    }
    for (int i = 0; i < now.length; i++) {
      now[i] /= sum;
    }
    return sum;
  }

  private void stepBack(double[] backward) {
    for (int i = 0; i < firstState.length; i++) {
      double onward = i + 1 < firstState.length ? entry[i + 1] * backward[2 * i + 2] : 0;
      double later = backward[2 * i + 1];
      backward[2 * i] = LASTS * later + (1 - LASTS) * onward;
      backward[2 * i + 1] = stays(i) * later + (1 - stays(i)) * onward;
    }
  }

  private double leaving(double[] weights, int i) {
    return weights[2 * i] * (1 - LASTS) + weights[2 * i + 1] * (1 - stays(i));
  }

  private double stays(int i) {
    return Biphones.stays(Biphones.phone(firstState[i]));
  }

  private int state(int place) {
    return place % 2 == 0 ? firstState[place / 2] : Biphones.later(firstState[place / 2]);
  }
}
