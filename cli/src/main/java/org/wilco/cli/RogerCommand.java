package org.wilco.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Result;
import org.wilco.audio.RawFormat;
import org.wilco.audio.Utterance;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.corpus.internal.DumpFolder;
import org.wilco.language.Lattice;
import org.wilco.recognizer.Recognition;
import org.wilco.roger.RogerModel;
import org.wilco.roger.RogerModel.Format;
import org.wilco.roger.RogerTask;
import org.wilco.roger.SegmentDump;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "roger",
    description = "Run from Roger's parameter file, and write or convert its HMMs.",
    subcommands = {
      RogerCommand.RunTask.class,
      RogerCommand.Export.class,
      RogerCommand.Convert.class
    },
    footer = {
      "",
      "Examples:",
      "  SA_PARM_FILE=ats.parm wilco roger run clearance.snd",
      "  wilco roger export my-model -o roger-model --format text",
      "  wilco roger convert hmms/aa.hmm -o aa.txt --format text"
    })
final class RogerCommand {
  @Command(name = "run", description = "Recognize recordings as a parameter file says.")
  static final class RunTask implements Callable<Integer> {
    @Spec CommandSpec spec;
    @Mixin Recordings recordings;

    @Option(
        names = "--parameters",
        paramLabel = "P",
        defaultValue = "${env:SA_PARM_FILE}",
        description = "The parameter file (default: the variable SA_PARM_FILE).")
    @Nullable Path parameters;

    @Option(names = "--model", paramLabel = "DIR", description = "Use this model, not the file's.")
    @Nullable Path model;

    @Option(
        names = "--dumps",
        paramLabel = "DIR",
        description = "Where SegmentDump and LatticeDump write (default: here).")
    Path dumps = Path.of("");

    @Override
    public Integer call() {
      if (parameters == null || parameters.toString().isEmpty()) {
        throw new ParameterException(spec.commandLine(), "Give --parameters, or set SA_PARM_FILE.");
      }
      RogerTask task = RogerTask.read(parameters, model == null ? null : ModelOptions.read(model));
      task.notes().forEach(spec.commandLine().getErr()::println);
      RawFormat raw = task.rawFormat();
      DumpFolder segments = task.dumpsSegments() ? new DumpFolder(dumps, ".seg") : null;
      DumpFolder lattices = task.dumpsLattices() ? new DumpFolder(dumps, ".slf") : null;
      return recordings.forEach(
          spec.commandLine(),
          "Recognizing",
          (entry, print) -> {
            Printer printer = new Printer(entry, print, recordings.json, segments, lattices);
            entry.forEachUtterance(raw, utterance -> task.recognize(utterance, printer::print));
          });
    }
  }

  private record Printer(
      Entry entry,
      Consumer<String> out,
      boolean json,
      @Nullable DumpFolder segments,
      @Nullable DumpFolder lattices) {

    void print(Utterance utterance, Recognition heard) {
      Outcome outcome = Outcome.of(entry, utterance, heard, Result.of(heard, 1));
      out.accept(json ? outcome.json() : outcome.describe());
      if (segments != null) {
        segments.write(entry, SegmentDump.of(heard, outcome.start()));
      }
      if (lattices != null) {
        lattices.write(entry, new Lattice(heard, outcome.start()).toHtk(entry.name()));
      }
    }
  }

  @Command(name = "export", description = "Write a model as Roger's files.")
  static final class Export implements Callable<Integer> {
    @Mixin Target target;

    @Parameters(paramLabel = "MODEL", description = "A folder that --model takes.")
    Path model;

    @Override
    public Integer call() {
      RogerModel.write(ModelOptions.read(model), target.output, target.format);
      return Wilco.DONE;
    }
  }

  @Command(name = "convert", description = "Rewrite one HMM file as text or binary.")
  static final class Convert implements Callable<Integer> {
    @Mixin Target target;

    @Parameters(paramLabel = "HMM", description = "An HMM file in either format.")
    Path hmm;

    @Override
    public Integer call() {
      RogerModel.convert(hmm, target.output, target.format);
      return Wilco.DONE;
    }
  }

  /** Where, and in which format, HMMs are written. */
  static final class Target {
    @Option(
        names = {"-o", "--output"},
        paramLabel = "PATH",
        required = true,
        description = "Where to write.")
    Path output;

    @Option(names = "--format", paramLabel = "F", description = "binary (the default) or text.")
    Format format = Format.BINARY;
  }
}
