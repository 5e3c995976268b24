package org.wilco.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.wilco.adaptation.Profile;
import org.wilco.adaptation.Profiles;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "adapt",
    description = "Enrol a speaker from recordings whose text is known.",
    footer = {
      "",
      "A profile that exists is added to. Several speakers get a folder, with a file for each.",
      "",
      "Examples:",
      "  wilco adapt --manifest readings.jsonl --profile tower.profile",
      "  wilco recognize --profile tower.profile clearance.wav"
    })
final class AdaptCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ModelOptions models;
  @Mixin MethodOptions method;

  @Option(
      names = "--manifest",
      paramLabel = "M",
      required = true,
      description = "JSON Lines or a Kaldi folder, with the text of each recording.")
  Path manifest;

  @Option(names = "--profile", paramLabel = "P", required = true, description = "Where to save it.")
  Path profile;

  @Option(names = "--json", description = "Print one JSON object for each profile.")
  boolean json;

  @Override
  public Integer call() {
    if (method.isNone()) {
      throw new InputException("--adapt none learns nothing; leave it out, or name a method");
    }
    method.choose(models);
    List<Manifest.Entry> entries = Manifest.read(manifest).entries();
    Profiles profiles =
        new Profiles(method.adaptation(models.model(), models.folder()), profile, entries);
    PrintWriter err = spec.commandLine().getErr();
    try (Progress progress = Progress.of(err, "Enrolling", entries.size())) {
      profiles.enrol(
          models.lexicon(),
          problem -> {
            if (problem.isPresent()) {
              progress.clear();
              err.println(problem.get() + "; left out");
            }
            progress.step();
          });
    }
    Map<Path, Profile> saved = profiles.save();
    if (saved.isEmpty()) {
      throw new InputException(manifest + ": has no recording to learn from");
    }
    saved.forEach((file, learnt) -> spec.commandLine().getOut().println(describe(file, learnt)));
    return Wilco.DONE;
  }

  private String describe(Path file, Profile learnt) {
    long seconds = Math.round(learnt.seconds());
    if (!json) {
      return "%s: has learnt from %s utterances, %s s"
          .formatted(file, learnt.utterances(), seconds);
    }
    return JsonNodeFactory.instance
        .objectNode()
        .put("profile", file.toString())
        .put("utterances", learnt.utterances())
        .put("seconds", seconds)
        .toString();
  }
}
