package org.wilco.grammar.internal.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.wilco.grammar.internal.rules.Expr.Reference;

/**
 * Sorts rules into groups that lead to each other, each group after those it uses. It is Tarjan's
 * algorithm, with a stack of its own for long chains of rules.
 */
final class RuleGroups {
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

  RuleGroups(List<Rule> rules) {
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
