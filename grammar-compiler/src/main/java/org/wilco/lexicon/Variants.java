package org.wilco.lexicon;

import java.util.ArrayList;
import java.util.List;

/** Joins the ways of saying the parts of a word into the ways of saying all of it. */
final class Variants {
  /** No parts yet: one way, of no phones. */
  static final List<List<String>> START = List.of(List.of());

  private static final int MOST = 8;

  private Variants() {}

  /** Each head followed by each tail. If they are too many, those with the first tails are kept. */
  static List<List<String>> join(List<List<String>> heads, List<List<String>> tails) {
    List<List<String>> joined = new ArrayList<>();
    for (List<String> tail : tails) {
      for (List<String> head : heads) {
        List<String> both = new ArrayList<>(head);
        both.addAll(tail);
        if (joined.size() < MOST && !joined.contains(both)) {
          joined.add(List.copyOf(both));
        }
      }
    }
    return joined;
  }
}
