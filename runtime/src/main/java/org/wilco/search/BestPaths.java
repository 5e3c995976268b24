package org.wilco.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

/** N-best by A* search over a word graph, with the exact score to the end as its estimate. */
final class BestPaths {
  /**
   * The beginning of a path.
   *
   * @param words a number that stands for its sequence of words
   * @param bound its score if it ends in the best way
   */
  private record Prefix(
      int node,
      int words,
      double score,
      double bound,
      @Nullable Arc arc,
      @Nullable Prefix before) {}

  private final List<Arc> arcs;
  private final int end;

  /** Arcs of node {@code n} are {@code firstArc[n]} up to {@code firstArc[n + 1]}. */
  private final int[] firstArc;

  private final double[] toEnd;
  private final Map<List<Object>, Integer> sequences = new HashMap<>();

  BestPaths(WordGraph graph) {
    arcs = graph.arcs();
    end = graph.nodeCount() - 1;
    firstArc = new int[end + 2];
    toEnd = new double[end + 1];
    Arrays.fill(firstArc, arcs.size());
    Arrays.fill(toEnd, 0, end, Double.NEGATIVE_INFINITY);
    for (int i = arcs.size() - 1; i >= 0; i--) {
      Arc arc = arcs.get(i);
      firstArc[arc.from()] = i;
      toEnd[arc.from()] = Math.max(toEnd[arc.from()], arc.score() + toEnd[arc.to()]);
    }
  }

  List<Path> find(int count) {
    List<Path> paths = new ArrayList<>();
    Set<Long> visited = new HashSet<>();
    // A node is on at most `count` of the best paths, which bounds the work when scores tie.
    int[] visits = new int[end + 1];
    PriorityQueue<Prefix> queue = new PriorityQueue<>((a, b) -> Double.compare(b.bound, a.bound));
    queue.add(new Prefix(0, 0, 0, toEnd[0], null, null));
    while (paths.size() < count && !queue.isEmpty()) {
      Prefix prefix = queue.remove();
      if (!visited.add((long) prefix.words << 32 | prefix.node) || visits[prefix.node]++ >= count) {
        continue;
      }
      if (prefix.node == end) {
        paths.add(path(prefix));
      }
      for (int i = firstArc[prefix.node]; i < firstArc[prefix.node + 1]; i++) {
        queue.add(extend(prefix, arcs.get(i)));
      }
    }
    return paths;
  }

  private Prefix extend(Prefix prefix, Arc arc) {
    String word = arc.word();
    int words =
        word == null
            ? prefix.words
            : sequences.computeIfAbsent(
                List.of(prefix.words, word), unused -> sequences.size() + 1);
    double score = prefix.score + arc.score();
    return new Prefix(arc.to(), words, score, score + toEnd[arc.to()], arc, prefix);
  }

  private static Path path(Prefix last) {
    List<Arc> path = new ArrayList<>();
    for (Prefix prefix = last; prefix != null && prefix.arc != null; prefix = prefix.before) {
      path.add(prefix.arc);
    }
    Collections.reverse(path);
    return new Path(List.copyOf(path));
  }
}
