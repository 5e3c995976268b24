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
import org.wilco.recognizer.internal.Batch;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose how the voices of a batch are learnt, and where they are kept. */
final class AdaptOptions implements Batch.Speakers {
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

  /** Checks the flags and reads the profiles, before any audio is read. */
  void begin(AcousticModel model, @Nullable Path modelFolder, List<Manifest.Entry> entries) {
    if (method.isNone() && profile != null && !Files.exists(profile)) {
      throw new InputException(profile + ": no such profile");
    }
    if (!method.isNone() || profile != null) {
      profiles = new Profiles(method.adaptation(model, modelFolder), profile, entries);
    }
  }

  @Override
  public boolean learns() {
    return profiles != null && method.method().remembers();
  }

  @Override
  public Speaker speaker(@Nullable String name) {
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
