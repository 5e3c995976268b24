package org.wilco.model;

import java.nio.file.Path;
import org.wilco.frontend.FrontEnd;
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

  /** Wilco's own neural model of English: the better of the two that ship with it. */
  public static AcousticModel neural() {
    return Neural.MODEL;
  }

  /** CMU Sphinx's Gaussian model of US English, which a builder takes unless given another. */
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
    return files.has(Tuning.FILE)
        ? new AcousticModel(frontEnd, phones.with(files.tuning()), densities)
        : this;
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

  /** Loads on first use. */
  private static final class Neural {
    static final AcousticModel MODEL = WilcoModel.read(ModelFolder.bundled("neural"));
  }
}
