package org.wilco.training;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wilco.io.AtomicFile;
import org.wilco.io.TextFile;
import org.wilco.model.AcousticModel;
import org.wilco.model.ModelDestination;

/**
 * Runs a recipe's steps, and saves the model after each. A step that an interrupted run has saved
 * is not done again. Every run goes on from the saved model, so resuming changes no bit.
 */
final class Steps {
  /** A line for each skipped utterance: its number, a space and the reason. */
  private static final String SKIPPED = "skipped";

  private final Path folder;
  private final Corpus corpus;
  private final Trainer.Listener listener;
  private int count;

  /** {@code folder} must be for this corpus and recipe alone. */
  Steps(Path folder, Corpus corpus, Trainer.Listener listener) {
    this.folder = folder;
    this.corpus = corpus;
    this.listener = listener;
  }

  AcousticModel run(String name, Supplier<AcousticModel> work) {
    Path saved = folder.resolve(Integer.toString(++count));
    boolean resumed = Files.exists(saved);
    if (resumed) {
      for (String line : TextFile.read(saved.resolve(SKIPPED)).lines().toList()) {
        String[] fields = line.split(" ", 2);
        corpus.skip(Integer.parseInt(fields[0]), fields[1]);
      }
    } else {
      ModelDestination.at(saved).write(work.get(), this::writeSkipped);
    }
    listener.finished(name, resumed);
    return AcousticModel.read(saved);
  }

  private void writeSkipped(Path draft) {
    AtomicFile.write(
        draft.resolve(SKIPPED),
        corpus.skipped().entrySet().stream()
            .map(entry -> entry.getKey() + " " + entry.getValue().replaceAll("\\R", " ") + "\n")
            .collect(Collectors.joining()));
  }
}
