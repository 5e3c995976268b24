package org.wilco.search;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The search's trail: each time that a path left a node, in order of time. */
final class Exits {
  /** The exit from which every path starts. It has no node. */
  static final int START = 0;

  private static final int KEPT = 1 << 17;

  private @Nullable Node[] nodes = new Node[1024];
  private int[] origins = new int[1024];
  private int[] ends = new int[1024];
  private double[] scores = new double[1024];
  private int count = 1;

  /** Also gives back the memory that an unusually long utterance took. */
  void clear() {
    count = 1;
    if (nodes.length > KEPT) {
      resize(KEPT);
    }
  }

  int count() {
    return count;
  }

  int add(Node node, int end, double score) {
    if (count == nodes.length) {
      resize(2 * count);
    }
    nodes[count] = node;
    origins[count] = node.exitOrigin;
    ends[count] = end;
    scores[count] = score;
    return count++;
  }

  private void resize(int capacity) {
    nodes = Arrays.copyOf(nodes, capacity);
    origins = Arrays.copyOf(origins, capacity);
    ends = Arrays.copyOf(ends, capacity);
    scores = Arrays.copyOf(scores, capacity);
  }

  Node node(int exit) {
    return Objects.requireNonNull(nodes[exit]);
  }

  /** The exit before this one on the best path to it. */
  int origin(int exit) {
    return origins[exit];
  }

  /** The number of frames before the exit. */
  int end(int exit) {
    return ends[exit];
  }

  /** The score of the best path from the start to the exit. */
  double score(int exit) {
    return scores[exit];
  }

  /** The first exit at the same time as {@code exit}. */
  int firstBeside(int exit) {
    int first = exit;
    while (first > 0 && ends[first - 1] == ends[exit]) {
      first--;
    }
    return first;
  }
}
