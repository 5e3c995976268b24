package org.wilco.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.corpus.internal.DumpFolder;
import org.wilco.language.Lattice;
import org.wilco.recognizer.Recognition;
import picocli.CommandLine.Option;

/** The flag that saves word graphs. */
final class LatticeOption {
  @Option(
      names = "--lattices",
      paramLabel = "DIR",
      description = "Write each word graph there, in HTK's lattice format.")
  @Nullable Path folder;

  private @Nullable DumpFolder files;

  /** What {@link #write} needs of an outcome; null unless lattices are wanted. */
  @Nullable Lattice keep(Outcome outcome) {
    return folder == null ? null : of(outcome);
  }

  static @Nullable Lattice of(Outcome outcome) {
    Recognition recognition = outcome.recognition();
    return recognition == null ? null : new Lattice(recognition, outcome.start());
  }

  void write(Entry entry, @Nullable Lattice lattice) {
    if (folder != null && lattice != null) {
      files = files == null ? new DumpFolder(folder, ".slf") : files;
      files.write(entry, lattice.toHtk(entry.name()));
    }
  }
}
