package org.wilco.search;

import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;

/** The usual HMM, three states in a row, laid out flat: the search spends most of its time here. */
final class ChainNode extends Node {
  private final int state0;
  private final int state1;
  private final int state2;
  private final float stay0;
  private final float stay1;
  private final float stay2;
  private final float leave0;
  private final float leave1;
  private final float leave2;
  private float score0 = DEAD;
  private float score1 = DEAD;
  private float score2 = DEAD;
  private int origin0;
  private int origin1;

  ChainNode(Unit unit) {
    super(unit);
    Hmm hmm = unit.hmm();
    Topology topology = hmm.topology();
    state0 = hmm.state(0);
    state1 = hmm.state(1);
    state2 = hmm.state(2);
    stay0 = topology.move(0, 0);
    stay1 = topology.move(1, 1);
    stay2 = topology.move(2, 2);
    leave0 = topology.move(0, 1);
    leave1 = topology.move(1, 2);
    leave2 = topology.exit(2);
  }

  @Override
  float advance(StateScorer scorer, int frame, float floor, float offset) {
    float into2 = score2 + stay2;
    if (score1 + leave1 > into2) {
      into2 = score1 + leave1;
      exitOrigin = origin1;
    }
    float into1 = score1 + stay1;
    if (score0 + leave0 > into1) {
      into1 = score0 + leave0;
      origin1 = origin0;
    }
    float into0 = score0 + stay0;
    if (entryScore > into0) {
      into0 = entryScore;
      origin0 = entryOrigin;
    }
    entryScore = DEAD;
    score0 = into0 > floor ? into0 - offset + scorer.score(state0, frame) : DEAD;
    score1 = into1 > floor ? into1 - offset + scorer.score(state1, frame) : DEAD;
    score2 = into2 > floor ? into2 - offset + scorer.score(state2, frame) : DEAD;
    exitScore = score2 + leave2;
    return Math.max(score0, Math.max(score1, score2));
  }

  @Override
  void clear() {
    super.clear();
    score0 = DEAD;
    score1 = DEAD;
    score2 = DEAD;
  }
}
