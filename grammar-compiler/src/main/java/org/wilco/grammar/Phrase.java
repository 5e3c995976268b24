package org.wilco.grammar;

import java.util.List;
import org.wilco.grammar.internal.rules.Words;

/**
 * One sentence of a grammar that is built in code. Its tags are emitted after its words, and its
 * probability is its share of all the weights.
 */
public record Phrase(List<String> words, List<String> tags, double weight) {
  public Phrase {
    words = List.copyOf(Words.split(String.join(" ", words)));
    tags = List.copyOf(tags);
    if (!(weight > 0 && weight <= Float.MAX_VALUE)) {
      throw new IllegalArgumentException("a phrase's weight must be positive, not " + weight);
    }
  }

  /** A phrase of weight 1, from words parted by spaces. */
  public static Phrase of(String words, String... tags) {
    return new Phrase(List.of(words), List.of(tags), 1);
  }
}
