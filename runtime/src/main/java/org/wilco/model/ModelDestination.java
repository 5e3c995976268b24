package org.wilco.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wilco.io.InputException;

/**
 * A folder that a model may be written to: a new or empty one, or one with a model that Wilco
 * wrote. The model is drafted beside it and renamed into place, so that no reader and no crash sees
 * half of one.
 */
public final class ModelDestination {
  private final Path given;
  private final Path folder;

  private ModelDestination(Path given, Path folder) {
    this.given = given;
    this.folder = folder;
  }

  /** Checks the folder and changes nothing, so that long work can be refused before it starts. */
  public static ModelDestination at(Path folder) {
    try {
      if (!Files.exists(folder)) {
        return new ModelDestination(folder, folder.toAbsolutePath().normalize());
      } else if (!Files.isDirectory(folder)) {
        throw new InputException(folder + ": is a file, but a model is a folder");
      } else if (ownFiles(folder).isEmpty() && !list(folder).isEmpty()) {
        throw new InputException(
            folder + ": holds files that are not a model of Wilco's; name a new or empty folder");
      }
      return new ModelDestination(folder, folder.toRealPath());
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** The folder, absolute and with links followed. */
  public Path folder() {
    return folder;
  }

  public void write(AcousticModel model) {
    write(model, draft -> {});
  }

  /**
   * Replaces the model in the folder, and keeps any other files there.
   *
   * @param more adds files that belong to the model, to the draft folder that it is given
   */
  public void write(AcousticModel model, Consumer<Path> more) {
    try {
      Path draft = Files.createDirectories(hiddenSibling());
      try {
        WilcoModel.write(model, draft, more);
        replaceBy(draft);
      } finally {
        delete(draft);
      }
    } catch (IOException e) {
      throw InputException.of(given, e);
    }
  }

  private void replaceBy(Path draft) throws IOException {
    if (!Files.exists(folder)) {
      Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    List<String> outdated = ownFiles(folder);
    Path old = Files.move(folder, hiddenSibling(), StandardCopyOption.ATOMIC_MOVE);
    Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
    for (Path file : list(old)) {
      Path kept = folder.resolve(file.getFileName());
      if (!outdated.contains(file.getFileName().toString())
          && !Files.exists(kept, LinkOption.NOFOLLOW_LINKS)) {
        Files.move(file, kept);
      }
    }
    delete(old);
  }

  private Path hiddenSibling() {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return folder.resolveSibling("." + folder.getFileName() + "." + unique + ".tmp");
  }

  private static List<String> ownFiles(Path folder) {
    ModelFolder files = ModelFolder.at(folder);
    return files.has(WilcoModel.INDEX) ? WilcoModel.files(files) : List.of();
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  /** Removes a folder of plain files, if it is there. */
  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      for (Path file : list(folder)) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }
}
