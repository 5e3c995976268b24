package org.wilco.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wilco.grammar.Expr.Reference;
import org.wilco.io.Diagnostics;

/**
 * Finds the rules that lead back to themselves, and checks that an automaton can hold them. Rules
 * that use each other must all do so last (right recursion) or all first (left recursion). A rule
 * that only uses itself may do both.
 */
final class Recursion {
  private record Use(Reference reference, boolean first, boolean last) {}

  private final Map<Rule, List<Rule>> leftGroups = new HashMap<>();

  Recursion(List<Rule> rules, Diagnostics diagnostics) {
    for (List<Rule> group : new Groups(rules).found) {
      Set<Rule> members = new HashSet<>(group);
      List<Use> uses = new ArrayList<>();
      group.forEach(rule -> collect(rule.body, true, true, uses));
      uses.removeIf(use -> !members.contains(use.reference.rule()));
      if (!uses.stream().allMatch(Use::last)) {
        check(group, uses, diagnostics);
        group.forEach(rule -> leftGroups.put(rule, group));
      }
    }
  }

  /** The rules in left recursion with {@code rule}, itself among them; else none. */
  List<Rule> leftGroup(Rule rule) {
    return leftGroups.getOrDefault(rule, List.of());
  }

  private static void check(List<Rule> group, List<Use> uses, Diagnostics diagnostics) {
    List<Use> inside = uses.stream().filter(use -> !use.first && !use.last).toList();
    for (Use use : inside) {
      diagnostics.error(
          use.reference.place,
          "recursion that is not finite-state: \"%s\" leads back to itself with something on both"
                  .formatted(use.reference.name)
              + " sides; put it first or last, outside any repetition and after any tag");
    }
    if (inside.isEmpty() && group.size() > 1 && !uses.stream().allMatch(Use::first)) {
      Reference left = uses.stream().filter(use -> !use.last).toList().get(0).reference;
      Reference right = uses.stream().filter(use -> !use.first).toList().get(0).reference;
      diagnostics.error(
          left.place,
          "recursion that is not finite-state: \"%s\" recurs on the left, and \"%s\" at %s on the"
                  .formatted(left.name, right.name, right.place)
              + " right; keep to one side");
    }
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

  /** Tarjan's strongly connected components, with a stack of its own for long chains of rules. */
  private static final class Groups {
    private static final class Visit {
      final Rule rule;
      final int number;
      final Iterator<Reference> rest;
      int lowest;
      boolean open = true;

      Visit(Rule rule, int number) {
        this.rule = rule;
        this.number = number;
        rest = rule.body.references().iterator();
        lowest = number;
      }
    }

    final List<List<Rule>> found = new ArrayList<>();
    private final Map<Rule, Visit> visits = new HashMap<>();
    private final Deque<Visit> path = new ArrayDeque<>();
    private final Deque<Visit> ungrouped = new ArrayDeque<>();

    Groups(List<Rule> rules) {
      for (Rule rule : rules) {
        if (!visits.containsKey(rule)) {
          enter(rule);
        }
        while (!path.isEmpty()) {
          advance(path.element());
        }
      }
    }

    private void enter(Rule rule) {
      Visit visit = new Visit(rule, visits.size());
      visits.put(rule, visit);
      path.push(visit);
      ungrouped.push(visit);
    }

    private void advance(Visit visit) {
      if (visit.rest.hasNext()) {
        Rule used = visit.rest.next().rule();
        Visit seen = visits.get(used);
        if (seen == null) {
          enter(used);
        } else if (seen.open) {
          visit.lowest = Math.min(visit.lowest, seen.number);
        }
        return;
      }
      path.pop();
      if (visit.lowest < visit.number) {
        path.element().lowest = Math.min(path.element().lowest, visit.lowest);
        return;
      }
      List<Rule> group = new ArrayList<>();
      while (visit.open) {
        Visit member = ungrouped.pop();
        member.open = false;
        group.add(member.rule);
      }
      found.add(group);
    }
  }
}
