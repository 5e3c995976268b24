package org.wilco.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wilco.search.WordGraph.Arc;

/**
 * Builds the word graph from the trail, backwards. A node was entered from the best exit before it,
 * but could as well have been from any other that leads to it at that time; those are the
 * alternatives. The exits between words become the graph's nodes.
 */
final class Traceback {
  /** After this many phones only best paths are followed, which bounds the work. */
  private static final int MAX_STEPS = 30_000;

  /** More than a score loses by being a float. */
  private static final float ROUNDING = 1;

  private static final int END = Integer.MAX_VALUE;

  /** The end of a word, traced back to some phone. {@code to} is the exit that ends the word. */
  private record Tail(int to, int word, double acoustic, double language, @Nullable Trace phones) {}

  private final SearchGraph graph;
  private final Exits exits;
  private final float beam;

  /** For exits between words that are still to be traced, the best score from there to the end. */
  private final TreeMap<Integer, Double> pending = new TreeMap<>();

  /** The best arc for each pair of exits and word. Their ends are still indices of exits. */
  private final Map<List<Integer>, Arc> arcs = new LinkedHashMap<>();

  private double floor;
  private int steps;

  Traceback(SearchGraph graph, Exits exits, float beam) {
    this.graph = graph;
    this.exits = exits;
    this.beam = beam;
  }

  /** The paths to the exits from {@code first} on, which end sentences. */
  WordGraph finished(int first) {
    floor = Double.NEGATIVE_INFINITY;
    for (int exit = first; exit < exits.count(); exit++) {
      floor = Math.max(floor, exits.score(exit) - next(exit).finalCost - beam);
    }
    for (int exit = first; exit < exits.count(); exit++) {
      if (exits.score(exit) - next(exit).finalCost >= floor) {
        trace(exit, new Tail(END, -1, 0, -next(exit).finalCost, null), 0);
      }
    }
    return complete(true, exits.end(first));
  }

  /** The path to the best of the latest exits that end words. */
  WordGraph unfinished() {
    int best = Exits.START;
    for (int exit = exits.count() - 1; exits.end(exit) >= exits.end(best) && exit > 0; exit--) {
      boolean better = best == Exits.START || exits.score(exit) > exits.score(best);
      best = better && exits.node(exit).unit.endsWord() ? exit : best;
    }
    floor = Double.POSITIVE_INFINITY;
    if (best != Exits.START) {
      trace(best, new Tail(END, -1, 0, 0, null), 0);
    }
    return complete(false, exits.end(best));
  }

  private WordGraph complete(boolean finished, int frames) {
    Map<Integer, Integer> fromEnd = new HashMap<>(Map.of(END, 0));
    while (!pending.isEmpty()) {
      Map.Entry<Integer, Double> latest = pending.pollLastEntry();
      fromEnd.put(latest.getKey(), fromEnd.size());
      if (latest.getKey() != Exits.START) {
        trace(latest.getKey(), new Tail(latest.getKey(), -1, 0, 0, null), latest.getValue());
      }
    }
    int last = fromEnd.size() - 1;
    int[] times = new int[last + 1];
    Arrays.fill(times, frames);
    List<Arc> numbered = new ArrayList<>();
    for (Arc arc : arcs.values()) {
      int from = last - fromEnd.getOrDefault(arc.from(), 0);
      times[from] = exits.end(arc.from());
      numbered.add(arc.between(from, last - fromEnd.getOrDefault(arc.to(), 0)));
    }
    return new WordGraph(times, numbered, finished);
  }

  /**
   * Follows every way into the node of {@code exit}. {@code after} is the score beyond the word.
   */
  private void trace(int exit, Tail tail, double after) {
    steps++;
    Node node = exits.node(exit);
    int origin = exits.origin(exit);
    double entry = exits.score(origin) - next(origin).costOf(node);
    double acoustic = exits.score(exit) - entry;
    Unit unit = node.unit;
    Segment segment =
        new Segment(unit.phone(), unit.hmm(), exits.end(origin), exits.end(exit), acoustic);
    Trace phones = new Trace(segment, tail.phones);
    int word = Math.max(tail.word, unit.word());
    double ahead = acoustic + tail.acoustic + tail.language + after;

    boolean alone = steps > MAX_STEPS || floor == Double.POSITIVE_INFINITY;
    for (int before = alone ? origin : exits.firstBeside(origin);
        before < (alone ? origin + 1 : exits.count()) && exits.end(before) == exits.end(origin);
        before++) {
      if (before != origin && exits.score(before) + ahead < floor) {
        continue;
      }
      // A path beside may reach this node only by a step that it could not afford in the search.
      graph.link(next(before), (float) (exits.score(before) + ahead - floor), -ROUNDING);
      float cost = next(before).costOf(node);
      if (before == origin || exits.score(before) - cost + ahead >= floor) {
        Tail longer =
            new Tail(tail.to, word, tail.acoustic + acoustic, tail.language - cost, phones);
        if (unit.beginsWord()) {
          addArc(before, longer, phones, repeats(before, unit), after);
        } else {
          trace(before, longer, after);
        }
      }
    }
  }

  /** Whether a phone of unknown speech goes on with the stretch that {@code before} is in. */
  private boolean repeats(int before, Unit unit) {
    return unit.next().place.repeated() >= 0 && next(before) == unit.next();
  }

  private void addArc(int from, Tail word, Trace phones, boolean repeats, double after) {
    String text = word.word < 0 || repeats ? null : graph.word(word.word);
    Arc arc = new Arc(from, word.to, text, word.acoustic, word.language, phones);
    arcs.merge(List.of(from, word.to, word.word), arc, (a, b) -> a.score() >= b.score() ? a : b);
    pending.merge(from, arc.score() + after, Math::max);
  }

  private Junction next(int exit) {
    return exit == Exits.START ? graph.start() : exits.node(exit).unit.next();
  }
}
