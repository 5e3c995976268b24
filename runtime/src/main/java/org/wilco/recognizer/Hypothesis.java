package org.wilco.recognizer;

import java.util.List;
import java.util.stream.Collectors;
import org.wilco.search.WordGraph;

/**
 * One reading of an utterance. Its words leave out silence and noise.
 *
 * @param score the natural log score of its path
 * @param posterior its share of the probability among the word graph's best sentences
 * @param fit its log likelihood less the free phone loop's, per frame of speech
 * @param inGrammar from 0 to 1: that the speech is a sentence much like this, rivals aside
 * @param confidence from 0 to 1: that this is what was said
 */
public record Hypothesis(
    List<Word> words,
    double score,
    double posterior,
    double fit,
    double inGrammar,
    double confidence,
    WordGraph.Path path) {
  public Hypothesis {
    words = List.copyOf(words);
  }

  /** The same reading with another score. Its posterior and confidence stay as they are. */
  public Hypothesis withScore(double changed) {
    return new Hypothesis(words, changed, posterior, fit, inGrammar, confidence, path);
  }

  /** The words alone. */
  public List<String> tokens() {
    return words.stream().map(Word::word).toList();
  }

  public String text() {
    return words.stream().map(Word::word).collect(Collectors.joining(" "));
  }
}
