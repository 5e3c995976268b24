package org.wilco.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.internal.AtcWorkbench;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Review;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The grammar that a workbench command works on, and what fills its slots. */
final class GrammarSource {
  @Parameters(
      index = "0",
      paramLabel = "G",
      description = "A grammar: Roger's notation, JSGF, SRGS or a compiled network.")
  Path file;

  @Option(names = "--rule", paramLabel = "NAME", description = "Take this rule as the sentence.")
  @Nullable String rule;

  @Option(
      names = "--slot",
      paramLabel = "NAME=G",
      description =
          "Fill a slot, or a rule that G leaves undefined, with a grammar. May be repeated.")
  Map<String, Path> slots = new LinkedHashMap<>();

  @Option(
      names = "--airspace",
      paramLabel = "NAME|DIR",
      description = "Fill the ATC grammar's slots from this airspace (default: new-york).")
  @Nullable String airspace;

  @Mixin TrafficOption onFrequency;

  private @Nullable AtcWorkbench atc;

  /** With {@code keepOpen}, only the slots that a flag asks for are filled. */
  Review review(boolean keepOpen) {
    Review review = new Review(file, rule, slots.keySet());
    boolean asked = airspace != null || onFrequency.json != null;
    review.fill(grammar -> asked || !keepOpen ? atc().filled(grammar) : grammar, slots);
    return review;
  }

  /** The grammar as recognition takes it: with the user's fillings for good, and no others yet. */
  static Grammar supplied(Path file, @Nullable String rule, Map<String, Path> slots) {
    Review review = new Review(file, rule, slots.keySet());
    review.fill(grammar -> grammar, slots);
    return review.grammar().merged();
  }

  AtcRecognizer recognizer(ModelOptions models) {
    AtcRecognizer.Builder builder =
        AtcRecognizer.builder().grammar(supplied(file, rule, slots)).model(models.model());
    if (airspace != null) {
      builder.airspace(Airspace.named(airspace));
    }
    if (models.transcriptions != null) {
      builder.transcriptions(models.transcriptions);
    }
    return builder.build().withTraffic(onFrequency.traffic());
  }

  AtcWorkbench atc() {
    if (atc == null) {
      atc = new AtcWorkbench(airspace, onFrequency.traffic());
    }
    return atc;
  }
}
