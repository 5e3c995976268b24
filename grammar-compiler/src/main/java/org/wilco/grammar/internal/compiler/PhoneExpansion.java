package org.wilco.grammar.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.wilco.automaton.Automaton;
import org.wilco.io.InputException;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.WordGraph;

/**
 * A word automaton expanded into phones. The network has the automaton's states under their own
 * numbers, and no arcs yet for its slots.
 *
 * @param pronunciations by the spelling of each word
 */
public record PhoneExpansion(Map<String, List<List<String>>> pronunciations, PhoneNetwork network) {
  private static final int MOST_NAMED = 20;

  static PhoneExpansion of(
      CompiledGrammar grammar, Map<String, List<List<String>>> pronunciations) {
    Function<String, List<List<String>>> ways = w -> pronunciations.getOrDefault(w, List.of());
    List<String> missing = new ArrayList<>(grammar.symbols().words());
    missing.removeIf(word -> !ways.apply(word).isEmpty());
    if (!missing.isEmpty()) {
      throw unpronounceable(missing);
    }
    return new PhoneExpansion(pronunciations, graph(grammar).network(ways));
  }

  private static InputException unpronounceable(List<String> words) {
    StringJoiner named = new StringJoiner("\", \"", "no pronunciation for \"", "\"");
    words.stream().limit(MOST_NAMED).forEach(named::add);
    String more = words.size() > MOST_NAMED ? " and " + (words.size() - MOST_NAMED) + " more" : "";
    return new InputException(named + more + "; add them to a transcription file");
  }

  private static WordGraph graph(CompiledGrammar grammar) {
    Automaton words = grammar.words();
    WordGraph graph = new WordGraph();
    for (int state = 0; state < words.stateCount(); state++) {
      graph.setFinal(graph.addState(), words.finalCost(state));
      int slots = words.firstArc(state, Symbols.FIRST_SLOT);
      for (int arc = slots; arc < words.firstArc(state + 1); arc++) {
        graph.allowSilence(words.target(arc));
      }
      for (int arc = words.firstArc(state); arc < slots; arc++) {
        if (words.label(arc) == Automaton.EMPTY) {
          graph.addEmptyArc(state, words.target(arc), words.cost(arc));
        } else {
          String word = grammar.symbols().text(words.label(arc));
          graph.addWord(state, words.target(arc), word, words.cost(arc));
        }
      }
    }
    return graph;
  }
}
