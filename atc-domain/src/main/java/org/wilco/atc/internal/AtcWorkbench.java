package org.wilco.atc.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.AtcGrammar;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.atc.Traffic;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.Interpretation;

/** Lets the workbench see a grammar as recognition and {@code parse} do. */
public final class AtcWorkbench {
  private final @Nullable String airspace;
  private final Traffic traffic;

  /** {@code airspace} is a pack's name or folder, or null for the default. */
  public AtcWorkbench(@Nullable String airspace, Traffic traffic) {
    this.airspace = airspace;
    this.traffic = traffic;
  }

  /** Fills the ATC grammar's slots, with nothing if need be, and leaves other grammars alone. */
  public Grammar filled(Grammar grammar) {
    Grammar filled = grammar.slots().isEmpty() ? grammar : recognizer(grammar).grammar();
    if (filled.equals(grammar)) {
      return grammar;
    }
    Map<String, Grammar> nothing = new HashMap<>();
    filled.slots().forEach(name -> nothing.put(name, Grammar.ofPhrases(List.of())));
    return filled.fill(nothing);
  }

  /** The verdicts of {@link AtcRecognizer#parse}, if the grammar's tags are those of ATC. */
  public Interpretation interpretation(Grammar filled) {
    if (!AtcGrammar.isAtc(filled)) {
      return Interpretation.NONE;
    }
    AtcRecognizer atc = recognizer(filled);
    return written -> {
      Result result = atc.parse(String.join(" ", written));
      List<String> read = Words.split(result.text());
      boolean asWritten = result.status() == Result.Status.ERROR || areAlike(written, read);
      return new Interpretation.Outcome(asWritten ? written : read, result.reason());
    };
  }

  private static boolean areAlike(List<String> written, List<String> read) {
    List<String> spoken = written.stream().filter(word -> !Words.isSilence(word)).toList();
    return String.join(" ", spoken).equalsIgnoreCase(String.join(" ", read));
  }

  private AtcRecognizer recognizer(Grammar grammar) {
    AtcRecognizer.Builder atc = AtcRecognizer.builder().grammar(grammar);
    if (airspace != null) {
      atc.airspace(Airspace.named(airspace));
    }
    return atc.build().withTraffic(traffic);
  }
}
