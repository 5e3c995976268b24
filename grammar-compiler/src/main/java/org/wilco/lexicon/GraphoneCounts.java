package org.wilco.lexicon;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The n-grams of one length, and their interpolated Kneser-Ney estimates. An n-gram is a long of
 * nine bits to a symbol, its last symbol lowest, so those with one history lie together.
 */
final class GraphoneCounts {
  static final int BITS = 9;
  static final int MASK = (1 << BITS) - 1;

  /** An n-gram is dropped if it saves the training words less than this many nats. */
  private static final double LEAST_GAIN = 1;

  final long[] grams;
  final float[] probability;
  final float[] backOff;
  final short[] keptChildren;
  final boolean[] kept;

  private final int length;
  private final @Nullable GraphoneCounts shorter;
  private final int[] seen;

  /** How many different symbols were seen before each n-gram. */
  private final int[] leftNeighbours;

  /** Where each n-gram stands among the shorter ones without its last symbol, and its first. */
  private final int[] history;

  private final int[] suffix;

  /** {@code windows} are sorted, and hold the symbols from each place on, padded with zeros. */
  GraphoneCounts(long[] windows, @Nullable GraphoneCounts shorter) {
    this.shorter = shorter;
    length = shorter == null ? 1 : shorter.length + 1;
    long[] distinct = new long[windows.length];
    int[] times = new int[windows.length];
    int size = 0;
    for (long window : windows) {
      long gram = window >>> (BITS * (GraphoneModel.ORDER - length));
      if ((gram & MASK) != 0) {
        if (size == 0 || distinct[size - 1] != gram) {
          distinct[size++] = gram;
        }
        times[size - 1]++;
      }
    }
    grams = Arrays.copyOf(distinct, size);
    seen = Arrays.copyOf(times, size);
    probability = new float[size];
    backOff = new float[size];
    keptChildren = new short[size];
    kept = new boolean[size];
    leftNeighbours = new int[size];
    history = new int[size];
    suffix = new int[size];
    Arrays.fill(backOff, 1);
    for (int i = 0, parent = 0; shorter != null && i < size; i++) {
      while (shorter.grams[parent] != grams[i] >>> BITS) {
        parent++;
      }
      history[i] = parent;
      suffix[i] =
          Arrays.binarySearch(shorter.grams, grams[i] & ((1L << (BITS * (length - 1))) - 1));
      shorter.leftNeighbours[suffix[i]]++;
    }
  }

  /** Call from the shortest up, once all lengths are counted. */
  void estimate() {
    double[] discounts = discounts();
    for (int from = 0, to; from < grams.length; from = to) {
      to = endOfHistory(from);
      double total = 0;
      double spared = 0;
      for (int i = from; i < to; i++) {
        total += count(i);
        spared += discounts[Math.min(3, count(i))];
      }
      for (int i = from; i < to; i++) {
        double own = count(i) - discounts[Math.min(3, count(i))];
        probability[i] = (float) ((own + spared * lower(i)) / total);
        double gain = seen[i] * Math.log(probability[i] / (spared / total * lower(i)));
        kept[i] = shorter == null || gain > LEAST_GAIN;
      }
    }
  }

  /** Call from the longest down. It gives each history the mass of the n-grams that it loses. */
  void prune() {
    for (int from = 0, to; shorter != null && from < grams.length; from = to) {
      to = endOfHistory(from);
      double left = 1;
      double leftBelow = 1;
      for (int i = from; i < to; i++) {
        if (kept[i]) {
          left -= probability[i];
          leftBelow -= lower(i);
          shorter.keptChildren[history[i]]++;
          shorter.kept[history[i]] = true;
          shorter.kept[suffix[i]] = true;
        }
      }
      shorter.backOff[history[from]] = (float) (Math.max(1e-6, left) / Math.max(1e-6, leftBelow));
    }
  }

  private int endOfHistory(int from) {
    int to = from;
    while (to < grams.length && history[to] == history[from]) {
      to++;
    }
    return to;
  }

  private int count(int i) {
    return leftNeighbours[i] > 0 ? leftNeighbours[i] : seen[i];
  }

  private double lower(int i) {
    return shorter == null ? 1.0 / grams.length : shorter.probability[suffix[i]];
  }

  /** Chen and Goodman's discounts for counts of one, two, and three or more. */
  private double[] discounts() {
    double[] withCount = {0, 1, 1, 1, 1, 1};
    for (int i = 0; i < grams.length; i++) {
      withCount[Math.min(5, count(i))]++;
    }
    double y = withCount[1] / (withCount[1] + 2 * withCount[2]);
    double[] discounts = new double[4];
    for (int c = 1; c <= 3; c++) {
      discounts[c] = Math.max(0.1, c - (c + 1) * y * withCount[c + 1] / withCount[c]);
    }
    return discounts;
  }
}
