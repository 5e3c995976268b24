package org.wilco.cli;

import org.wilco.grammar.Grammar;
import org.wilco.grammar.internal.workbench.Interpretation;
import picocli.CommandLine.Option;

/** The flag that keeps the workbench from asking what a sentence of ATC means. */
final class MeaningOption {
  @Option(
      names = "--grammar-only",
      description = "Take every sentence of an ATC grammar, even those that 'parse' refuses.")
  boolean grammarOnly;

  Interpretation interpretation(GrammarSource source, Grammar grammar) {
    return grammarOnly ? Interpretation.NONE : source.atc().interpretation(grammar);
  }
}
