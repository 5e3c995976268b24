package org.wilco.search;

import java.util.Arrays;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;

/** An HMM of any size and topology. */
final class GeneralNode extends Node {
  /** Two halves, which hold the last frame and this one in turn. */
  private final float[] scores;

  private final int[] origins;
  private int current;

  GeneralNode(Unit unit) {
    super(unit);
    scores = new float[2 * unit.hmm().size()];
    origins = new int[scores.length];
    Arrays.fill(scores, DEAD);
  }

  @Override
  float advance(StateScorer scorer, int frame, float floor, float offset) {
    Topology topology = unit.hmm().topology();
    int last = current;
    current = topology.size() - last;
    float best = DEAD;
    exitScore = DEAD;
    for (int to = 0; to < topology.size(); to++) {
      float score = entryScore + topology.entry(to);
      int origin = entryOrigin;
      for (int from = 0; from < topology.size(); from++) {
        float moved = scores[last + from] + topology.move(from, to);
        if (moved > score) {
          score = moved;
          origin = origins[last + from];
        }
      }
      score = score > floor ? score - offset + scorer.score(unit.hmm().state(to), frame) : DEAD;
      scores[current + to] = score;
      origins[current + to] = origin;
      best = Math.max(best, score);
      if (score + topology.exit(to) > exitScore) {
        exitScore = score + topology.exit(to);
        exitOrigin = origin;
      }
    }
    entryScore = DEAD;
    return best;
  }

  @Override
  void clear() {
    super.clear();
    Arrays.fill(scores, DEAD);
  }
}
