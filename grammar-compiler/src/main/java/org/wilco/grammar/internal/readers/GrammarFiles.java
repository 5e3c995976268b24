package org.wilco.grammar.internal.readers;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Where the files that a grammar includes or imports are found. */
public interface GrammarFiles {
  /** The name of the file at {@code relative}, seen from the file {@code base}. */
  String resolve(String base, String relative);

  /** A file's content, or null if there is no such file. */
  byte @Nullable [] read(String name);

  /** The name of the file that Windows would open for {@code name}, which may differ in case. */
  default String inAnyCase(String name) {
    return name;
  }

  /** The same for all names of one file. */
  default String identity(String name) {
    return name;
  }

  /** For a grammar that was given as text, and so has no neighbours. */
  final class None implements GrammarFiles {
    @Override
    public String resolve(String base, String relative) {
      return relative;
    }

    @Override
    public byte @Nullable [] read(String name) {
      return null;
    }
  }

  /** The file system. */
  final class Disk implements GrammarFiles {
    @Override
    public String resolve(String base, String relative) {
      try {
        return Path.of(base).resolveSibling(relative).toString();
      } catch (InvalidPathException e) {
        return relative;
      }
    }

    @Override
    public byte @Nullable [] read(String name) {
      try {
        return Files.isRegularFile(Path.of(name)) ? TextFile.bytes(Path.of(name)) : null;
      } catch (InvalidPathException e) {
        return null;
      }
    }

    @Override
    public String inAnyCase(String name) {
      try {
        Path path = Path.of(name);
        Path found = path.isAbsolute() ? path.getRoot() : Path.of("");
        for (Path step : path) {
          found = entry(found, step.toString());
        }
        return found.toString();
      } catch (IOException | UncheckedIOException | InvalidPathException e) {
        return name;
      }
    }

    private static Path entry(Path folder, String name) throws IOException {
      if (Files.exists(folder.resolve(name))) {
        return folder.resolve(name);
      }
      try (Stream<Path> entries = Files.list(folder)) {
        return entries
            .filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
            .min(Comparator.naturalOrder())
            .orElseThrow(() -> new NoSuchFileException(name));
      }
    }

    @Override
    public String identity(String name) {
      try {
        return Path.of(name).toRealPath().toString();
      } catch (IOException | InvalidPathException e) {
        return name;
      }
    }
  }

  /** The class path, as {@code owner} sees it. */
  record ClassPath(Class<?> owner) implements GrammarFiles {
    @Override
    public String resolve(String base, String relative) {
      Deque<String> path = new ArrayDeque<>();
      String folder = base.substring(0, base.lastIndexOf('/') + 1);
      for (String step : (folder + relative).split("/", -1)) {
        if (step.equals("..") && !path.isEmpty()) {
          path.removeLast();
        } else if (!step.equals(".")) {
          path.add(step);
        }
      }
      return String.join("/", path);
    }

    @Override
    public byte @Nullable [] read(String name) {
      try (InputStream in = owner.getResourceAsStream(name)) {
        return in == null ? null : in.readAllBytes();
      } catch (IOException e) {
        throw new InputException(name + ": " + e.getMessage(), e);
      }
    }
  }
}
