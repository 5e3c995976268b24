package org.wilco.language;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.WordGraph;

/** An immutable back-off bigram language model. Its words are in lower case. */
public final class Bigram {
  static final String START = "<s>";
  static final String END = "</s>";

  /** ARPA's way of writing the logarithm of zero. */
  static final double NEVER = -99;

  /**
   * A word, in base-10 logarithms.
   *
   * @param probability that of the word with no regard to the one before
   * @param backOff the weight of words that {@code successors} does not list
   */
  record Word(double probability, double backOff, SortedMap<String, Double> successors) {
    Word(double probability, double backOff) {
      this(probability, backOff, new TreeMap<>());
    }
  }

  private static final Word UNLISTED = new Word(NEVER, 0);

  private final SortedMap<String, Word> words;

  Bigram(SortedMap<String, Word> words) {
    this.words = Collections.unmodifiableSortedMap(words);
  }

  /** Reads an ARPA file, which may be gzipped. Of a higher order, the first two are taken. */
  public static Bigram read(Path arpa) {
    return Arpa.read(arpa);
  }

  /** Estimates a model from sentences of words, with interpolated Kneser-Ney smoothing. */
  public static Bigram estimate(List<List<String>> sentences) {
    return KneserNey.estimate(sentences);
  }

  public String toArpa() {
    return Arpa.write(words);
  }

  /** The words that can be recognized: no sentence marks, and no symbol for the unknown word. */
  public List<String> vocabulary() {
    return words.keySet().stream().filter(word -> !isMark(word)).toList();
  }

  /** The perplexity of sentences, with their ends and without the words that the model lacks. */
  public double perplexity(List<List<String>> sentences) {
    double sum = 0;
    long count = 0;
    for (List<String> sentence : sentences) {
      String before = START;
      for (int i = 0; i <= sentence.size(); i++) {
        String word = i < sentence.size() ? Spelling.fold(sentence.get(i)) : END;
        if (words.containsKey(word)) {
          sum += logProbability(before, word);
          count++;
        }
        before = word;
      }
    }
    return count == 0 ? Double.POSITIVE_INFINITY : Math.pow(10, -sum / count);
  }

  double logProbability(String before, String word) {
    Word history = words.getOrDefault(before, UNLISTED);
    Double listed = history.successors.get(word);
    return listed != null
        ? listed
        : history.backOff + words.getOrDefault(word, UNLISTED).probability;
  }

  /**
   * The model as a tree lexicon with look-ahead. After each word stands a small tree of the words
   * listed to follow it, and an empty back-off arc leads to the one tree of all words. Words that
   * the lexicon cannot say are left out.
   */
  public PhoneNetwork network(Lexicon lexicon) {
    WordGraph graph = new WordGraph();
    int start = graph.addState();
    int backOff = graph.addState();
    Map<String, Integer> after = new HashMap<>();
    for (String word : vocabulary()) {
      if (lexicon.lookUp(word).origin() != Lexicon.Origin.NONE) {
        after.put(word, graph.addState());
      }
    }
    if (after.isEmpty()) {
      throw new InputException("the language model has no word with a pronunciation");
    }
    words.forEach(
        (word, entry) -> {
          Integer state = after.get(word);
          if (state != null) {
            addWord(graph, backOff, state, word, entry.probability);
            addHistory(graph, word, state, backOff, after);
          }
        });
    addHistory(graph, START, start, backOff, after);
    return graph.network(lexicon);
  }

  private void addHistory(
      WordGraph graph, String before, int state, int backOff, Map<String, Integer> after) {
    Word history = words.getOrDefault(before, UNLISTED);
    history.successors.forEach(
        (word, probability) -> {
          Integer next = after.get(word);
          if (next != null) {
            addWord(graph, state, next, word, probability);
          }
        });
    if (history.backOff > NEVER) {
      graph.addEmptyArc(state, backOff, cost(history.backOff));
    }
    graph.setFinal(state, words.containsKey(END) ? cost(logProbability(before, END)) : 0);
  }

  private static void addWord(WordGraph graph, int from, int to, String word, double probability) {
    if (probability > NEVER) {
      graph.addWord(from, to, word, cost(probability));
    }
  }

  private static float cost(double log10) {
    return (float) (-log10 * Math.log(10));
  }

  /** Toolkits write sentence ends, unknown words and noises in brackets or between plus signs. */
  static boolean isMark(String word) {
    return word.startsWith("<") || word.startsWith("[") || word.startsWith("++");
  }
}
