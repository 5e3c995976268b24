package org.wilco.grammar.internal.compiler;

import java.util.Map;
import org.wilco.automaton.Automaton;

/** An automaton of words and tags, and what its labels stand for. */
public record TaggedAutomaton(Symbols symbols, Automaton tagged) {
  /** With its filled slots replaced by their grammars. The others stay as labels. */
  public TaggedAutomaton filled(Map<String, FilledGrammar> fillings) {
    return fillings.isEmpty() ? this : new AutomatonSplicer(this, fillings).splice();
  }

  /** Without the paths through open slots, which match nothing. */
  TaggedAutomaton closed() {
    Automaton open =
        symbols.slots().isEmpty()
            ? tagged
            : tagged.relabeled(label -> label >= Symbols.FIRST_SLOT ? Automaton.REMOVE : label);
    return new TaggedAutomaton(symbols, open.trimmed());
  }
}
