package org.wilco.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wilco.io.Spelling;
import org.wilco.language.Bigram.Word;

/**
 * Interpolated Kneser-Ney smoothing. Each pair seen gives up a fixed discount, which is shared out
 * among all words by the number of different words that each was seen after.
 */
final class KneserNey {
  private static final double LEAST_DISCOUNT = 0.1;
  private static final double MOST_DISCOUNT = 0.9;

  /** How often each word was followed by each other. */
  private final Map<String, Map<String, Integer>> counts = new HashMap<>();

  private final Map<String, Integer> predecessors = new HashMap<>();
  private int pairs;

  private KneserNey() {}

  static Bigram estimate(List<List<String>> sentences) {
    if (sentences.isEmpty()) {
      throw new IllegalArgumentException("a language model needs at least one sentence");
    }
    KneserNey estimator = new KneserNey();
    for (List<String> sentence : sentences) {
      String before = Bigram.START;
      for (String written : sentence) {
        String word = Spelling.fold(written);
        estimator.count(before, word);
        before = word;
      }
      estimator.count(before, Bigram.END);
    }
    return estimator.model();
  }

  private void count(String before, String word) {
    if (counts.computeIfAbsent(before, unused -> new HashMap<>()).merge(word, 1, Integer::sum)
        == 1) {
      predecessors.merge(word, 1, Integer::sum);
      pairs++;
    }
  }

  private Bigram model() {
    double discount = discount();
    SortedMap<String, Word> words = new TreeMap<>();
    words.put(Bigram.END, new Word(Math.log10(continuation(Bigram.END)), 0));
    counts.forEach(
        (before, successors) -> {
          double total = successors.values().stream().mapToLong(count -> count).sum();
          double freed = discount * successors.size() / total;
          double alone = Math.max(Bigram.NEVER, Math.log10(continuation(before)));
          Word entry = new Word(alone, Math.log10(freed));
          successors.forEach(
              (word, count) -> {
                double probability = (count - discount) / total + freed * continuation(word);
                entry.successors().put(word, Math.log10(probability));
              });
          words.put(before, entry);
        });
    return new Bigram(words);
  }

  private double continuation(String word) {
    return (double) predecessors.getOrDefault(word, 0) / pairs;
  }

  /** Ney's estimate from the pairs seen once and twice, kept in bounds for very short lists. */
  private double discount() {
    double once = 0;
    double twice = 0;
    for (Map<String, Integer> successors : counts.values()) {
      for (int count : successors.values()) {
        once += count == 1 ? 1 : 0;
        twice += count == 2 ? 1 : 0;
      }
    }
    return Math.max(LEAST_DISCOUNT, Math.min(MOST_DISCOUNT, once / Math.max(1, once + 2 * twice)));
  }
}
