package org.wilco.model;

import java.nio.file.Path;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.TextFile;
import org.wilco.model.internal.Tuning;

/** All that turns audio into the scores of phones. Immutable, and shared by every stream. */
public record AcousticModel(FrontEnd frontEnd, PhoneModels phones, Densities densities) {
  public AcousticModel {
    if (frontEnd.width() != densities.width()) {
      throw new IllegalArgumentException(
          "its front end gives %d features, but its densities take %d"
              .formatted(frontEnd.width(), densities.width()));
    }
    if (phones.stateCount() > densities.stateCount()) {
      throw new IllegalArgumentException(
          "its phones use %d states, but only %d have densities"
              .formatted(phones.stateCount(), densities.stateCount()));
    }
  }

  /** CMU Sphinx's US English model, which ships with Wilco. */
  public static AcousticModel standard() {
    return Standard.MODEL;
  }

  /** Reads a model folder: Sphinx's, or one that {@link ModelDestination} wrote. */
  public static AcousticModel read(Path folder) {
    ModelFolder files = ModelFolder.at(folder);
    AcousticModel model =
        files.has(WilcoModel.INDEX) ? WilcoModel.read(files) : SphinxModel.read(files);
    return model.tunedBy(files);
  }

  /** With the tuning in a model's folder, if that has one. */
  AcousticModel tunedBy(ModelFolder files) {
    if (!files.has(Tuning.FILE)) {
      return this;
    }
    Tuning own = files.read(Tuning.FILE, bytes -> Tuning.parse(TextFile.decode(bytes, "its text")));
    return new AcousticModel(frontEnd, phones.with(own), densities);
  }

  public AcousticModel with(FrontEnd changed) {
    return new AcousticModel(changed, phones, densities);
  }

  public AcousticModel with(Densities changed) {
    return new AcousticModel(frontEnd, phones, changed);
  }

  /** Loads on first use. */
  private static final class Standard {
    static final AcousticModel MODEL = SphinxModel.read(ModelFolder.bundled("en-us"));
  }
}
