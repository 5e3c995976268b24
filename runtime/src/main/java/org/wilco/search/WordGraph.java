package org.wilco.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The best path through an utterance and its close rivals. Nodes are moments, numbered in order of
 * time from 0, the start, to the last, the end. Scores are natural logarithms.
 */
public final class WordGraph {
  /** A word, or a stretch of silence or noise. */
  public static final class Arc {
    private final int from;
    private final int to;
    private final @Nullable String word;
    private final double acoustic;
    private final double language;
    private final Trace phones;

    Arc(int from, int to, @Nullable String word, double acoustic, double language, Trace phones) {
      this.from = from;
      this.to = to;
      this.word = word;
      this.acoustic = acoustic;
      this.language = language;
      this.phones = phones;
    }

    Arc between(int newFrom, int newTo) {
      return new Arc(newFrom, newTo, word, acoustic, language, phones);
    }

    public int from() {
      return from;
    }

    public int to() {
      return to;
    }

    /** Null for a filler. A stretch of unknown speech has its word on its first phone. */
    public @Nullable String word() {
      return word;
    }

    public double acoustic() {
      return acoustic;
    }

    /** The grammar's score with the language weight and the penalties applied. */
    public double language() {
      return language;
    }

    public double score() {
      return acoustic + language;
    }

    public List<Segment> phones() {
      List<Segment> segments = new ArrayList<>();
      for (Trace trace = phones; trace != null; trace = trace.rest()) {
        segments.add(trace.first());
      }
      return segments;
    }
  }

  /** One way from the start to the end. */
  public record Path(List<Arc> arcs) {
    public List<String> words() {
      return arcs.stream().map(Arc::word).filter(Objects::nonNull).toList();
    }

    public double score() {
      return arcs.stream().mapToDouble(Arc::score).sum();
    }

    public List<Segment> phones() {
      return arcs.stream().flatMap(arc -> arc.phones().stream()).toList();
    }
  }

  private final int[] frames;
  private final List<Arc> arcs;
  private final boolean finished;

  WordGraph(int[] frames, List<Arc> arcs, boolean finished) {
    this.frames = frames;
    this.arcs = arcs.stream().sorted(Comparator.comparingInt(Arc::from)).toList();
    this.finished = finished;
  }

  public int nodeCount() {
    return frames.length;
  }

  /** The number of frames before a node. */
  public int frame(int node) {
    return frames[node];
  }

  /** In the order of the nodes that they leave. */
  public List<Arc> arcs() {
    return arcs;
  }

  /** Whether the paths are whole sentences. If not, there is one, as far as the search came. */
  public boolean isFinished() {
    return finished;
  }

  /** Up to {@code count} paths with different words, best first. There is always one. */
  public List<Path> best(int count) {
    return new BestPaths(this).find(count);
  }

  /** For each arc, the share of all paths through it, with scores multiplied by {@code scale}. */
  public double[] posteriors(double scale) {
    double[] before = new double[frames.length];
    double[] after = new double[frames.length];
    Arrays.fill(before, 1, frames.length, Double.NEGATIVE_INFINITY);
    Arrays.fill(after, 0, frames.length - 1, Double.NEGATIVE_INFINITY);
    for (Arc arc : arcs) {
      before[arc.to] = logSum(before[arc.to], before[arc.from] + scale * arc.score());
    }
    double[] posteriors = new double[arcs.size()];
    for (int i = arcs.size() - 1; i >= 0; i--) {
      Arc arc = arcs.get(i);
      double onward = scale * arc.score() + after[arc.to];
      after[arc.from] = logSum(after[arc.from], onward);
      posteriors[i] = Math.exp(before[arc.from] + onward - before[frames.length - 1]);
    }
    return posteriors;
  }

  private static double logSum(double a, double b) {
    return Math.max(a, b) + Math.log(1 + Math.exp(-Math.abs(a - b)));
  }
}
