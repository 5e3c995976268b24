package org.wilco.scoring;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.wilco.scoring.WordAlignment.Kind;
import org.wilco.scoring.WordAlignment.Pair;

/**
 * NIST's matched-pairs sentence-segment word error test (MAPSSWE) of two runs on the same speech.
 * Sentences are cut wherever both runs have two words in a row right, so that the errors in one
 * segment have little to do with those in the next.
 *
 * @param z the mean difference in errors a segment over its standard error; below zero if the first
 *     run is better
 * @param p the chance of so large a difference, either way, between runs that are equally good
 */
record MatchedPairs(int segments, int errors, int otherErrors, double z, double p) {
  static MatchedPairs of(List<Trial> run, List<Trial> other) {
    List<int[]> segments = new ArrayList<>();
    for (int i = 0; i < run.size(); i++) {
      WordAlignment first = run.get(i).alignment();
      WordAlignment second = other.get(i).alignment();
      if (first != null && second != null) {
        cut(errorsByPlace(first), errorsByPlace(second), segments);
      }
    }
    int count = segments.size();
    int errors = segments.stream().mapToInt(segment -> segment[0]).sum();
    int otherErrors = segments.stream().mapToInt(segment -> segment[1]).sum();
    double mean = (double) (errors - otherErrors) / count;
    double squares = segments.stream().mapToDouble(s -> Math.pow(s[0] - s[1] - mean, 2)).sum();
    double z = squares > 0 ? mean / Math.sqrt(squares / (count - 1) / count) : 0;
    // With the same difference in every segment there is no spread, and only the signs can speak.
    double p =
        squares > 0 || errors == otherErrors
            ? Erf.erfc(Math.abs(z) / Math.sqrt(2))
            : Math.pow(0.5, count - 1);
    return new MatchedPairs(count, errors, otherErrors, z, p);
  }

  /** Odd places are the words said, and even places the gaps around them. */
  private static int[] errorsByPlace(WordAlignment alignment) {
    int[] errors = new int[2 * alignment.counts().words() + 1];
    int gap = 0;
    for (Pair pair : alignment.pairs()) {
      if (pair.kind() == Kind.INSERTION) {
        errors[gap]++;
      } else {
        errors[gap + 1] = pair.kind() == Kind.CORRECT ? 0 : 1;
        gap += 2;
      }
    }
    return errors;
  }

  private static void cut(int[] first, int[] second, List<int[]> segments) {
    int[] open = new int[2];
    int rightWords = 2;
    for (int place = 0; place < first.length; place++) {
      if (first[place] + second[place] == 0) {
        rightWords += place % 2;
        continue;
      }
      if (rightWords >= 2) {
        open = new int[2];
        segments.add(open);
      }
      rightWords = 0;
      open[0] += first[place];
      open[1] += second[place];
    }
  }
}
