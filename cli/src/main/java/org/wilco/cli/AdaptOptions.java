package org.wilco.cli;

import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Speaker;
import picocli.CommandLine.Option;

/** The flags that choose how voices are learnt. */
final class AdaptOptions {
  @Option(names = "--adapt", paramLabel = "METHOD", description = "How to learn each voice: none.")
  String method = "none";

  /** Checks the flags, before any audio is read. */
  void begin(AcousticModel model) {
    if (!method.equals("none")) {
      throw new InputException("--adapt " + method + ": no such method; there is only none");
    }
  }

  /** Whether a speaker's results depend on their earlier utterances. */
  boolean learns() {
    return false;
  }

  /** Called, from any thread, once for each name if {@link #learns}, else for each recording. */
  Speaker speaker(@Nullable String name) {
    return Speaker.unadapted();
  }

  /** Called after the last utterance. */
  void end() {}
}
