package org.wilco.grammar.internal.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.io.Diagnostics;

/**
 * Finds the rules that lead back to themselves, and checks that an automaton can hold them. Rules
 * that use each other must all do so last (right recursion) or all first (left recursion). A rule
 * that only uses itself may do both.
 */
public final class Recursion {
  private record Use(Reference reference, boolean first, boolean last) {}

  private final Map<Rule, List<Rule>> leftGroups = new HashMap<>();
  private final Map<Rule, Expr> rewritten = new HashMap<>();
  private final Set<Rule> plain = new HashSet<>();

  public Recursion(List<Rule> rules, Diagnostics diagnostics) {
    for (List<Rule> group : new RuleGroups(rules).found) {
      Set<Rule> members = new HashSet<>(group);
      List<Use> uses = uses(group, members, rule -> rule.body);
      if (uses.isEmpty()) {
        plain.addAll(group);
      } else if (group.stream().noneMatch(rule -> canEnd(rule.body, members))) {
        diagnostics.warning(
            group.get(0).place,
            "\"" + group.get(0).name + "\" can never end: every way through it leads back to it");
      }
      if (uses.stream().allMatch(Use::last)) {
        continue;
      }
      if (uses.stream().allMatch(use -> use.first || (use.last && group.size() == 1))) {
        group.forEach(rule -> leftGroups.put(rule, group));
      } else if (uses(group, members, r -> tagsFirst(r.body, members)).stream()
          .allMatch(Use::last)) {
        group.forEach(rule -> rewritten.put(rule, tagsFirst(rule.body, members)));
        diagnostics.warning(
            first(uses, use -> !use.last).place,
            "a tag after this recursion is emitted before it, as no automaton can count the rounds");
      } else {
        report(uses, diagnostics);
      }
    }
  }

  /** The body to assemble for a rule. */
  public Expr body(Rule rule) {
    return rewritten.getOrDefault(rule, rule.body);
  }

  /** False only for a rule that was examined, and does not lead back to itself. */
  public boolean mayRecur(Rule rule) {
    return !plain.contains(rule);
  }

  /** The rules in left recursion with {@code rule}, itself among them; else none. */
  public List<Rule> leftGroup(Rule rule) {
    return leftGroups.getOrDefault(rule, List.of());
  }

  private static void report(List<Use> uses, Diagnostics diagnostics) {
    String fault = "recursion that is not finite-state: \"";
    List<Use> inside = uses.stream().filter(use -> !use.first && !use.last).toList();
    for (Use use : inside) {
      diagnostics.error(
          use.reference.place,
          fault
              + use.reference.name
              + "\" leads back to itself with something on both sides;"
              + " put it first or last, and outside any repetition");
    }
    if (inside.isEmpty()) {
      Reference left = first(uses, use -> !use.last);
      Reference right = first(uses, use -> !use.first);
      diagnostics.error(
          left.place,
          fault
              + left.name
              + "\" recurs on the left, and \""
              + right.name
              + "\" on the right at "
              + right.place
              + "; keep to one side");
    }
  }

  private static Reference first(List<Use> uses, Predicate<Use> wanted) {
    return uses.stream().filter(wanted).findFirst().orElseThrow().reference;
  }

  private static List<Use> uses(List<Rule> group, Set<Rule> members, Function<Rule, Expr> bodies) {
    List<Use> uses = new ArrayList<>();
    group.forEach(rule -> collect(bodies.apply(rule), true, true, uses));
    uses.removeIf(use -> !members.contains(use.reference.rule()));
    return uses;
  }

  /** Whether some way through {@code expr} uses none of {@code members}. */
  private static boolean canEnd(Expr expr, Set<Rule> members) {
    if (expr instanceof Expr.Sequence sequence) {
      return sequence.items().stream().allMatch(item -> canEnd(item, members));
    }
    if (expr instanceof Expr.Choice choice) {
      return choice.alternatives().stream().anyMatch(each -> canEnd(each.expr(), members));
    }
    if (expr instanceof Expr.Repeat repeat) {
      return repeat.min() == 0 || canEnd(repeat.body(), members);
    }
    return !(expr instanceof Reference reference && members.contains(reference.rule()));
  }

  /** Moves the tags that end {@code expr} in front of a use of {@code members} before them. */
  private static Expr tagsFirst(Expr expr, Set<Rule> members) {
    if (!(expr instanceof Expr.Sequence sequence) || expr.isEmpty()) {
      return expr.map(part -> tagsFirst(part, members));
    }
    List<Expr> items = new ArrayList<>(sequence.items());
    int last = items.size() - 1;
    while (last > 0 && items.get(last) instanceof Expr.Tag) {
      last--;
    }
    if (items.get(last).references().stream().anyMatch(use -> members.contains(use.rule()))) {
      items.add(tagsFirst(items.remove(last), members));
    }
    return Expr.sequence(items);
  }

  private static void collect(Expr expr, boolean first, boolean last, List<Use> uses) {
    if (expr instanceof Reference reference) {
      uses.add(new Use(reference, first, last));
    } else if (expr instanceof Expr.Sequence sequence) {
      int end = sequence.items().size() - 1;
      for (int i = 0; i <= end; i++) {
        collect(sequence.items().get(i), first && i == 0, last && i == end, uses);
      }
    } else if (expr instanceof Expr.Choice choice) {
      for (Expr.Alternative alternative : choice.alternatives()) {
        collect(alternative.expr(), first, last, uses);
      }
    } else if (expr instanceof Expr.Repeat repeat) {
      collect(repeat.body(), first && repeat.max() == 1, last && repeat.max() == 1, uses);
    }
  }
}
