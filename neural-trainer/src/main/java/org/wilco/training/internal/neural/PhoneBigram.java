package org.wilco.training.internal.neural;

import static org.wilco.model.internal.neural.Biphones.COUNT;

import java.util.Arrays;
import org.wilco.model.internal.neural.Biphones;

/** How often each phone follows each other in a corpus, inside a word and at the start of one. */
final class PhoneBigram {
  /** Every pair is taken to have been seen this often, so that none is ruled out. */
  private static final double UNSEEN = 2;

  private final double[] inside = new double[COUNT * COUNT];
  private final double[] across = new double[COUNT * COUNT];
  private final double[] lefts = new double[COUNT];
  private double total = 2 * UNSEEN * COUNT * COUNT;

  PhoneBigram() {
    Arrays.fill(inside, UNSEEN);
    Arrays.fill(across, UNSEEN);
    Arrays.fill(lefts, 2 * UNSEEN * COUNT);
  }

  void count(Clip clip, int times) {
    for (int i = 1; i < clip.phones().size(); i++) {
      int left = clip.phones().get(i - 1).index();
      Clip.Phone phone = clip.phones().get(i);
      (phone.beginsWord() ? across : inside)[Biphones.first(left, phone.index())] += times;
      lefts[left] += times;
      total += times;
    }
  }

  double probability(int left) {
    return lefts[left] / total;
  }

  double probability(int left, int phone, boolean beginsWord) {
    return (beginsWord ? across : inside)[Biphones.first(left, phone)] / lefts[left];
  }
}
