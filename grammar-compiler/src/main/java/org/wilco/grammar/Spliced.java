package org.wilco.grammar;

import java.util.HashMap;
import java.util.Map;
import org.wilco.automaton.Automaton;

/** A tagged automaton with its filled slots replaced by their grammars, joined by empty arcs. */
record Spliced(Symbols symbols, Automaton tagged) {
  Spliced filled(Map<String, Grammar> fillings) {
    if (fillings.isEmpty()) {
      return this;
    }
    Splicer splicer = new Splicer();
    splicer.copy(this, fillings, -1);
    return new Spliced(splicer.symbols, splicer.result.build());
  }

  /** Without the paths through open slots, which match nothing. */
  Spliced closed() {
    Automaton open =
        symbols.slots.isEmpty()
            ? tagged
            : tagged.relabeled(label -> label >= Symbols.FIRST_SLOT ? Automaton.REMOVE : label);
    return new Spliced(symbols, open.trimmed());
  }

  private static final class Splicer {
    final Symbols symbols = new Symbols();
    final Automaton.Builder result = Automaton.builder();

    /** For each part's symbols, the labels in the whole of its tags and then of its words. */
    private final Map<Symbols, int[]> labels = new HashMap<>();

    /** Copies a part so that it ends in {@code exit}, or if that is negative, where it did. */
    int copy(Spliced part, Map<String, Grammar> fillings, int exit) {
      Automaton automaton = part.tagged;
      int[] own = labels.computeIfAbsent(part.symbols, this::adopt);
      int offset = result.addState();
      for (int state = 1; state < automaton.stateCount(); state++) {
        result.addState();
      }
      Map<Long, Integer> entries = new HashMap<>();
      for (int state = 0; state < automaton.stateCount(); state++) {
        if (exit < 0) {
          result.setFinal(offset + state, automaton.finalCost(state));
        } else if (automaton.isFinal(state)) {
          result.addArc(offset + state, exit, Automaton.EMPTY, automaton.finalCost(state));
        }
        for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
          int label = automaton.label(arc);
          int to = offset + automaton.target(arc);
          Grammar filling =
              label >= Symbols.FIRST_SLOT ? fillings.get(part.symbols.slotName(label)) : null;
          if (filling == null) {
            label = translate(label, part.symbols, own);
          } else {
            int end = to;
            long site = ((long) label << 32) | to;
            to = entries.computeIfAbsent(site, unused -> copy(filling.spliced(), Map.of(), end));
            label = Automaton.EMPTY;
          }
          result.addArc(offset + state, to, label, automaton.cost(arc));
        }
      }
      return offset;
    }

    private int[] adopt(Symbols part) {
      int[] own = new int[part.tags.size() + part.words.size()];
      int next = 0;
      for (String tag : part.tags) {
        own[next++] = symbols.tag(tag);
      }
      for (String word : part.words) {
        own[next++] = symbols.word(word);
      }
      return own;
    }

    private int translate(int label, Symbols part, int[] own) {
      if (label < Automaton.EMPTY) {
        return own[-1 - label];
      }
      if (label >= Symbols.FIRST_SLOT) {
        return symbols.slot(part.slotName(label));
      }
      return label < Symbols.FIRST_WORD
          ? label
          : own[part.tags.size() + label - Symbols.FIRST_WORD];
    }
  }
}
