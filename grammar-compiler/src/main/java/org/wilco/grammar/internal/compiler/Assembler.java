package org.wilco.grammar.internal.compiler;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Expr.Repeat;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;

/**
 * Builds the automaton of an expression, with empty arcs and all.
 *
 * <p>An expression is laid between two given states, and adds no arc into the first or out of the
 * second. Loops get states of their own, so nothing leaks between alternatives. A rule is laid once
 * for each state at which it must end, and that alone turns right recursion into a loop.
 *
 * <p>Costs make the choices at every point sum to one: alternatives by their weights, the counts of
 * a bounded repetition equally, and going round a loop again by a half, unless the author gave a
 * repetition its probability.
 */
public final class Assembler {
  /** A repetition's probability of 0 or 1 forbids nothing, and so is kept this far from them. */
  private static final double LEAST_PROBABILITY = 1e-4;

  private record Copy(Rule rule, int end) {}

  /**
   * A rule still to be laid. Under left recursion, {@code ends} has the end of each in the group.
   */
  private record Task(Rule rule, int begin, int end, Map<Rule, Integer> ends) {}

  private final Automaton.Builder automaton = Automaton.builder();
  private final Symbols symbols;
  private final Recursion recursion;
  private final Map<Copy, Integer> beginnings = new HashMap<>();
  private final Queue<Task> tasks = new ArrayDeque<>();
  private Map<Rule, Integer> leftEnds = Map.of();
  private int leftBegin;
  private boolean weighted;

  public Assembler(Symbols symbols, Recursion recursion) {
    this.symbols = symbols;
    this.recursion = recursion;
  }

  /** {@code bodies} gives the expression to lay for a rule. */
  public Automaton assemble(Expr sentence, Function<Rule, Expr> bodies) {
    int start = automaton.addState();
    int end = automaton.addState();
    automaton.setFinal(end, 0);
    lay(sentence, start, end, 0);
    Map<Rule, Expr> known = new HashMap<>();
    while (!tasks.isEmpty()) {
      Task task = tasks.remove();
      leftEnds = task.ends;
      leftBegin = task.begin;
      lay(known.computeIfAbsent(task.rule, bodies), task.begin, task.end, 0);
    }
    return automaton.build();
  }

  /** Whether the author wrote a weight in anything that was laid. */
  boolean sawWeights() {
    return weighted;
  }

  private void lay(Expr expr, int from, int to, double cost) {
    if (expr instanceof Expr.Word word) {
      automaton.addArc(from, to, symbols.token(word.text()), cost);
    } else if (expr instanceof Expr.Tag tag) {
      automaton.addArc(from, to, symbols.tag(tag.text()), cost);
    } else if (expr instanceof Expr.Slot slot) {
      automaton.addArc(from, to, symbols.slot(slot.name()), cost);
    } else if (expr instanceof Expr.Sequence sequence) {
      laySequence(sequence.items(), from, to, cost);
    } else if (expr instanceof Expr.Choice choice) {
      layChoice(choice, from, to, cost);
    } else if (expr instanceof Repeat repeat) {
      layRepeat(repeat, from, to, cost);
    } else if (expr instanceof Expr.Reference reference) {
      layRule(reference.rule(), from, to, cost);
    } else {
      automaton.addArc(from, to, Symbols.GARBAGE, cost);
    }
  }

  private void laySequence(List<Expr> items, int from, int to, double cost) {
    if (items.isEmpty()) {
      join(from, to, cost);
    }
    int at = from;
    for (int i = 0; i < items.size(); i++) {
      int next = i == items.size() - 1 ? to : automaton.addState();
      lay(items.get(i), at, next, i == 0 ? cost : 0);
      at = next;
    }
  }

  private void layChoice(Expr.Choice choice, int from, int to, double cost) {
    weighted |= choice.weighted();
    double total = 0;
    for (Alternative alternative : choice.alternatives()) {
      total += alternative.weight();
    }
    for (Alternative alternative : choice.alternatives()) {
      if (alternative.weight() > 0) {
        lay(alternative.expr(), from, to, cost + Math.log(total) - Math.log(alternative.weight()));
      }
    }
  }

  private void layRepeat(Repeat repeat, int from, int to, double cost) {
    boolean loops = repeat.max() == Repeat.UNBOUNDED;
    int copies = loops ? Math.max(1, repeat.min()) : repeat.max();
    int at = from;
    double owed = cost;
    for (int done = 0; done < copies; done++) {
      if (done >= repeat.min()) {
        double again = again(repeat, 1 - 1.0 / (copies - done + 1));
        join(at, to, owed - Math.log(1 - again));
        owed -= Math.log(again);
      }
      int next = done == copies - 1 ? to : automaton.addState();
      if (loops && done == copies - 1) {
        layLoop(repeat, at, next, owed);
      } else {
        lay(repeat.body(), at, next, owed);
      }
      at = next;
      owed = 0;
    }
  }

  private double again(Repeat repeat, double usual) {
    if (repeat.again() == Repeat.EVEN) {
      return usual;
    }
    weighted = true;
    return Math.max(LEAST_PROBABILITY, Math.min(1 - LEAST_PROBABILITY, repeat.again()));
  }

  private void layLoop(Repeat repeat, int from, int to, double cost) {
    int begin = automaton.addState();
    int end = automaton.addState();
    join(from, begin, cost);
    lay(repeat.body(), begin, end, 0);
    double again = again(repeat, 0.5);
    join(end, begin, -Math.log(again));
    join(end, to, -Math.log(1 - again));
  }

  private void layRule(Rule rule, int from, int to, double cost) {
    Integer leftEnd = leftEnds.get(rule);
    if (leftEnd == null) {
      join(from, beginning(rule, to), cost);
    } else if (leftEnds.size() == 1 && leftEnd == to) {
      join(from, leftBegin, cost);
    } else {
      join(leftEnd, to, cost);
    }
  }

  private int beginning(Rule rule, int end) {
    Copy copy = new Copy(rule, end);
    Integer known = beginnings.get(copy);
    if (known != null) {
      return known;
    }
    int begin = automaton.addState();
    beginnings.put(copy, begin);
    List<Rule> group = recursion.leftGroup(rule);
    if (group.isEmpty()) {
      tasks.add(new Task(rule, begin, end, Map.of()));
    }
    Map<Rule, Integer> ends = new HashMap<>();
    for (Rule member : group) {
      int memberEnd = automaton.addState();
      ends.put(member, memberEnd);
      tasks.add(new Task(member, begin, memberEnd, ends));
      if (member == rule) {
        join(memberEnd, end, 0);
      }
    }
    return begin;
  }

  private void join(int from, int to, double cost) {
    automaton.addArc(from, to, Automaton.EMPTY, cost);
  }
}
