package org.wilco.search;

import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;

/** The neural model's HMM, laid out flat: a state for the first frame, and one for any others. */
final class OnsetNode extends Node {
  private final int onset;
  private final int rest;
  private final float lasts;
  private final float stays;
  private final float leavesOnset;
  private final float leavesRest;
  private float onsetScore = DEAD;
  private float restScore = DEAD;
  private int onsetOrigin;
  private int restOrigin;

  OnsetNode(Unit unit) {
    super(unit);
    Hmm hmm = unit.hmm();
    Topology topology = hmm.topology();
    onset = hmm.state(0);
    rest = hmm.state(1);
    lasts = topology.move(0, 1);
    stays = topology.move(1, 1);
    leavesOnset = topology.exit(0);
    leavesRest = topology.exit(1);
  }

  static boolean fits(Topology topology) {
    return topology.size() == 2
        && topology.entry(0) == 0
        && topology.entry(1) == DEAD
        && topology.move(0, 0) == DEAD
        && topology.move(1, 0) == DEAD;
  }

  @Override
  float advance(StateScorer scorer, int frame, float floor, float offset) {
    float intoRest = restScore + stays;
    if (onsetScore + lasts > intoRest) {
      intoRest = onsetScore + lasts;
      restOrigin = onsetOrigin;
    }
    onsetOrigin = entryOrigin;
    onsetScore = entryScore > floor ? entryScore - offset + scorer.score(onset, frame) : DEAD;
    restScore = intoRest > floor ? intoRest - offset + scorer.score(rest, frame) : DEAD;
    entryScore = DEAD;
    boolean brief = onsetScore + leavesOnset > restScore + leavesRest;
    exitScore = brief ? onsetScore + leavesOnset : restScore + leavesRest;
    exitOrigin = brief ? onsetOrigin : restOrigin;
    return onsetScore > restScore ? onsetScore : restScore;
  }

  @Override
  void clear() {
    super.clear();
    onsetScore = DEAD;
    restScore = DEAD;
  }
}
