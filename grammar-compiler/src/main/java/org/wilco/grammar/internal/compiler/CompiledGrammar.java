package org.wilco.grammar.internal.compiler;

import java.util.List;
import java.util.function.Predicate;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.Phrase;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.InputException;

/**
 * A grammar's two optimized automata. Slots are still labels in both.
 *
 * @param tagged accepts words and tags, and gives a sentence its meaning
 * @param words accepts the words alone, and becomes the phone network
 * @param weighted whether the author wrote weights
 * @param statesBefore the states as assembled, before any optimization
 * @param arcsBefore the arcs as assembled
 */
public record CompiledGrammar(
    Symbols symbols,
    Automaton tagged,
    Automaton words,
    boolean weighted,
    int statesBefore,
    int arcsBefore) {

  /** {@code isSaid} tells which tokens of punctuation are words. */
  public static CompiledGrammar of(Rules rules, Recursion recursion, Predicate<String> isSaid) {
    Symbols symbols = new Symbols(isSaid);
    Assembler assembler = new Assembler(symbols, recursion);
    try {
      Automaton raw = assembler.assemble(rules.sentence(), recursion::body);
      return of(symbols, raw, assembler.sawWeights());
    } catch (InputException e) {
      throw new InputException(rules.source().name() + ": " + e.getMessage(), e);
    }
  }

  /** The word automaton without the empty arcs that a large one keeps, if the limits allow it. */
  public Automaton deterministicWords(boolean keepCosts) {
    try {
      return words.hasEmptyArcs() ? words.deterministic(keepCosts) : words;
    } catch (InputException overLimit) {
      return words;
    }
  }

  static CompiledGrammar ofPhrases(List<Phrase> phrases, Predicate<String> isSaid) {
    Symbols symbols = new Symbols(isSaid);
    Automaton.Builder raw = Automaton.builder();
    int start = raw.addState();
    double total = 0;
    for (Phrase phrase : phrases) {
      total += phrase.weight();
    }
    for (Phrase phrase : phrases) {
      int at = start;
      for (String word : phrase.words()) {
        at = extend(raw, at, symbols.token(word));
      }
      for (String tag : phrase.tags()) {
        at = extend(raw, at, symbols.tag(tag));
      }
      at = at == start ? extend(raw, at, Automaton.EMPTY) : at;
      raw.setFinal(at, Math.log(total) - Math.log(phrase.weight()));
    }
    return of(symbols, raw.build(), true);
  }

  private static int extend(Automaton.Builder automaton, int from, int label) {
    int to = automaton.addState();
    automaton.addArc(from, to, label, 0);
    return to;
  }

  /** Costs that nobody wrote are not worth a larger network, so they may give way in the words. */
  static CompiledGrammar of(Symbols symbols, Automaton raw, boolean weighted) {
    Automaton words =
        raw.relabeled(label -> Math.max(label, Automaton.EMPTY)).optimized(weighted).spread();
    Automaton tagged = symbols.tags().isEmpty() ? words : raw.optimized(true);
    return new CompiledGrammar(symbols, tagged, words, weighted, raw.stateCount(), raw.arcCount());
  }
}
