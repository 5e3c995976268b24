package org.wilco.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.adaptation.Profile;
import org.wilco.adaptation.Profiles;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Speaker;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose how the voices of a batch are learnt, and where they are kept. */
final class AdaptOptions {
  /** Rescoring chooses among this many hypotheses. */
  private static final int RESCORED = 10;

  @Mixin MethodOptions method;

  @Option(
      names = "--profile",
      paramLabel = "P",
      description = {
        "A speaker's profile, or a folder of them, to start from and to update.",
        "With --adapt none it is used but left as it is."
      })
  @Nullable Path profile;

  private @Nullable Profiles profiles;

  /** The hypotheses that the recognizer must keep, for the user's {@code nbest} and the method. */
  int hypotheses(int nbest) {
    return method.method().remembers() ? nbest : Math.max(nbest, RESCORED);
  }

  /** Checks the flags and reads the profiles, before any audio is read. */
  void begin(AcousticModel model, @Nullable Path modelFolder, List<Manifest.Entry> entries) {
    if (method.isNone() && profile != null && !Files.exists(profile)) {
      throw new InputException(profile + ": no such profile");
    }
    if (!method.isNone() || profile != null) {
      profiles = new Profiles(method.adaptation(model, modelFolder), profile, entries);
    }
  }

  /** Whether a speaker's results depend on their earlier utterances. */
  boolean learns() {
    return profiles != null && method.method().remembers();
  }

  /** Called, from any thread, once for each name if {@link #learns}, else for each recording. */
  Speaker speaker(@Nullable String name) {
    if (profiles == null) {
      return Speaker.unadapted();
    }
    Profile own = profiles.of(name);
    own.setFrozen(method.isNone());
    return own;
  }

  /** Called after the last utterance. */
  void end() {
    if (profiles != null) {
      profiles.save();
    }
  }
}
