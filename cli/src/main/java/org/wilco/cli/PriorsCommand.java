package org.wilco.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import org.wilco.model.internal.Adaptable;
import org.wilco.priors.PriorEstimation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "priors",
    description = "Estimate adaptation's priors for a model, from corpora with many speakers.",
    footer = {
      "",
      "Examples:",
      "  wilco priors --manifest school.jsonl -o school.priors",
      "  wilco recognize --priors school.priors clearance.wav"
    })
final class PriorsCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ModelOptions models;

  @Option(
      names = "--manifest",
      paramLabel = "M",
      required = true,
      description = "Recordings with text and speakers. Each manifest gets clusters of its own.")
  List<Path> manifests = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Where to save them.")
  Path output;

  @Override
  public Integer call() {
    models.needGaussians();
    if (models.model().densities() instanceof Adaptable) {
      throw new InputException("priors are for Gaussian models; a neural one needs none");
    }
    PrintWriter err = spec.commandLine().getErr();
    List<List<Manifest.Entry>> corpora =
        manifests.stream().map(manifest -> Manifest.read(manifest).entries()).toList();
    new PriorEstimation(
            models.model(), models.lexicon(), Runtime.getRuntime().availableProcessors())
        .from(corpora, problem -> err.println(problem + "; left out"))
        .orElseThrow(
            () ->
                new InputException(
                    "priors need usable recordings of at least %d named speakers"
                        .formatted(PriorEstimation.LEAST_SPEAKERS)))
        .write(output);
    return Wilco.DONE;
  }
}
