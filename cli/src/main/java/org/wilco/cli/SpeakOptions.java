package org.wilco.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wilco.bridge.internal.audition.Audition;
import org.wilco.bridge.internal.voice.Synthesizer;
import org.wilco.grammar.Validation;
import org.wilco.io.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags with which {@code validate} tries a grammar by ear. */
final class SpeakOptions {
  @Option(
      names = "--speak",
      description = "Also say each sentence in synthetic voices, and report what is misheard.")
  boolean speak;

  @Option(
      names = "--voice",
      paramLabel = "NAME",
      split = ",",
      description = "With --speak: kevin, or flite's rms, slt, awb or kal16 (default: all).")
  List<String> voices = new ArrayList<>();

  @Mixin ModelOptions models;

  Optional<AuditionReport> run(GrammarSource source, Validation validation, PrintWriter err) {
    if (!speak) {
      if (!voices.isEmpty() || models.name != null || models.transcriptions != null) {
        throw new InputException("--voice, --model and --transcriptions need --speak");
      }
      return Optional.empty();
    }
    List<String> chosen =
        voices.isEmpty() ? Synthesizer.voices() : voices.stream().distinct().toList();
    chosen.forEach(voice -> Synthesizer.say("", voice)); // Refuses an unknown one at once.
    try (Progress progress = Progress.of(err, "speaking", validation.verdicts().size())) {
      Audition audition =
          Audition.of(validation, source.recognizer(models), chosen, progress::step);
      return Optional.of(new AuditionReport(audition, chosen));
    }
  }
}
