package org.wilco.training;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the contexts of one state of one phone into clusters that sound alike, by questions about
 * their neighbours (Young, Odell and Woodland). Contexts that were never seen answer them too.
 */
final class DecisionTree {
  /** A context, and the row of its {@link Moments}. */
  record Seen(Triphone context, double[] moments) {}

  /**
   * How far trees grow.
   *
   * @param leastFrames each cluster keeps this many frames
   * @param leastGain each question adds this much to the frames' log likelihood
   */
  record Limits(double leastFrames, double leastGain) {}

  private record Split(Predicate<Triphone> question, DecisionTree yes, DecisionTree no) {}

  private static final double LEAST_VARIANCE = 1e-2;

  private final @Nullable Split split;

  DecisionTree(List<Seen> seen, List<Predicate<Triphone>> questions, Limits limits) {
    Predicate<Triphone> best = seen.size() < 2 ? null : bestQuestion(seen, questions, limits);
    if (best == null) {
      split = null;
      return;
    }
    Map<Boolean, List<Seen>> sides = sides(seen, best);
    split =
        new Split(
            best,
            new DecisionTree(sides.getOrDefault(true, List.of()), questions, limits),
            new DecisionTree(sides.getOrDefault(false, List.of()), questions, limits));
  }

  /** Of equal questions, the first. */
  private static @Nullable Predicate<Triphone> bestQuestion(
      List<Seen> seen, List<Predicate<Triphone>> questions, Limits limits) {
    int length = seen.get(0).moments.length;
    double toBeat = logLikelihood(pool(seen, length)) + limits.leastGain;
    Predicate<Triphone> best = null;
    for (Predicate<Triphone> question : questions) {
      double total = 0;
      for (List<Seen> side : sides(seen, question).values()) {
        Moments pooled = pool(side, length);
        boolean enough = !side.isEmpty() && pooled.count() >= limits.leastFrames;
        total += enough ? logLikelihood(pooled) : Double.NEGATIVE_INFINITY;
      }
      if (total > toBeat) {
        toBeat = total;
        best = question;
      }
    }
    return best;
  }

  private static Map<Boolean, List<Seen>> sides(List<Seen> seen, Predicate<Triphone> question) {
    return seen.stream().collect(Collectors.partitioningBy(one -> question.test(one.context)));
  }

  private static Moments pool(Collection<Seen> seen, int length) {
    double[] row = new double[length];
    seen.forEach(one -> Sums.add(one.moments, row));
    return new Moments(row);
  }

  /** That of frames under their own Gaussian, less a term that no split changes. */
  static double logLikelihood(Moments moments) {
    double logDeterminant = 0;
    for (int d = 0; d < moments.width(); d++) {
      logDeterminant += Math.log(Math.max(LEAST_VARIANCE, moments.variance(d)));
    }
    return -0.5 * moments.count() * logDeterminant;
  }

  boolean isLeaf() {
    return split == null;
  }

  /** The leaf that stands for the cluster of a context. */
  DecisionTree leaf(Triphone context) {
    if (split == null) {
      return this;
    }
    return (split.question.test(context) ? split.yes : split.no).leaf(context);
  }
}
