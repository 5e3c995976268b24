package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.Assembler;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.SentenceParser;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.compiler.TaggedAutomaton;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;

/**
 * Finds the rules that sentences use, by parsing them with a copy of the grammar in which each rule
 * not yet seen emits a mark, and nothing else emits a tag. The copy is made anew as rules are seen,
 * since it is the quicker the fewer marks it has.
 */
public final class RuleCoverage {
  /** Begins the text of a mark. No file can hold it, and so no tag of a filling. */
  private static final String MARK = "\0";

  private static final int FIRST_RENEWAL = 2_000;

  private final FilledGrammar grammar;
  private final List<Rule> listed;
  private final Set<Rule> unused;
  private @Nullable Tracer tracer;
  private long traced;
  private long renewal = FIRST_RENEWAL;

  public RuleCoverage(FilledGrammar grammar) {
    this.grammar = grammar;
    Rules rules = grammar.template().rules();
    listed = rules == null ? List.of() : rules.listed();
    unused = new HashSet<>(listed);
  }

  public List<String> names(boolean onlyUnused) {
    return listed.stream().filter(r -> !onlyUnused || unused.contains(r)).map(r -> r.name).toList();
  }

  /** Notes the rules of every reading of an accepted sentence. */
  public void trace(List<String> words) {
    Rules rules = grammar.template().rules();
    if (rules == null || unused.isEmpty()) {
      return;
    }
    if (++traced == renewal) {
      renewal *= 16;
      tracer = null;
    }
    if (tracer == null) {
      tracer = new Tracer(rules);
    }
    tracer.trace(words);
  }

  private final class Tracer {
    private final Recursion recursion;
    private final List<Rule> marked = new ArrayList<>();
    private final Symbols symbols;
    private final SentenceParser parser;

    Tracer(Rules rules) {
      recursion = new Recursion(rules.all(), new Diagnostics());
      Symbols own = new Symbols();
      Automaton raw =
          new Assembler(own, recursion).assemble(untagged(rules.sentence()), this::body);
      TaggedAutomaton whole =
          new TaggedAutomaton(own, raw.optimized(false)).filled(grammar.fillings());
      symbols = whole.symbols();
      parser = new SentenceParser(whole.tagged(), symbols);
    }

    void trace(List<String> words) {
      int[] labels = symbols.matchWithSlots(words);
      if (parser.accepts(labels)) {
        parser.tagsOfAllReadings(labels, this::see);
      }
    }

    private void see(int label) {
      String tag = symbols.text(label);
      if (tag.startsWith(MARK)) {
        unused.remove(marked.get(Integer.parseInt(tag, MARK.length(), tag.length(), 10)));
      }
    }

    private Expr body(Rule rule) {
      Expr body = untagged(recursion.body(rule));
      if (!unused.contains(rule)) {
        return body;
      }
      Expr mark = new Expr.Tag(MARK + marked.size(), rule.place);
      marked.add(rule);
      return recursion.leftGroup(rule).size() > 1
          ? Expr.sequence(List.of(body, mark))
          : withMark(body, mark);
    }

    /**
     * Puts the mark late, so that rules still share their beginnings, but before a last use of a
     * rule, which right recursion and the sharing of endings need to stay last.
     */
    private Expr withMark(Expr expr, Expr mark) {
      if (expr instanceof Expr.Reference) {
        return Expr.sequence(List.of(mark, expr));
      }
      if (expr instanceof Expr.Choice) {
        return expr.map(alternative -> withMark(alternative, mark));
      }
      if (expr instanceof Expr.Sequence sequence && !expr.isEmpty()) {
        List<Expr> items = new ArrayList<>(sequence.items());
        items.add(withMark(items.remove(items.size() - 1), mark));
        return Expr.sequence(items);
      }
      if (expr instanceof Expr.Repeat repeat && repeat.max() == 1) {
        Expr taken = withMark(repeat.body(), mark);
        return Expr.choice(
            List.of(new Expr.Alternative(taken, 1), new Expr.Alternative(mark, 1)), false);
      }
      return Expr.sequence(List.of(expr, mark));
    }

    private Expr untagged(Expr expr) {
      return expr instanceof Expr.Tag ? EMPTY : expr.map(this::untagged);
    }
  }
}
