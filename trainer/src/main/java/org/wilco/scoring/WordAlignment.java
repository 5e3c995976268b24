package org.wilco.scoring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wilco.io.InputException;

/**
 * Recognized words laid beside the words said, at the least cost. The costs and the choice among
 * equal alignments are those of NIST's sclite, so the counts are too.
 */
record WordAlignment(List<Pair> pairs) {
  private static final int SUBSTITUTION_COST = 4;
  private static final int GAP_COST = 3;
  private static final int MAX_WORDS = 10_000;
  private static final Kind[] KINDS = Kind.values();

  enum Kind {
    CORRECT,
    SUBSTITUTION,
    DELETION,
    INSERTION
  }

  /** The missing side of a deletion or an insertion is empty. */
  record Pair(Kind kind, String said, String heard) {}

  static WordAlignment of(List<String> said, List<String> heard) {
    if (said.size() > MAX_WORDS || heard.size() > MAX_WORDS) {
      throw new InputException(
          "an entry is over the limit of " + MAX_WORDS + " words for scoring; give it as segments");
    }
    byte[][] steps = bestSteps(said, heard);
    List<Pair> pairs = new ArrayList<>();
    for (int i = said.size(), j = heard.size(); i > 0 || j > 0; ) {
      Kind kind = i == 0 ? Kind.INSERTION : j == 0 ? Kind.DELETION : KINDS[steps[i - 1][j - 1]];
      String left = kind == Kind.INSERTION ? "" : said.get(--i);
      String right = kind == Kind.DELETION ? "" : heard.get(--j);
      pairs.add(new Pair(kind, left, right));
    }
    Collections.reverse(pairs);
    return new WordAlignment(pairs);
  }

  /** The last step of the best alignment that ends with words {@code [i]} and {@code [j]}. */
  private static byte[][] bestSteps(List<String> said, List<String> heard) {
    byte[][] steps = new byte[said.size()][heard.size()];
    int[] costs = new int[heard.size() + 1];
    for (int j = 0; j < costs.length; j++) {
      costs[j] = j * GAP_COST;
    }
    for (int i = 0; i < said.size(); i++) {
      int diagonal = costs[0];
      costs[0] += GAP_COST;
      for (int j = 0; j < heard.size(); j++) {
        boolean same = said.get(i).equals(heard.get(j));
        int paired = diagonal + (same ? 0 : SUBSTITUTION_COST);
        int deleted = costs[j + 1] + GAP_COST;
        int inserted = costs[j] + GAP_COST;
        Kind kind = deleted < inserted ? Kind.DELETION : Kind.INSERTION;
        if (paired <= deleted && paired <= inserted) {
          kind = same ? Kind.CORRECT : Kind.SUBSTITUTION;
        }
        steps[i][j] = (byte) kind.ordinal();
        diagonal = costs[j + 1];
        costs[j + 1] = Math.min(paired, Math.min(deleted, inserted));
      }
    }
    return steps;
  }

  WordCounts counts() {
    int[] counts = new int[KINDS.length];
    pairs.forEach(pair -> counts[pair.kind.ordinal()]++);
    boolean right = counts[0] == pairs.size();
    return new WordCounts(1, right ? 0 : 1, counts[0], counts[1], counts[2], counts[3]);
  }
}
