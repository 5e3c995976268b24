package org.wilco.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.AtomicFile;
import org.wilco.language.Lattice;
import org.wilco.scoring.Evaluation;
import org.wilco.scoring.Oracle;
import org.wilco.scoring.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    description = "Recognize a manifest, and score the words, commands and callsigns.",
    footer = {
      "",
      "Examples:",
      "  wilco evaluate --manifest dev.jsonl --alignments",
      "  wilco evaluate --manifest dev.jsonl --adapt none --save before.jsonl",
      "  wilco evaluate --manifest dev.jsonl --against before.jsonl"
    })
final class EvaluateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin RecognizerOptions options;
  @Mixin LatticeOption lattices;

  @Option(
      names = "--manifest",
      paramLabel = "M",
      required = true,
      description = "JSON Lines or a Kaldi folder, with the answers.")
  Path manifestFile;

  @Option(names = "--save", paramLabel = "RUN", description = "Keep the results, as JSON Lines.")
  @Nullable Path save;

  @Option(names = "--results", paramLabel = "RUN", description = "Score a kept run; read no audio.")
  @Nullable Path results;

  @Option(
      names = "--against",
      paramLabel = "RUN",
      description = "Test by matched pairs whether this run beats a kept one.")
  @Nullable Path against;

  @Option(names = "--alignments", description = "Show each utterance that has a fault.")
  boolean alignments;

  @Option(names = "--oracle", description = "Give the word errors of the word graphs' best paths.")
  boolean withOracle;

  @Option(names = "--trn", paramLabel = "FILE", description = "Write the words heard, for sclite.")
  @Nullable Path trn;

  @Option(names = "--ref-trn", paramLabel = "FILE", description = "Write the words said, likewise.")
  @Nullable Path referenceTrn;

  @Option(names = "--ctm", paramLabel = "FILE", description = "Write the words heard, with times.")
  @Nullable Path ctm;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  private final Oracle oracle = new Oracle();

  private record Heard(Entry entry, String json, @Nullable Lattice lattice) {}

  @Override
  public Integer call() {
    if (results != null && (withOracle || lattices.folder != null || save != null)) {
      throw new ParameterException(
          spec.commandLine(), "--oracle, --lattices and --save need a fresh run, not --results.");
    }
    Manifest manifest = Evaluation.requireAnswers(Manifest.read(manifestFile), manifestFile);
    Evaluation other = against == null ? null : Evaluation.read(manifest, against);
    Evaluation run = results == null ? recognize(manifest) : Evaluation.read(manifest, results);
    Report report = run.report();
    report = alignments ? report.withAlignments() : report;
    report = withOracle ? report.with(oracle) : report;
    report = other == null ? report : report.against(other);
    run.errors().forEach(spec.commandLine().getErr()::println);
    spec.commandLine().getOut().println(json ? report.toJson() : report.describe());
    write(trn, run::hypothesisTrn);
    write(referenceTrn, run::referenceTrn);
    write(ctm, run::ctm);
    return run.errors().isEmpty() ? Wilco.DONE : Wilco.BAD_INPUT;
  }

  private Evaluation recognize(Manifest manifest) {
    List<String> lines = new ArrayList<>();
    List<Entry> entries = manifest.entries();
    try (Progress bar = Progress.of(spec.commandLine().getErr(), "Recognizing", entries.size())) {
      options.recognize(
          entries,
          outcome ->
              new Heard(
                  outcome.entry(),
                  outcome.json(),
                  withOracle ? LatticeOption.of(outcome) : lattices.keep(outcome)),
          heard -> {
            lines.add(heard.json);
            lattices.write(heard.entry, heard.lattice);
            oracle.add(heard.entry, heard.lattice);
            bar.stepTo(heard.entry);
          });
    }
    write(save, () -> String.join("\n", lines) + "\n");
    return Evaluation.of(manifest, lines, "the results");
  }

  private static void write(@Nullable Path file, Supplier<String> text) {
    if (file != null) {
      AtomicFile.write(file, text.get());
    }
  }
}
