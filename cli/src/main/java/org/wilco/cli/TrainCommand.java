package org.wilco.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.wilco.io.InputException;
import org.wilco.training.Recipe;
import org.wilco.training.Trainer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "train",
    description = {
      "Train an acoustic model from recordings and their text.",
      "After an interruption, the same command goes on from the last finished step."
    },
    footer = {
      "",
      "Examples:",
      "  wilco train --manifest school.jsonl -o school-model --recipe neural --model neural",
      "  wilco train --manifest school.jsonl -o school-model",
      "  wilco train --manifest data/train -o school-model --recipe further",
      "  wilco train --manifest school.jsonl -o m --recipe semi-continuous --without lda"
    })
final class TrainCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 256;

  @Spec CommandSpec spec;
  @Mixin RecipeOptions recipe;

  @Option(
      names = "--manifest",
      required = true,
      paramLabel = "M",
      description =
          "Audio with its text: JSON Lines, or a folder of Kaldi, LibriSpeech, Common Voice or Speech Commands. It may be repeated.")
  List<Path> manifests = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The model folder to write, for --model.")
  Path output;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one a core.")
  int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  boolean json;

  @Override
  public Integer call() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("--threads " + threads + ": must be from 1 to " + MAX_THREADS);
    }
    Trainer.Result result;
    try (Progress progress = Progress.of(spec.commandLine().getErr(), "Training", 1)) {
      result =
          recipe
              .training(manifests, threads, reporter(progress), spec.commandLine().getParseResult())
              .apply(output);
    }
    spec.commandLine().getOut().println(json ? json(result) : describe(result));
    return Wilco.DONE;
  }

  private Trainer.Listener reporter(Progress progress) {
    PrintWriter err = spec.commandLine().getErr();
    return new Trainer.Listener() {
      @Override
      public void progress(String pass, long done, long total) {
        progress.update(pass, done, total);
      }

      @Override
      public void finished(String step, boolean resumed) {
        progress.clear();
        err.println(step + (resumed ? ": done in an earlier run" : ": done"));
      }

      @Override
      public void skipped(Trainer.Skipped utterance) {
        progress.clear();
        String reason = utterance.reason();
        boolean named = reason.contains(utterance.name() + ": ");
        err.println("Skipped " + (named ? "" : utterance.name() + ": ") + reason);
      }
    };
  }

  private String describe(Trainer.Result result) {
    String text =
        String.format(
            Locale.ROOT,
            "Wrote %s: %d states, from %d utterances (%.1f minutes); %d skipped.",
            output,
            result.model().densities().stateCount(),
            result.utterances(),
            result.seconds() / 60,
            result.skipped().size());
    if (result.standIns().isEmpty()) {
      return text;
    }
    return result.standIns().entrySet().stream()
        .map(standIn -> standIn.getKey() + " (" + standIn.getValue() + ")")
        .collect(
            Collectors.joining(
                ", ",
                text + System.lineSeparator() + "Phones never heard, with their stand-ins: ",
                "."));
  }

  private String json(Trainer.Result result) {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode summary =
        mapper
            .createObjectNode()
            .put("model", output.toString())
            .put("recipe", Recipe.name(recipe.kind))
            .put("states", result.model().densities().stateCount())
            .put("utterances", result.utterances())
            .put("seconds", Math.round(100 * result.seconds()) / 100.0);
    for (Trainer.Skipped one : result.skipped()) {
      summary.withArray("skipped").addObject().put("audio", one.name()).put("reason", one.reason());
    }
    result.standIns().forEach((phone, by) -> summary.withObject("/standIns").put(phone, by));
    return summary.toString();
  }
}
