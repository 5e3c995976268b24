package org.wilco.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.language.Lattice;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @Mixin Recordings recordings;
  @Mixin LatticeOption lattices;

  private boolean failed;

  private record Report(Entry entry, boolean error, String text, @Nullable Lattice lattice) {}

  @Override
  public Integer call() {
    List<Entry> entries = recordings.entries(spec.commandLine());
    try (Progress progress =
        Progress.of(spec.commandLine().getErr(), "Recognizing", entries.size())) {
      options.recognize(entries, this::report, report -> print(report, progress));
    }
    return failed ? Wilco.BAD_INPUT : Wilco.DONE;
  }

  private Report report(Outcome outcome) {
    return new Report(
        outcome.entry(),
        outcome.isError(),
        recordings.json ? outcome.json() : outcome.describe(),
        lattices.keep(outcome));
  }

  private void print(Report report, Progress progress) {
    PrintWriter to =
        report.error && !recordings.json
            ? spec.commandLine().getErr()
            : spec.commandLine().getOut();
    progress.clear();
    to.println(report.text);
    failed |= report.error;
    lattices.write(report.entry, report.lattice);
    progress.stepTo(report.entry);
  }
}
