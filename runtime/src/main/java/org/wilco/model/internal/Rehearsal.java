package org.wilco.model.internal;

import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;

/** Scores just enough to set the JIT to work: until it has done, vector code is very slow. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void of(AcousticModel model) {
    Frames features = model.frontEnd().features(model.frontEnd().cepstra(new float[3000]));
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    scorer.end();
    for (int state = 0; state < model.phones().stateCount(); state += 80) {
      scorer.score(state, 0);
    }
  }
}
