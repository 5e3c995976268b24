package org.wilco.model.internal.neural;

import static org.wilco.model.internal.neural.VoiceMemory.ROW;
import static org.wilco.model.internal.neural.VoiceMemory.SQUARES;
import static org.wilco.model.internal.neural.VoiceMemory.WIDTH;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wilco.frontend.Frames;

/**
 * A Gaussian of one speaker's own for each state that they have often said. A state loses score
 * where the sound is nearer to another of these. It can gain little, so that a word which was once
 * misheard does not draw ever more to itself; and a state that is not known is left alone.
 * Immutable.
 */
final class VoiceSounds {
  /** The weight of these log likelihoods beside the network's. */
  private static final double WEIGHT = 0.5;

  /** What the nearest state gains: about what the right one loses on average. */
  private static final float LEAD = 0.5f;

  /** The most that a state loses in a step: one Gaussian knows little of a sound's outliers. */
  private static final float MOST_LOST = 1.5f;

  /** A state that has been said this many times counts half. */
  private static final double FAMILIAR = 6;

  private static final double LEAST_FAMILIARITY = 0.02;

  /** A state's mean starts from its phone's, and that from the voice's, as if after these steps. */
  private static final double PRIOR_STEPS = 3;

  private static final double LEAST_VARIANCE = 1e-3;

  /** For each row of the memory: its column in the matrix, or -1; and how much it counts. */
  private final int[] columns = new int[Biphones.OPENINGS];

  private final float[] familiarity = new float[Biphones.OPENINGS];
  private final int known;
  private final int width;

  /** The Gaussians share their variances, so their differences are linear in a row of cepstra. */
  private final Matrix matrix;

  VoiceSounds(VoiceMemory memory, Arithmetic arithmetic) {
    int[] states =
        IntStream.range(0, Biphones.OPENINGS)
            .filter(state -> familiarity(memory, state) >= LEAST_FAMILIARITY)
            .toArray();
    known = states.length;
    width = (known / Shape.MULTIPLE + 1) * Shape.MULTIPLE;
    Arrays.fill(columns, -1);
    for (int column = 0; column < known; column++) {
      columns[states[column]] = column;
      familiarity[states[column]] = (float) familiarity(memory, states[column]);
    }
    matrix = new Matrix(arithmetic, coefficients(memory, states), width);
  }

  /** A first state lasts one step, so its count is how often the biphone was said. */
  private static double familiarity(VoiceMemory memory, int state) {
    double said = Math.min(memory.count(state), memory.count(state % Biphones.FIRSTS));
    return said * said / (said * said + FAMILIAR * FAMILIAR);
  }

  private float[] coefficients(VoiceMemory memory, int[] states) {
    double[] ofVoice = new double[ROW];
    for (int state = 0; state < Biphones.OPENINGS; state++) {
      for (int i = 0; state == VoiceMemory.pooled(state) && i < ROW; i++) {
        ofVoice[i] += memory.sum(state, i);
      }
    }
    float[] values = new float[ROW * width];
    for (int i = 0; i < WIDTH; i++) {
      double centre = ofVoice[i] / ofVoice[WIDTH];
      double variance = memory.sum(SQUARES, i) / ofVoice[WIDTH] - centre * centre;
      double scale = WEIGHT / Math.max(LEAST_VARIANCE, variance);
      for (int column = 0; column < states.length; column++) {
        int state = states[column];
        int pooled = VoiceMemory.pooled(state);
        double prior = mean(memory.sum(pooled, i), memory.count(pooled), centre);
        double mean = mean(memory.sum(state, i), memory.count(state), prior);
        values[i * width + column] = (float) (scale * (mean - centre));
        values[WIDTH * width + column] -= (float) (scale * (mean - centre) * (mean + centre) / 2);
      }
    }
    return values;
  }

  private static double mean(double sum, double count, double prior) {
    return (sum + PRIOR_STEPS * prior) / (count + PRIOR_STEPS);
  }

  /** What these Gaussians say of one tile of steps at a time. It belongs to one thread. */
  final class Opinion {
    private final Frames features;
    private final float[] likelihoods = new float[Arithmetic.TILE * width];
    private final float[] best = new float[Arithmetic.TILE];
    private int from;
    private int to;

    Opinion(Frames features) {
      this.features = features;
    }

    /** What to add to a score. The steps before {@code ready} have their next step, if any. */
    float on(int state, int step, int ready) {
      int row = VoiceMemory.row(state);
      if (columns[row] < 0) {
        return 0;
      } else if (step < from || step >= to) {
        weigh(step, Math.min(ready, step + Arithmetic.TILE));
      }
      float likelihood = likelihoods[(step - from) * width + columns[row]];
      return familiarity[row] * Math.max(-MOST_LOST, likelihood - best[step - from] + LEAD);
    }

    private void weigh(int first, int end) {
      from = first;
      to = end;
      matrix.set(VoiceMemory.rows(features, from, to), ROW, to - from, likelihoods);
      for (int row = 0; row < to - from; row++) {
        float most = Float.NEGATIVE_INFINITY;
        for (int at = row * width; at < row * width + known; at++) {
          most = likelihoods[at] > most ? likelihoods[at] : most;
        }
        best[row] = most;
      }
    }
  }
}
