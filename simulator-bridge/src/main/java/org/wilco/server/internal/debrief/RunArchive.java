package org.wilco.server.internal.debrief;

import static java.util.Comparator.comparing;
import static java.util.Comparator.reverseOrder;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wilco.io.InputException;

/** A folder of runs, each in a folder of its own whose name is the run's id. */
public final class RunArchive implements AutoCloseable {
  /** A run's folder may be renamed to anything that this takes. */
  public static final String ID = "\\w[\\w.-]{0,99}";

  private static final Pattern VALID_ID = Pattern.compile(ID);
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmmss", Locale.ROOT);

  private final Path folder;
  private final boolean temporary;

  private RunArchive(Path folder, boolean temporary) {
    this.folder = folder;
    this.temporary = temporary;
  }

  /** The folder is made with the first run. */
  public static RunArchive in(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder + ": is a file, not a folder for runs");
    }
    return new RunArchive(folder, false);
  }

  /** An archive that is deleted when it is closed. */
  public static RunArchive temporary() {
    try {
      return new RunArchive(Files.createTempDirectory("wilco-runs-"), true);
    } catch (IOException e) {
      throw InputException.of(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  public RunWriter begin(String title, String simulator) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    try {
      Files.createDirectories(folder);
      Path own = newFolder(NAME.format(now.atZone(ZoneId.systemDefault())));
      return new RunWriter(own, now, title, simulator);
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** The newest first. */
  public List<StoredRun.Summary> list() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .flatMap(entry -> summary(String.valueOf(entry.getFileName())).stream())
          .sorted(comparing(StoredRun.Summary::began).reversed())
          .toList();
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  public Optional<StoredRun> open(String id) {
    return folderOf(id).map(StoredRun::new).map(StoredRun::checked);
  }

  /** Says whether there was such a run. */
  public boolean delete(String id) {
    Optional<Path> run = folderOf(id);
    run.ifPresent(RunArchive::deleteAll);
    return run.isPresent();
  }

  @Override
  public void close() {
    if (temporary && Files.exists(folder)) {
      deleteAll(folder);
    }
  }

  /** Another server may share the archive, and begin a run in the same second. */
  private Path newFolder(String name) throws IOException {
    Path own = folder.resolve(name);
    for (int count = 2; ; count++) {
      try {
        return Files.createDirectory(own);
      } catch (FileAlreadyExistsException taken) {
        own = folder.resolve(name + "-" + count);
      }
    }
  }

  private Optional<Path> folderOf(String id) {
    return Optional.of(id)
        .filter(VALID_ID.asMatchPredicate())
        .map(folder::resolve)
        .filter(run -> Files.isRegularFile(run.resolve(RunFiles.HEADER)));
  }

  /** One run that cannot be read must not hide the others. */
  private Optional<StoredRun.Summary> summary(String id) {
    try {
      return folderOf(id).map(StoredRun::new).map(StoredRun::summary);
    } catch (InputException e) {
      return Optional.of(new StoredRun.Summary(id, "", id, "", false));
    }
  }

  private static void deleteAll(Path top) {
    try (Stream<Path> all = Files.walk(top)) {
      for (Path path : all.sorted(reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    } catch (IOException e) {
      throw InputException.of(top, e);
    }
  }
}
