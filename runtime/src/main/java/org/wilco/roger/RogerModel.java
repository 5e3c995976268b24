package org.wilco.roger;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;

/** Reads and writes acoustic models as Roger's files. */
public final class RogerModel {
  static final String PARAMETERS = "roger.parm";
  static final String DICTIONARY = "phonemes.dic";

  /** The two formats of an HMM file. */
  public enum Format {
    TEXT,
    BINARY;

    void write(HmmFile hmm, Path file) {
      if (this == TEXT) {
        AtomicFile.write(file, TextHmm.write(hmm));
      } else {
        AtomicFile.write(file, out -> BinaryHmm.write(hmm, out));
      }
    }
  }

  private RogerModel() {}

  /** Roger's 26 features, with the settings of its air traffic task. */
  public static FrontEnd frontEnd() {
    return new RogerParameters(Path.of(PARAMETERS)).frontEnd();
  }

  /** Whether {@code path} is a folder with a {@code .parm} file or a {@code phonemes.dic}. */
  public static boolean isAt(Path path) {
    return Files.isDirectory(path)
        && (Files.exists(path.resolve(DICTIONARY)) || !parameterFiles(path).isEmpty());
  }

  /** Reads the model that a parameter file names, or the one in a folder. */
  public static AcousticModel read(Path path) {
    if (!Files.isDirectory(path)) {
      return ModelReader.read(RogerParameters.read(path));
    }
    Path usual = path.resolve(PARAMETERS);
    List<Path> files = Files.exists(usual) ? List.of(usual) : parameterFiles(path);
    if (files.size() > 1) {
      throw new InputException(path + ": has several parameter files; name one " + PARAMETERS);
    }
    return ModelReader.read(
        files.isEmpty() ? new RogerParameters(usual) : RogerParameters.read(files.get(0)));
  }

  /**
   * Writes a model into a folder that holds none yet.
   *
   * @throws InputException unless its densities are diagonal mixtures over one stream
   */
  public static void write(AcousticModel model, Path folder, Format format) {
    new ModelWriter(model).write(folder, format);
  }

  /** Rewrites one HMM file, of either format, with all its numbers intact. */
  public static void convert(Path from, Path to, Format format) {
    format.write(HmmFile.read(from), to);
  }

  private static List<Path> parameterFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".parm")).toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }
}
