package org.wilco.cli;

import java.util.List;
import java.util.Set;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Rehearsal;

/** Readies a shipped model on a second thread, while flags and grammar are read on the first. */
final class WarmUp implements Runnable {
  private static final Set<String> LISTENERS =
      Set.of("recognize", "evaluate", "listen", "serve", "adapt", "align", "spot");

  private final boolean neural;

  private WarmUp(boolean neural) {
    this.neural = neural;
  }

  /** It only guesses the model from the flags: a wrong guess costs nothing but time. */
  static void startFor(String... args) {
    if (args.length < 2 || !LISTENERS.contains(args[0])) {
      return;
    }
    List<String> flags = List.of(args);
    boolean gaussian =
        flags.contains("--selection")
            || flags.contains("--priors")
            || !List.of("auto", "none").contains(value(flags, "--adapt", "auto"));
    String model = value(flags, "--model", gaussian ? "sphinx" : "neural");
    if (model.equals("neural") || model.equals("sphinx")) {
      Thread thread = new Thread(new WarmUp(model.equals("neural")), "warm-up");
      thread.setDaemon(true);
      // Whatever fails here fails again, and is reported, when the command asks for the model.
      thread.setUncaughtExceptionHandler((unused, failure) -> {});
      thread.start();
    }
  }

  private static String value(List<String> flags, String flag, String otherwise) {
    int at = flags.indexOf(flag);
    return at < 0 || at + 1 == flags.size() ? otherwise : flags.get(at + 1);
  }

  @Override
  public void run() {
    Rehearsal.of(neural ? AcousticModel.neural() : AcousticModel.standard());
  }
}
