package org.wilco.cli;

import java.util.Arrays;
import java.util.Set;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;

/**
 * Loads the default model on a second thread while flags and grammar are read on the first, and
 * scores just enough to set the JIT to work: until it has done, vector code is very slow.
 */
final class WarmUp implements Runnable {
  private static final Set<String> LISTENERS =
      Set.of("recognize", "evaluate", "listen", "serve", "adapt", "align", "spot");

  private WarmUp() {}

  static void startFor(String... args) {
    if (args.length < 2
        || !LISTENERS.contains(args[0])
        || Arrays.asList(args).contains("--model")) {
      return;
    }
    Thread thread = new Thread(new WarmUp(), "warm-up");
    thread.setDaemon(true);
    // Whatever fails here fails again, and is reported, when the command asks for the model.
    thread.setUncaughtExceptionHandler((unused, failure) -> {});
    thread.start();
  }

  @Override
  public void run() {
    AcousticModel model = AcousticModel.standard();
    Frames features = model.frontEnd().features(model.frontEnd().cepstra(new float[3000]));
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    scorer.end();
    for (int state = 0; state < model.phones().stateCount(); state += 80) {
      scorer.score(state, 0);
    }
  }
}
