package org.wilco.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The recordings that a command is given, and whether it prints JSON. */
final class Recordings {
  @Parameters(paramLabel = "FILE", description = "Audio, in any of the usual formats.")
  List<Path> files = List.of();

  @Option(
      names = "--manifest",
      paramLabel = "M",
      description = "JSON Lines or a Kaldi folder that lists the audio.")
  @Nullable Path manifest;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  List<Entry> entries(CommandLine command) {
    if (files.isEmpty() == (manifest == null)) {
      throw new ParameterException(command, "Give either audio files or --manifest.");
    }
    return manifest == null
        ? files.stream().map(Entry::of).toList()
        : Manifest.read(manifest).entries();
  }

  /**
   * Hands each entry to {@code work}, with a way to print, and returns the exit status. A bad entry
   * is reported, and the rest go on.
   */
  int forEach(CommandLine command, String label, BiConsumer<Entry, Consumer<String>> work) {
    List<Entry> entries = entries(command);
    int status = Wilco.DONE;
    try (Progress progress = Progress.of(command.getErr(), label, entries.size())) {
      Consumer<String> print =
          line -> {
            progress.clear();
            command.getOut().println(line);
          };
      for (Entry entry : entries) {
        try {
          work.accept(entry, print);
        } catch (InputException e) {
          Outcome failure = Outcome.failed(entry, e);
          progress.clear();
          (json ? command.getOut() : command.getErr())
              .println(json ? failure.json() : failure.describe());
          status = Wilco.BAD_INPUT;
        }
        progress.step();
      }
    }
    return status;
  }

  /** The start of an entry's line of JSON. */
  static ObjectNode accepted(Entry entry) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("audio", entry.name())
        .put("status", "accepted");
  }

  /** Adds an item that has a name and lasts from {@code start} to {@code end}. */
  static ObjectNode addTimed(
      ObjectNode to, String list, String key, String name, double start, double end) {
    return to.withArrayProperty(list)
        .addObject()
        .put(key, name)
        .put("start", round(start))
        .put("end", round(end));
  }

  static double round(double value) {
    return Math.round(1000 * value) / 1000.0;
  }
}
