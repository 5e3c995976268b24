package org.wilco.training.internal.neural;

import static org.wilco.model.internal.neural.Biphones.COUNT;

import java.util.Arrays;
import org.wilco.model.internal.neural.Biphones;

/** How often each phone follows each other in a corpus. */
final class PhoneBigram {
  /** Every pair is taken to have been seen this often, so that none is ruled out. */
  private static final double UNSEEN = 3;

  private final double[] pairs = new double[COUNT * COUNT];
  private final double[] lefts = new double[COUNT];
  private double total = UNSEEN * COUNT * COUNT;

  PhoneBigram() {
    Arrays.fill(pairs, UNSEEN);
    Arrays.fill(lefts, UNSEEN * COUNT);
  }

  void count(Clip clip, int times) {
    for (int i = 1; i < clip.phones().size(); i++) {
      int left = clip.phones().get(i - 1).index();
      pairs[Biphones.first(left, clip.phones().get(i).index())] += times;
      lefts[left] += times;
      total += times;
    }
  }

  double probability(int left) {
    return lefts[left] / total;
  }

  double probability(int left, int phone) {
    return pairs[Biphones.first(left, phone)] / lefts[left];
  }
}
