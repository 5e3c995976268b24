package org.wilco.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.model.internal.Tuning;

/** The files of a model, on disk or in Wilco's jar. A fault in one is reported with its name. */
final class ModelFolder {
  private static final long MAX_BYTES = 1L << 30;

  private final String name;
  private final @Nullable Path folder;

  private ModelFolder(String name, @Nullable Path folder) {
    this.name = name;
    this.folder = folder;
  }

  static ModelFolder at(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          folder + (Files.exists(folder) ? ": a model is a folder" : ": no such model folder"));
    }
    return new ModelFolder(folder.toString(), folder);
  }

  static ModelFolder bundled(String name) {
    return new ModelFolder(name, null);
  }

  String name() {
    return name;
  }

  boolean has(String file) {
    return folder == null
        ? ModelFolder.class.getResource(name + "/" + file) != null
        : Files.isRegularFile(folder.resolve(file));
  }

  Tuning tuning() {
    return read(Tuning.FILE, bytes -> Tuning.parse(TextFile.decode(bytes, "its text")));
  }

  /** The parser says what is wrong by an {@link IllegalArgumentException}. */
  <T> T read(String file, Function<byte[], T> parser) {
    String place = name + "/" + file;
    if (!has(file)) {
      throw new InputException(name + ": is not a whole model; it has no file " + file);
    }
    try {
      return parser.apply(bytes(file));
    } catch (IOException e) {
      throw InputException.of(Path.of(place), e);
    } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new InputException(place + ": is cut short or damaged", e);
    } catch (IllegalArgumentException | InputException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(message.startsWith(place) ? message : place + ": " + message, e);
    }
  }

  private byte[] bytes(String file) throws IOException {
    if (folder != null) {
      if (Files.size(folder.resolve(file)) > MAX_BYTES) {
        throw new IllegalArgumentException("is over the limit of 1 GiB for a model file");
      }
      return Files.readAllBytes(folder.resolve(file));
    }
    try (InputStream in = ModelFolder.class.getResourceAsStream(name + "/" + file)) {
      return in.readAllBytes();
    }
  }
}
