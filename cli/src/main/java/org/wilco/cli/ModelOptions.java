package org.wilco.cli;

import java.nio.file.Files;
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
      description =
          "neural (the default), sphinx, or the folder of a trained, Sphinx or Roger model.")
  @Nullable Path name;

  @Option(
      names = "--transcriptions",
      paramLabel = "T",
      description = "Pronunciations, in Roger's form or CMUdict's.")
  @Nullable Path transcriptions;

  private @Nullable AcousticModel model;

  private boolean gaussians;

  /** Makes the Gaussian model the default. Call it before {@link #model()}. */
  void needGaussians() {
    gaussians = true;
  }

  AcousticModel model() {
    if (model == null) {
      model =
          name != null ? read(name) : gaussians ? AcousticModel.standard() : AcousticModel.neural();
    }
    return model;
  }

  /** Null for a model that ships with Wilco. */
  @Nullable Path folder() {
    return name != null && Files.isDirectory(name) ? name : null;
  }

  void replaceModel(AcousticModel changed) {
    model = changed;
  }

  /** A folder goes before a shipped model of its name. */
  static AcousticModel read(Path name) {
    return switch (Files.isDirectory(name) ? "" : name.toString()) {
      case "neural" -> AcousticModel.neural();
      case "sphinx" -> AcousticModel.standard();
      default -> RogerModel.isAt(name) ? RogerModel.read(name) : AcousticModel.read(name);
    };
  }

  Lexicon lexicon() {
    Lexicon builtIn = Recognizer.lexiconFor(model());
    return transcriptions == null ? builtIn : builtIn.with(transcriptions);
  }
}
