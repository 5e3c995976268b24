package org.wilco.search;

import java.util.Arrays;
import java.util.List;
import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;

/** Finds the state behind each frame of a path. The search itself keeps only phone boundaries. */
public final class Alignment {
  private Alignment() {}

  /** The tied state of each frame that {@code phones} cover. The scorer must have been started. */
  public static int[] states(List<Segment> phones, StateScorer scorer) {
    int[] states = new int[phones.isEmpty() ? 0 : phones.get(phones.size() - 1).end()];
    for (Segment phone : phones) {
      align(phone, scorer, states);
    }
    return states;
  }

  private static void align(Segment phone, StateScorer scorer, int[] states) {
    Hmm hmm = phone.hmm();
    Topology topology = hmm.topology();
    int size = hmm.size();
    int length = phone.end() - phone.start();
    if (OnsetNode.fits(topology)) {
      // There is one way through it, and so nothing to score.
      Arrays.fill(states, phone.start(), phone.end(), hmm.state(1));
      states[phone.start()] = hmm.state(0);
      return;
    }
    double[] scores = new double[length * size];
    int[] before = new int[length * size];
    for (int t = 0; t < length; t++) {
      for (int to = 0; to < size; to++) {
        double best = t == 0 ? topology.entry(to) : Double.NEGATIVE_INFINITY;
        for (int from = 0; t > 0 && from < size; from++) {
          double moved = scores[(t - 1) * size + from] + topology.move(from, to);
          if (moved > best) {
            best = moved;
            before[t * size + to] = from;
          }
        }
        scores[t * size + to] = best + scorer.score(hmm.state(to), phone.start() + t);
      }
    }
    int state = 0;
    int last = (length - 1) * size;
    for (int i = 1; i < size; i++) {
      if (scores[last + i] + topology.exit(i) > scores[last + state] + topology.exit(state)) {
        state = i;
      }
    }
    for (int t = length - 1; t >= 0; t--) {
      states[phone.start() + t] = hmm.state(state);
      state = before[t * size + state];
    }
  }
}
