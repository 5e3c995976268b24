package org.wilco.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wilco.lexicon.Lexicon;
import org.wilco.model.AcousticModel;
import org.wilco.recognizer.Recognizer;
import org.wilco.roger.RogerModel;
import picocli.CommandLine.Option;

/** The flags that choose the acoustic model and the pronunciations. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "A trained, Sphinx or Roger model (default: US English).")
  @Nullable Path folder;

  @Option(
      names = "--transcriptions",
      paramLabel = "T",
      description = "Pronunciations, in Roger's form or CMUdict's.")
  @Nullable Path transcriptions;

  private @Nullable AcousticModel model;

  AcousticModel model() {
    if (model == null) {
      model = folder == null ? AcousticModel.standard() : read(folder);
    }
    return model;
  }

  void replaceModel(AcousticModel changed) {
    model = changed;
  }

  static AcousticModel read(Path folder) {
    return RogerModel.isAt(folder) ? RogerModel.read(folder) : AcousticModel.read(folder);
  }

  Lexicon lexicon() {
    Lexicon builtIn = Recognizer.lexiconFor(model());
    return transcriptions == null ? builtIn : builtIn.with(transcriptions);
  }
}
