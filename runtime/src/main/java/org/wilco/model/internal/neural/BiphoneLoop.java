package org.wilco.model.internal.neural;

import static org.wilco.model.internal.neural.Biphones.COUNT;
import static org.wilco.model.internal.neural.Biphones.FIRSTS;
import static org.wilco.model.internal.neural.Biphones.SILENCE;

import java.util.Arrays;
import org.wilco.model.StateScorer;

/**
 * The best path that may say any phones, each in its context. A loop without contexts would trail
 * every sentence, right or wrong, by however much contexts gain on that voice. To score few states,
 * it keeps one context for each phone, and goes on from only the best few phones.
 */
final class BiphoneLoop {
  private static final float DEAD = Float.NEGATIVE_INFINITY;
  private static final int PREDECESSORS = 3;
  private static final float BEAM = 8;

  /** A phone that starts this far behind after one predecessor is not tried after another. */
  private static final float HOPELESS = 10;

  private static final float LASTS = (float) Math.log(Biphones.LASTS);
  private static final float ENDS_AT_ONCE = (float) Math.log(1 - Biphones.LASTS);
  private static final float[] STAYS = new float[COUNT];
  private static final float[] ENDS = new float[COUNT];

  static {
    for (int phone = 0; phone < COUNT; phone++) {
      STAYS[phone] = (float) Math.log(Biphones.stays(phone));
      ENDS[phone] = (float) Math.log(1 - Biphones.stays(phone));
    }
  }

  private final float penalty;

  /** For each phone: the best path in a first state and in a later one, less the best of all. */
  private final float[] first = new float[COUNT];

  private final float[] later = new float[COUNT];

  /** The biphones that those paths are in, by their first states. */
  private final int[] firstIn = new int[COUNT];

  private final int[] laterIn = new int[COUNT];
  private final float[] exits = new float[COUNT];

  /** {@code penalty} is the cost of each phone. */
  BiphoneLoop(float penalty) {
    this.penalty = penalty;
    Arrays.fill(first, DEAD);
    Arrays.fill(later, DEAD);
    Arrays.fill(exits, DEAD);
    exits[SILENCE] = 0;
  }

  /** Takes the next step, and returns what it adds to the best score. */
  float advance(StateScorer scorer, int step) {
    for (int phone = 0; phone < COUNT; phone++) {
      remain(phone, scorer, step);
    }
    Arrays.fill(first, DEAD);
    int left = best(exits);
    float floor = exits[left] - BEAM;
    for (int i = 0; i < PREDECESSORS && exits[left] > floor; i++, left = best(exits)) {
      enter(left, first[best(first)] - HOPELESS, scorer, step);
      exits[left] = DEAD;
    }
    return leave();
  }

  private void remain(int phone, StateScorer scorer, int step) {
    float staying = later[phone] + STAYS[phone];
    float lasting = first[phone] + LASTS;
    staying = staying > -BEAM ? staying + scorer.score(FIRSTS + laterIn[phone], step) : DEAD;
    lasting = lasting > -BEAM ? lasting + scorer.score(FIRSTS + firstIn[phone], step) : DEAD;
    later[phone] = lasting > staying ? lasting : staying;
    laterIn[phone] = lasting > staying ? firstIn[phone] : laterIn[phone];
  }

  private static int best(float[] scores) {
    int best = 0;
    for (int phone = 1; phone < COUNT; phone++) {
      best = scores[phone] > scores[best] ? phone : best;
    }
    return best;
  }

  private void enter(int left, float floor, StateScorer scorer, int step) {
    for (int phone = 0; phone < COUNT; phone++) {
      if (first[phone] < floor) {
        continue;
      }
      int state = Biphones.entered(left, phone, false);
      float opening = scorer.score(Biphones.entered(left, phone, true), step);
      float score = exits[left] - penalty + Math.max(opening, scorer.score(state, step));
      if (score > first[phone]) {
        first[phone] = score;
        firstIn[phone] = state;
      }
    }
  }

  private float leave() {
    float best = DEAD;
    for (int phone = 0; phone < COUNT; phone++) {
      best = Math.max(best, Math.max(first[phone], later[phone]));
    }
    for (int phone = 0; phone < COUNT; phone++) {
      first[phone] -= best;
      later[phone] -= best;
      exits[phone] = Math.max(first[phone] + ENDS_AT_ONCE, later[phone] + ENDS[phone]);
    }
    return best;
  }
}
