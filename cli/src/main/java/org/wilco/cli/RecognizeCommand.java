package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "recognize",
    description = "Turn recordings into words, callsigns and commands.",
    footer = {
      "",
      "Examples:",
      "  wilco recognize clearance.wav",
      "  wilco recognize --traffic traffic.json --json *.flac",
      "  wilco recognize --grammar lights.grammar --manifest clips.jsonl"
    })
final class RecognizeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RecognizerOptions options;

  @Parameters(paramLabel = "FILE", description = "Audio; a long file is cut into transmissions.")
  List<Path> files = List.of();

  @Option(
      names = "--manifest",
      paramLabel = "M",
      description = "JSON Lines or a Kaldi folder that lists the audio.")
  @Nullable Path manifest;

  @Option(names = "--json", description = "Print one JSON object a line.")
  boolean json;

  private boolean failed;
  private @Nullable Entry current;

  private record Report(Entry entry, boolean error, String text) {}

  @Override
  public Integer call() {
    if (files.isEmpty() == (manifest == null)) {
      throw new ParameterException(spec.commandLine(), "Give either audio files or --manifest.");
    }
    List<Entry> entries =
        manifest == null
            ? files.stream().map(Entry::of).toList()
            : Manifest.read(manifest).entries();
    try (Progress progress =
        Progress.of(spec.commandLine().getErr(), "Recognizing", entries.size())) {
      options.recognize(entries, this::report, report -> print(report, progress));
    }
    return failed ? Wilco.BAD_INPUT : Wilco.DONE;
  }

  private Report report(Outcome outcome) {
    return new Report(
        outcome.entry(), outcome.isError(), json ? outcome.json() : outcome.describe());
  }

  @SuppressWarnings("ReferenceEquality") // A file may be named twice.
  private void print(Report report, Progress progress) {
    PrintWriter to =
        report.error && !json ? spec.commandLine().getErr() : spec.commandLine().getOut();
    progress.clear();
    to.println(report.text);
    failed |= report.error;
    if (report.entry != current) {
      current = report.entry;
      progress.step();
    }
  }
}
