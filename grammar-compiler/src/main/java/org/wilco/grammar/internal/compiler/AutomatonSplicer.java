package org.wilco.grammar.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.wilco.automaton.Automaton;

/** The {@link Splice} of the fillings' words and tags into a grammar's own. */
final class AutomatonSplicer implements Splice.Whole {
  private static final int NO_EXIT = -1;

  private final TaggedAutomaton host;
  private final Map<String, FilledGrammar> fillings;
  private final Symbols symbols = new Symbols();
  private final Automaton.Builder result = Automaton.builder();

  /** For each part's symbols, the labels in the whole of its tags and then of its words. */
  private final Map<Symbols, int[]> labels = new HashMap<>();

  AutomatonSplicer(TaggedAutomaton host, Map<String, FilledGrammar> fillings) {
    this.host = host;
    this.fillings = fillings;
  }

  /** The host's states keep their numbers. */
  TaggedAutomaton splice() {
    copy(host, fillings.keySet(), NO_EXIT);
    Splice.fillSlots(host.tagged(), this);
    return new TaggedAutomaton(symbols, result.build());
  }

  @Override
  public int copyFilling(int slot, int exit) {
    FilledGrammar filling = fillings.get(host.symbols().slotName(slot));
    return filling == null ? Splice.LEFT_OUT : copy(filling.spliced(), Set.of(), exit);
  }

  @Override
  public void enter(int slot, int from, int start, float cost) {
    result.addArc(from, start, Automaton.EMPTY, cost);
  }

  /** Copies all but the arcs of the {@code filled} slots, and returns the start of the copy. */
  private int copy(TaggedAutomaton part, Set<String> filled, int exit) {
    Automaton automaton = part.tagged();
    int[] own = labels.computeIfAbsent(part.symbols(), this::adopt);
    int offset = result.addState();
    for (int state = 1; state < automaton.stateCount(); state++) {
      result.addState();
    }
    for (int state = 0; state < automaton.stateCount(); state++) {
      if (exit == NO_EXIT) {
        result.setFinal(offset + state, automaton.finalCost(state));
      } else if (automaton.isFinal(state)) {
        result.addArc(offset + state, exit, Automaton.EMPTY, automaton.finalCost(state));
      }
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        int label = automaton.label(arc);
        if (label < Symbols.FIRST_SLOT || !filled.contains(part.symbols().slotName(label))) {
          int to = offset + automaton.target(arc);
          result.addArc(
              offset + state, to, translate(label, part.symbols(), own), automaton.cost(arc));
        }
      }
    }
    return offset;
  }

  private int[] adopt(Symbols part) {
    int[] own = new int[part.tags().size() + part.words().size()];
    int next = 0;
    for (String tag : part.tags()) {
      own[next++] = symbols.tag(tag);
    }
    for (String word : part.words()) {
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
        : own[part.tags().size() + label - Symbols.FIRST_WORD];
  }
}
