package org.wilco.grammar;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.wilco.automaton.Automaton;
import org.wilco.automaton.Distribution;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/**
 * How large and how hard a grammar is. An open slot counts as one word.
 *
 * @param before the automaton as it was assembled from the rules
 * @param after the optimized word automaton
 * @param sentences exact up to 40 digits; empty if there is no end to them
 * @param upperBound whether the grammar is too large to determinize, so that a sentence counts once
 *     for each of its paths
 * @param perplexity the number of equally likely words that would make each word as hard to guess
 */
public record Statistics(
    int words,
    Size before,
    Size after,
    Optional<BigDecimal> sentences,
    boolean upperBound,
    double perplexity) {
  private static final MathContext DIGITS = new MathContext(40);

  /** The size of an automaton. */
  public record Size(int states, int arcs) {}

  public static Statistics of(Grammar grammar) {
    CompiledGrammar compiled = grammar.filled().flattened().compiled();
    Automaton words = compiled.words();
    Automaton counted = words.isCyclic() ? null : compiled.deterministicWords(false);
    return new Statistics(
        compiled.symbols().words().size(),
        new Size(compiled.statesBefore(), compiled.arcsBefore()),
        new Size(words.stateCount(), words.arcCount()),
        Optional.ofNullable(counted).map(Statistics::paths),
        counted != null && counted.hasEmptyArcs(),
        words.isVoid() ? 1 : new Distribution(words).perplexity());
  }

  /** The size of the phone network that would be saved, in which an open slot takes no room. */
  public static Size ofPhones(Grammar grammar, Lexicon lexicon) {
    PhoneNetwork network =
        grammar.filled().saidBy(lexicon).flattened().expansion(lexicon).network();
    return new Size(network.stateCount(), network.arcCount());
  }

  private static BigDecimal paths(Automaton acyclic) {
    BigDecimal[] onward = new BigDecimal[acyclic.stateCount()];
    int[] order = acyclic.topologicalOrder();
    for (int i = order.length - 1; i >= 0; i--) {
      int state = order[i];
      onward[state] = acyclic.isFinal(state) ? BigDecimal.ONE : BigDecimal.ZERO;
      for (int arc = acyclic.firstArc(state); arc < acyclic.firstArc(state + 1); arc++) {
        onward[state] = onward[state].add(onward[acyclic.target(arc)], DIGITS);
      }
    }
    return onward[0];
  }
}
