package org.wilco.grammar.internal.workbench;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/** A grammar's automata for OpenFst and Graphviz. Costs are written if the author wrote weights. */
public final class FstText {
  private static final String EMPTY = "<eps>";
  private static final int MOST_WORDS_ON_AN_EDGE = 12;

  private final CompiledGrammar grammar;
  private final StringBuilder text = new StringBuilder();

  public FstText(FilledGrammar grammar) {
    this.grammar = grammar.flattened().compiled();
  }

  public String words() {
    Automaton words = grammar.deterministicWords(grammar.weighted());
    for (int state = 0; state < words.stateCount(); state++) {
      for (int arc = words.firstArc(state); arc < words.firstArc(state + 1); arc++) {
        text.append(state).append('\t').append(words.target(arc)).append('\t');
        text.append(label(words.label(arc)));
        endLine(words.cost(arc));
      }
      writeFinal(state, words.finalCost(state));
    }
    return text.toString();
  }

  /** The states that the start leads to, numbered breadth first, without silence and noise. */
  public String phones(PhoneNetwork network) {
    int[] number = new int[network.stateCount()];
    Arrays.fill(number, -1);
    number[network.start()] = 0;
    List<Integer> states = new ArrayList<>(List.of(network.start()));
    for (int next = 0; next < states.size(); next++) {
      int state = states.get(next);
      for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
        int to = network.target(arc);
        int phone = network.phone(arc);
        int word = network.word(arc);
        if (network.position(arc) == Position.FILLER && phone >= 0 && word < 0) {
          continue;
        }
        if (number[to] < 0) {
          number[to] = states.size();
          states.add(to);
        }
        text.append(next).append('\t').append(number[to]);
        text.append('\t').append(phone < 0 ? EMPTY : network.phones().get(phone));
        text.append('\t').append(word < 0 ? EMPTY : network.words().get(word));
        endLine(network.cost(arc));
      }
      writeFinal(next, network.finalCost(state));
    }
    return text.toString();
  }

  /** One table for the labels of both automata. */
  public String symbols(Collection<String> phones) {
    Set<String> symbols = new LinkedHashSet<>(List.of(EMPTY, PhoneNetwork.UNKNOWN_WORD));
    symbols.addAll(grammar.symbols().words());
    grammar.symbols().slots().forEach(slot -> symbols.add("$" + slot));
    symbols.addAll(List.of(PhoneNetwork.SILENCE, PhoneNetwork.ANY_PHONE));
    symbols.addAll(phones);
    int number = 0;
    for (String symbol : symbols) {
      text.append(symbol).append('\t').append(number++).append('\n');
    }
    return text.toString();
  }

  public String dot() {
    Automaton words = grammar.words();
    text.append("digraph grammar {\n  rankdir=LR;\n  node [shape=circle];\n  0 [style=bold];\n");
    for (int state = 0; state < words.stateCount(); state++) {
      if (words.isFinal(state)) {
        text.append("  ").append(state).append(" [shape=doublecircle];\n");
      }
      Map<Integer, List<String>> edges = new LinkedHashMap<>();
      for (int arc = words.firstArc(state); arc < words.firstArc(state + 1); arc++) {
        String word = label(words.label(arc)).replace("\\", "\\\\").replace("\"", "\\\"");
        edges
            .computeIfAbsent(words.target(arc), unused -> new ArrayList<>())
            .add(
                word.replace("&", "&amp;")
                    + (isShown(words.cost(arc)) ? "/" + decimal(words.cost(arc), 2) : ""));
      }
      for (Map.Entry<Integer, List<String>> edge : edges.entrySet()) {
        List<String> labels = edge.getValue();
        for (int from = 0; from < labels.size(); from += MOST_WORDS_ON_AN_EDGE) {
          int to = Math.min(labels.size(), from + MOST_WORDS_ON_AN_EDGE);
          text.append("  ").append(state).append(" -> ").append(edge.getKey()).append(" [label=\"");
          text.append(String.join("\\n", labels.subList(from, to))).append("\"];\n");
        }
      }
    }
    return text.append("}\n").toString();
  }

  private String label(int label) {
    return label == Automaton.EMPTY ? EMPTY : grammar.symbols().text(label);
  }

  private void writeFinal(int state, float cost) {
    if (cost < Float.POSITIVE_INFINITY) {
      text.append(state);
      endLine(cost);
    }
  }

  private void endLine(float cost) {
    text.append(isShown(cost) ? "\t" + decimal(cost, 6) : "").append('\n');
  }

  private boolean isShown(float cost) {
    return grammar.weighted() && cost > 1e-5;
  }

  private static String decimal(float value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
  }
}
