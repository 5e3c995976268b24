package org.wilco.training.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wilco.io.InputException;

/** The folder {@code MODEL.training}, which one run at a time holds until its model is written. */
public final class Workspace implements AutoCloseable {
  /** Also marks the folder as Wilco's, and so as safe to delete. */
  private static final String LOCK = "wilco-training.lock";

  private final Path folder;
  private final FileChannel lock;

  public Workspace(Path model) {
    folder = model.resolveSibling(model.getFileName() + ".training");
    try {
      if (Files.exists(folder) && !Files.exists(folder.resolve(LOCK)) && !isEmptyFolder()) {
        throw new InputException(folder + ": is in the way of training's own files; move it");
      }
      Files.createDirectories(folder);
      lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (!tryLock()) {
        lock.close();
        throw new InputException(model + ": another run is training this model");
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  private boolean isEmptyFolder() throws IOException {
    return Files.isDirectory(folder) && contents().isEmpty();
  }

  private List<Path> contents() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !file.endsWith(LOCK)).toList();
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  public Path folder() {
    return folder;
  }

  /** Deletes the folders in it whose names match. */
  public void discard(Predicate<String> names) {
    try {
      for (Path child : contents()) {
        if (Files.isDirectory(child) && names.test(child.getFileName().toString())) {
          try (Stream<Path> tree = Files.walk(child)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
              Files.delete(file);
            }
          }
        }
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Removes the workspace, unless it holds steps to resume from. */
  @Override
  public void close() {
    try {
      lock.close();
      if (contents().isEmpty()) {
        Files.delete(folder.resolve(LOCK));
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }
}
