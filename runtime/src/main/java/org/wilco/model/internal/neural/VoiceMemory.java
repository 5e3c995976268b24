package org.wilco.model.internal.neural;

import java.util.Arrays;
import org.wilco.frontend.Frames;

/**
 * How one speaker has sounded in each state, as sums of cepstra. These owe nothing to a network's
 * weights, so a profile serves every neural model.
 *
 * <p>The numbers are a row for each first and later state, and then one for the squares of all. An
 * opening state counts as its first state. A row's last number is its count.
 */
record VoiceMemory(double[] numbers) {
  private static final int CEPSTRA = 13;

  /** Cepstra, their slopes and their curvatures. */
  static final int WIDTH = 3 * CEPSTRA;

  static final int ROW = WIDTH + 1;
  static final int SQUARES = Biphones.OPENINGS;
  static final int SIZE = (SQUARES + 1) * ROW;

  /** Beyond this many steps all counts are halved, so that the memory follows a new microphone. */
  private static final double MOST_STEPS = 20_000;

  private static final float[][] COSINES = cosines();

  private static float[][] cosines() {
    float[][] rows = new float[CEPSTRA][MelBands.COUNT];
    for (int i = 0; i < CEPSTRA; i++) {
      for (int band = 0; band < MelBands.COUNT; band++) {
        rows[i][band] = (float) Math.cos(Math.PI * i * (band + 0.5) / MelBands.COUNT);
      }
    }
    return rows;
  }

  /** A {@link #ROW} for each step from {@code from} up to {@code to}, with room for whole tiles. */
  static float[] rows(Frames features, int from, int to) {
    float[] rows = new float[(to - from + Arithmetic.TILE) * ROW];
    float[] before = cepstra(features, Math.max(0, from - 1));
    float[] now = cepstra(features, from);
    for (int step = from, at = 0; step < to; step++, at += ROW) {
      float[] after = cepstra(features, Math.min(features.count() - 1, step + 1));
      for (int i = 0; i < CEPSTRA; i++) {
        rows[at + i] = now[i];
        rows[at + CEPSTRA + i] = after[i] - before[i];
        rows[at + 2 * CEPSTRA + i] = after[i] + before[i] - 2 * now[i];
      }
      rows[at + WIDTH] = 1;
      before = now;
      now = after;
    }
    return rows;
  }

  private static float[] cepstra(Frames features, int step) {
    float[] cepstra = new float[CEPSTRA];
    for (int band = 0; band < MelBands.COUNT; band++) {
      float sum = 0;
      for (int frame = 0; frame < StepFeatures.FRAMES; frame++) {
        sum += features.get(step, frame * MelBands.COUNT + band);
      }
      for (int i = 0; i < CEPSTRA; i++) {
        cepstra[i] += sum * COSINES[i][band];
      }
    }
    return cepstra;
  }

  /** Adds an utterance, but for its silence, which tells of the room. */
  void add(Frames features, int[] states, float[] trust) {
    float[] rows = rows(features, 0, states.length);
    for (int step = 0; step < states.length; step++) {
      int state = row(states[step]);
      float weight = Biphones.phone(state) == Biphones.SILENCE ? 0 : trust[step];
      int pooled = pooled(state);
      for (int i = 0; i < ROW; i++) {
        float value = rows[step * ROW + i];
        numbers[state * ROW + i] += state == pooled ? 0 : weight * value;
        numbers[pooled * ROW + i] += weight * value;
        numbers[SQUARES * ROW + i] += weight * value * value;
      }
    }
    if (count(SQUARES) > MOST_STEPS) {
      Arrays.setAll(numbers, i -> numbers[i] / 2);
    }
  }

  static int row(int state) {
    return state % Biphones.OPENINGS;
  }

  /** The same state of the same phone in any context, whose row sums them all. */
  static int pooled(int state) {
    return state - state % Biphones.FIRSTS + Biphones.first(Biphones.ANY, Biphones.phone(state));
  }

  double count(int row) {
    return sum(row, WIDTH);
  }

  double sum(int row, int i) {
    return numbers[row * ROW + i];
  }
}
