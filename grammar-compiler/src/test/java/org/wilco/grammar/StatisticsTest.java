package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Counts, perplexities and samples, against cases worked by hand. */
class StatisticsTest {
  private static final String DIGIT = "(0+1+2+3+4+5+6+7+8+9)";

  @Test
  void threeDigitsAreAThousandSentencesOfPerplexityTen() {
    Statistics statistics = Statistics.of(Grammar.of(DIGIT + "^3"));
    assertEquals(Optional.of(BigDecimal.valueOf(1000)), statistics.sentences());
    assertEquals(10, statistics.perplexity(), 1e-4);
    assertEquals(new Statistics.Size(4, 30), statistics.after());
  }

  @Test
  void aSentenceWithTwoPathsCountsOnce() {
    assertEquals(
        Optional.of(BigDecimal.valueOf(3)), Statistics.of(Grammar.of("[a].[a]")).sentences());
  }

  @Test
  void aLoopAddsTheChoiceOfGoingOnToEachWord() {
    Statistics statistics = Statistics.of(Grammar.of(DIGIT + "^1.."));
    assertTrue(statistics.sentences().isEmpty());
    assertEquals(20, statistics.perplexity(), 1e-3);
  }

  @Test
  void samplesFollowTheWeightsAndTheSeed() {
    Grammar grammar = Grammar.of("/3/ go." + DIGIT + " + stop");
    assertEquals(1000, Collections.frequency(sample(grammar, 1), "stop"), 100);
    assertEquals(sample(grammar, 1), sample(grammar, 1));
    assertNotEquals(sample(grammar, 1), sample(grammar, 2));
  }

  @Test
  void aCoverNeedsNoMoreSentencesThanTheWidestChoice() {
    List<String> sentences = new ArrayList<>();
    new Generator(Grammar.of("(left + right) . " + DIGIT + "^3 . [now]")).cover(sentences::add);
    assertEquals(10, sentences.size());
  }

  private static List<String> sample(Grammar grammar, long seed) {
    List<String> sentences = new ArrayList<>();
    new Generator(grammar).sample(4000, seed, sentences::add);
    return sentences;
  }
}
