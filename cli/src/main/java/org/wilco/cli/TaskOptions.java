package org.wilco.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.ControllerPosition;
import org.wilco.atc.internal.Pipeline;
import org.wilco.grammar.Grammar;
import org.wilco.io.InputException;
import org.wilco.language.Bigram;
import picocli.CommandLine.Option;

/** The flags that say what may be said. */
final class TaskOptions {
  @Option(
      names = "--grammar",
      paramLabel = "G",
      description =
          "Roger's notation, JSGF, SRGS or a compiled network (default: the ATC grammar).")
  @Nullable Path grammar;

  @Option(
      names = "--slot",
      paramLabel = "NAME=G",
      description =
          "Fill a slot of --grammar, or a rule that it leaves undefined. May be repeated.")
  Map<String, Path> slots = new LinkedHashMap<>();

  @Option(
      names = "--airspace",
      paramLabel = "NAME|DIR",
      description = "new-york (the default), alps, or a folder of CSV files.")
  @Nullable String airspace;

  @Option(
      names = "--position",
      paramLabel = "NAME",
      description =
          "delivery, ground, tower, approach or center: leaves out what is not said there.")
  @Nullable String position;

  /** A builder for typed words. */
  AtcRecognizer.Builder builder() {
    AtcRecognizer.Builder builder = AtcRecognizer.builder();
    if (grammar != null) {
      builder.grammar(
          slots.isEmpty() ? Grammar.read(grammar) : GrammarSource.supplied(grammar, null, slots));
    } else if (!slots.isEmpty()) {
      throw new InputException("--slot needs --grammar");
    }
    if (airspace != null) {
      builder.airspace(Airspace.named(airspace));
    }
    if (position != null) {
      builder.position(ControllerPosition.named(position));
    }
    return builder;
  }

  /** A builder for speech. */
  AtcRecognizer.Builder builder(ModelOptions models) {
    AtcRecognizer.Builder builder = builder().model(models.model());
    return models.transcriptions == null ? builder : builder.transcriptions(models.transcriptions);
  }

  /** For a bigram, which leaves no place for these flags or for traffic. */
  Pipeline bigramPipeline(Path arpa, TrafficOption traffic, ModelOptions models, int nbest) {
    boolean namesTask = grammar != null || !slots.isEmpty() || airspace != null || position != null;
    if (namesTask || traffic.json != null) {
      throw new InputException(
          "--lm takes the place of --grammar, --airspace, --position and --traffic");
    }
    return Pipeline.of(Bigram.read(arpa), models.model(), models.lexicon(), nbest);
  }
}
