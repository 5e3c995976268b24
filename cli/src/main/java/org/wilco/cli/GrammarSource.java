package org.wilco.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcRecognizer;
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
      description = "A grammar: Roger's notation, JSGF or a compiled network.")
  Path file;

  @Option(names = "--rule", paramLabel = "NAME", description = "Take this rule as the sentence.")
  @Nullable String rule;

  @Option(
      names = "--slot",
      paramLabel = "NAME=G",
      description = "Fill a slot with another grammar. May be repeated.")
  Map<String, Path> slots = new LinkedHashMap<>();

  @Option(
      names = "--airspace",
      paramLabel = "NAME|DIR",
      description = "Fill the ATC grammar's slots from this airspace (default: new-york).")
  @Nullable String airspace;

  @Mixin TrafficOption onFrequency;

  /** With {@code keepOpen}, only the slots that a flag asks for are filled. */
  Review review(boolean keepOpen) {
    Review review = new Review(file, rule);
    boolean asked = airspace != null || onFrequency.json != null;
    review.fill(grammar -> asked || !keepOpen ? asRecognized(grammar) : grammar, slots);
    return review;
  }

  /** Fills the ATC grammar's slots as {@code recognize} does, and leaves other grammars alone. */
  private Grammar asRecognized(Grammar grammar) {
    if (grammar.slots().isEmpty()) {
      return grammar;
    }
    AtcRecognizer.Builder atc = AtcRecognizer.builder().grammar(grammar);
    if (airspace != null) {
      atc.airspace(Airspace.named(airspace));
    }
    Grammar filled = atc.build().withTraffic(onFrequency.traffic()).grammar();
    if (filled.equals(grammar)) {
      return grammar;
    }
    Map<String, Grammar> nothing = new HashMap<>();
    filled.slots().forEach(name -> nothing.put(name, Grammar.ofPhrases(List.of())));
    return filled.fill(nothing);
  }
}
