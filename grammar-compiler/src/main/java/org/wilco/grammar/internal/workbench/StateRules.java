package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.automaton.Automaton;
import org.wilco.automaton.Distribution;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Place;
import org.wilco.io.Source;

/**
 * Writes an automaton back as right-recursive rules, one for each state where paths part or meet.
 * It serves grammars whose own rules are lost, or cannot be written in JSGF.
 */
public final class StateRules {
  private static final Place NOWHERE = Place.allOf(new Source("network", ""));

  private final CompiledGrammar grammar;
  private final Automaton automaton;
  private final Distribution distribution;
  private final int[] entries;
  private final Map<Integer, Reference> references = new LinkedHashMap<>();
  private final List<Integer> named = new ArrayList<>();

  private StateRules(CompiledGrammar grammar, Automaton automaton) {
    this.grammar = grammar;
    this.automaton = automaton;
    distribution = new Distribution(automaton);
    entries = new int[automaton.stateCount()];
    entries[0] = 1;
    for (int state = 0; state < entries.length; state++) {
      arcsByTarget(state).keySet().forEach(target -> entries[target]++);
    }
  }

  /** The grammar's own rules if it has them, else those of its states. */
  public static Rules of(FilledGrammar grammar) {
    Rules written = grammar.template().rules();
    return written != null ? written : of(grammar.template().compiled());
  }

  static Rules of(CompiledGrammar grammar) {
    Automaton automaton = grammar.tagged().trimmed();
    if (automaton.isVoid()) {
      return new Rules(NOWHERE.source(), List.of(), List.of(), VOID, true);
    }
    StateRules states = new StateRules(grammar, automaton);
    Expr sentence = states.from(0);
    List<Rule> rules = new ArrayList<>();
    for (int next = 0; next < states.named.size(); next++) {
      int state = states.named.get(next);
      Reference reference = states.reference(state);
      rules.add(new Rule(reference.name, NOWHERE, states.body(state)));
      reference.link(rules.get(next));
    }
    return new Rules(NOWHERE.source(), rules, rules, sentence, true);
  }

  private Reference reference(int state) {
    return references.computeIfAbsent(
        state,
        unused -> {
          named.add(state);
          return new Reference("state" + named.size(), NOWHERE);
        });
  }

  /** Spells out the way on from a state as long as it is the only one. */
  private Expr from(int first) {
    List<Expr> items = new ArrayList<>();
    for (int state = first; ; ) {
      Map<Integer, List<Integer>> onward = arcsByTarget(state);
      if (onward.isEmpty()) {
        return Expr.sequence(items);
      }
      if (onward.size() > 1 || entries[state] > 1 || automaton.isFinal(state)) {
        items.add(reference(state));
        return Expr.sequence(items);
      }
      Map.Entry<Integer, List<Integer>> only = onward.entrySet().iterator().next();
      items.add(anyOf(only.getValue()));
      state = only.getKey();
    }
  }

  private Expr body(int state) {
    List<Alternative> alternatives = new ArrayList<>();
    arcsByTarget(state)
        .forEach(
            (target, arcs) -> {
              double weight = arcs.stream().mapToDouble(distribution::probability).sum();
              alternatives.add(
                  alternative(Expr.sequence(List.of(anyOf(arcs), from(target))), weight));
            });
    if (automaton.isFinal(state)) {
      alternatives.add(alternative(EMPTY, distribution.ending(state)));
    }
    return Expr.choice(alternatives, grammar.weighted());
  }

  private Expr anyOf(List<Integer> arcs) {
    return Expr.choice(
        arcs.stream()
            .map(arc -> alternative(term(automaton.label(arc)), distribution.probability(arc)))
            .toList(),
        grammar.weighted());
  }

  /** No weight may round to zero, which would forbid the alternative. */
  private static Alternative alternative(Expr expr, double weight) {
    return new Alternative(expr, Math.max(weight, 1e-30));
  }

  private Expr term(int label) {
    if (label == Automaton.EMPTY || label == Symbols.GARBAGE) {
      return label == Automaton.EMPTY ? EMPTY : new Expr.Garbage();
    }
    if (label >= Symbols.FIRST_SLOT) {
      return new Expr.Slot(grammar.symbols().slotName(label));
    }
    String text = grammar.symbols().text(label);
    return label < Automaton.EMPTY ? new Expr.Tag(text, NOWHERE) : new Expr.Word(text, NOWHERE);
  }

  private Map<Integer, List<Integer>> arcsByTarget(int state) {
    Map<Integer, List<Integer>> arcs = new LinkedHashMap<>();
    for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
      arcs.computeIfAbsent(automaton.target(arc), unused -> new ArrayList<>(1)).add(arc);
    }
    return arcs;
  }
}
