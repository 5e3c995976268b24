package org.wilco.grammar.internal.workbench;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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
import org.wilco.grammar.internal.rules.JsgfText;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Source;

/**
 * Writes a grammar and its fillings as one JSGF file that other recognizers take: one public rule,
 * no imports, no counts, no left recursion, nothing that cannot be said, and each word in one
 * spelling.
 */
public final class JsgfExport {
  /** Up to this many optional copies are nested, which leaves them unambiguous. */
  private static final int MOST_NESTED = 8;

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

  private JsgfExport(FilledGrammar grammar) {
    symbols = grammar.spliced().symbols();
  }

  public static String of(FilledGrammar grammar) {
    JsgfExport export = new JsgfExport(grammar);
    export.use(export.sentence(grammar, "sentence"), grammar);
    List<String> order = new ArrayList<>();
    Map<String, Expr> bodies = new HashMap<>();
    for (int next = 0; next < export.queue.size(); next++) {
      Scoped rule = export.queue.get(next);
      order.add(Objects.requireNonNull(export.names.get(rule)));
      bodies.put(order.get(next), export.portable(export.body(rule), rule.grammar));
    }
    for (int size = -1; size != bodies.size(); ) {
      size = bodies.size();
      for (int i = order.size() - 1; i >= 0; i--) {
        bodies.computeIfPresent(order.get(i), (name, body) -> sayable(body, bodies.keySet()));
      }
    }
    StringBuilder text = new StringBuilder("#JSGF V1.0 UTF-8;\n\ngrammar wilco;\n\n");
    export.leftOut.forEach(name -> text.append("// Left out: what needs " + name + "\n"));
    bodies.putIfAbsent(order.get(0), VOID);
    text.append("public ");
    for (String name : order) {
      Expr body = bodies.get(name);
      if (body != null) {
        text.append('<')
            .append(name)
            .append("> = ")
            .append(JsgfText.of(body, export.recursive))
            .append(";\n");
      }
    }
    return text.toString();
  }

  /** What can be said of {@code expr}, or null. One {@code <VOID>} silences all of PocketSphinx. */
  private static @Nullable Expr sayable(Expr expr, Set<String> rules) {
    Expr kept = expr.map(part -> Objects.requireNonNullElse(sayable(part, rules), VOID));
    if (kept instanceof Expr.Choice choice) {
      List<Expr.Alternative> left = new ArrayList<>(choice.alternatives());
      left.removeIf(alternative -> alternative.expr() == VOID || alternative.weight() == 0);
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
    return StateRules.of(CompiledGrammar.of(alone, recursion)).sentence();
  }

  private Expr use(Rule rule, FilledGrammar grammar) {
    Scoped scoped = new Scoped(rule, grammar);
    String name = names.get(scoped);
    if (name == null) {
      String plain = rule.name.replaceAll("[^\\p{L}\\p{N}_-]", "_");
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
    if (expr instanceof Expr.Garbage) {
      leftOut.add("unknown speech");
      return VOID;
    }
    Expr mapped = expr.map(part -> portable(part, grammar));
    return expr instanceof Repeat && mapped instanceof Repeat repeat ? speltOut(repeat) : mapped;
  }

  private static Expr speltOut(Repeat repeat) {
    Expr body = repeat.body();
    if (repeat.max() == Repeat.UNBOUNDED) {
      List<Expr> items = new ArrayList<>(Collections.nCopies(Math.max(0, repeat.min() - 1), body));
      items.add(new Repeat(body, Math.min(1, repeat.min()), Repeat.UNBOUNDED));
      return Expr.sequence(items);
    }
    List<Expr> items = new ArrayList<>(Collections.nCopies(repeat.min(), body));
    for (int left = repeat.max() - repeat.min(); left > 0; left -= MOST_NESTED) {
      Expr options = EMPTY;
      for (int i = 0; i < Math.min(left, MOST_NESTED); i++) {
        options = new Repeat(Expr.sequence(List.of(body, options)), 0, 1);
      }
      items.add(options);
    }
    return Expr.sequence(items);
  }
}
