package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;

/**
 * A grammar and its fillings as rules that other recognizers take: one root, no other files, no
 * left recursion, nothing that cannot be said, and each word in one spelling.
 */
final class PortableRules {
  /** A notation, by what its names may not hold and whether it can write unknown speech. */
  enum Target {
    JSGF("[^\\p{L}\\p{N}_-]", false),
    SRGS("[^\\p{L}\\p{Nd}_]|^(?=\\p{Nd})", true);

    private final String unfitForNames;
    private final boolean hasGarbage;

    Target(String unfitForNames, boolean hasGarbage) {
      this.unfitForNames = unfitForNames;
      this.hasGarbage = hasGarbage;
    }
  }

  /** Tags that are no script: other readers take each as a text. */
  private static final String LITERALS = "semantics/1.0-literals";

  /** A rule in the grammar whose fillings its slots take. */
  private record Scoped(Rule rule, FilledGrammar grammar) {}

  private final Symbols symbols;
  private final Map<FilledGrammar, Rule> sentences = new HashMap<>();
  private final Map<FilledGrammar, Recursion> recursions = new HashMap<>();
  private final Map<Scoped, String> names = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of("NULL", "VOID", "GARBAGE", "sil"));
  private final List<Scoped> queue = new ArrayList<>();
  private final Set<String> recursive = new HashSet<>();
  private final Set<String> leftOut = new TreeSet<>();

  /** The root comes first. */
  private final Map<String, Expr> bodies = new LinkedHashMap<>();

  private final Target target;
  private final Rules.TagFormat tagFormat;

  PortableRules(FilledGrammar grammar, Target target) {
    this.target = target;
    symbols = grammar.spliced().symbols();
    Rules written = grammar.template().rules();
    Rules.TagFormat literals =
        new Rules.TagFormat(symbols.tags().isEmpty() ? "" : LITERALS, List.of());
    tagFormat = written == null || written.tagFormat() == null ? literals : written.tagFormat();
    use(sentence(grammar, "sentence"), grammar);
    List<String> order = new ArrayList<>();
    for (int next = 0; next < queue.size(); next++) {
      Scoped rule = queue.get(next);
      order.add(Objects.requireNonNull(names.get(rule)));
      bodies.put(order.get(next), portable(body(rule), rule.grammar));
    }
    for (int size = -1; size != bodies.size(); ) {
      size = bodies.size();
      for (int i = order.size() - 1; i >= 0; i--) {
        bodies.computeIfPresent(order.get(i), (name, body) -> sayable(body, bodies.keySet()));
      }
    }
    if (!bodies.containsKey(order.get(0))) {
      bodies.clear();
      bodies.put(order.get(0), VOID);
    }
  }

  Map<String, Expr> bodies() {
    return bodies;
  }

  String root() {
    return bodies.keySet().iterator().next();
  }

  /** The names of the rules that may lead back to themselves. */
  Set<String> recursive() {
    return recursive;
  }

  Rules.TagFormat tagFormat() {
    return tagFormat;
  }

  /** A comment for each thing that the notation cannot write. */
  List<String> leftOut() {
    return leftOut.stream().map(name -> "Left out: what needs " + name).toList();
  }

  /** What can be said of {@code expr}, or null. One {@code <VOID>} silences all of PocketSphinx. */
  private static @Nullable Expr sayable(Expr expr, Set<String> rules) {
    Expr kept = expr.map(part -> Objects.requireNonNullElse(sayable(part, rules), VOID));
    if (kept instanceof Expr.Choice choice) {
      List<Expr.Alternative> left = new ArrayList<>(choice.alternatives());
      left.removeIf(alternative -> alternative.expr() == VOID);
      return left.isEmpty() ? null : Expr.choice(left, choice.weighted());
    }
    if (kept instanceof Repeat repeat && repeat.body() == VOID) {
      return repeat.min() == 0 ? EMPTY : null;
    }
    if (kept instanceof Expr.Sequence sequence) {
      return sequence.items().stream().anyMatch(item -> item == VOID) ? null : kept;
    }
    return kept instanceof Reference use && !rules.contains(use.name) ? null : kept;
  }

  private Rule sentence(FilledGrammar grammar, String name) {
    return sentences.computeIfAbsent(
        grammar,
        unused -> {
          Rules rules = StateRules.of(grammar);
          recursions.put(grammar, new Recursion(rules.all(), new Diagnostics()));
          return rules.sentence() instanceof Reference only && !only.rule().builtIn
              ? only.rule()
              : new Rule(name, Place.allOf(rules.source()), rules.sentence());
        });
  }

  private Recursion recursionOf(FilledGrammar grammar) {
    return Objects.requireNonNull(recursions.get(grammar));
  }

  private Expr body(Scoped scoped) {
    Recursion recursion = recursionOf(scoped.grammar);
    if (recursion.leftGroup(scoped.rule).isEmpty()) {
      return recursion.body(scoped.rule);
    }
    Source source = scoped.rule.place.source();
    Rules alone = new Rules(source, List.of(), List.of(), Reference.to(scoped.rule), true);
    return StateRules.of(CompiledGrammar.of(alone, recursion, sign -> true)).sentence();
  }

  private Expr use(Rule rule, FilledGrammar grammar) {
    Scoped scoped = new Scoped(rule, grammar);
    String name = names.get(scoped);
    if (name == null) {
      String plain = rule.name.replaceAll(target.unfitForNames, "_");
      name = plain;
      for (int number = queue.size(); !taken.add(name); number++) {
        name = plain + "_" + number;
      }
      names.put(scoped, name);
      queue.add(scoped);
      if (recursionOf(grammar).mayRecur(rule)) {
        recursive.add(name);
      }
    }
    return new Reference(name, rule.place);
  }

  private Expr portable(Expr expr, FilledGrammar grammar) {
    if (expr instanceof Expr.Word word) {
      int label = symbols.match(word.text());
      if (label < Symbols.FIRST_WORD && Words.isPunctuation(word.text())) {
        return EMPTY;
      }
      return label < Symbols.FIRST_WORD ? word : new Expr.Word(symbols.text(label), word.place());
    }
    if (expr instanceof Reference reference) {
      Rule rule = reference.rule();
      return rule.builtIn ? portable(rule.body, grammar) : use(rule, grammar);
    }
    if (expr instanceof Expr.Slot slot) {
      FilledGrammar filling = grammar.fillings().get(slot.name());
      if (filling != null) {
        return use(sentence(filling, slot.name()), filling);
      }
      leftOut.add("the open slot $" + slot.name());
      return VOID;
    }
    if (expr instanceof Expr.Garbage && !target.hasGarbage) {
      leftOut.add("unknown speech");
      return VOID;
    }
    if (expr instanceof Expr.Choice choice) {
      List<Expr.Alternative> allowed = new ArrayList<>(choice.alternatives());
      allowed.removeIf(alternative -> alternative.weight() == 0);
      return new Expr.Choice(allowed, choice.weighted()).map(part -> portable(part, grammar));
    }
    Expr mapped = expr.map(part -> portable(part, grammar));
    if (mapped instanceof Repeat repeat && repeat.min() > 1 && repeat.body().isOnlyTags()) {
      // SRGS would take the repeat for one time.
      return Expr.sequence(Collections.nCopies(repeat.min(), repeat.body()));
    }
    return mapped;
  }
}
