package org.wilco.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;
import org.wilco.testing.Peer;

class BigramTest {
  private static final String TRIGRAM =
      """
      Made by some toolkit.
      \\data\\
      ngram 1=5
      ngram 2=1
      ngram 3=1

      \\1-grams:
      -99 <s> -0.5
      -0.6 </s>
      -1.0 <UNK>
      -0.4 TURN -0.2
      -0.7 LEFT
      \\2-grams:
      -0.1 TURN LEFT -0.3
      \\3-grams:
      -0.01 <s> TURN LEFT
      \\end\\
      """;

  @Provide
  Arbitrary<List<List<String>>> sentences() {
    return Arbitraries.of("to", "two", "turn", "turning", "left", "a")
        .list()
        .ofMinSize(1)
        .ofMaxSize(5)
        .list()
        .ofMinSize(1)
        .ofMaxSize(12);
  }

  @Test
  void takesTheFirstTwoOrdersOfATrigram() {
    Bigram model = Arpa.parse(TRIGRAM, "x");
    assertEquals(List.of("left", "turn"), model.vocabulary());
    assertEquals(-0.1, model.logProbability("turn", "left"));
    assertEquals(-0.2 - 0.4, model.logProbability("turn", "turn"));
  }

  @ParameterizedTest
  @CsvSource({
    "-0.7 LEFT, '-0,7 LEFT', 'x:12: \"-0,7\" is not a number'",
    "-0.7 LEFT, 0.7 LEFT, x:12: a log probability cannot be above zero",
    "-0.1 TURN LEFT, -0.1 TURN RIGHT, 'x:14: \"RIGHT\" is not among the 1-grams'",
    "ngram 2=1, ngram 2=9000000000, x:15: has 1 of its 9000000000 2-grams",
    "\\data\\, data, x: is not an ARPA language model"
  })
  void saysWhereAFileIsWrong(String good, String bad, String expected) {
    String text = TRIGRAM.replace(good, bad);
    String message = assertThrows(InputException.class, () -> Arpa.parse(text, "x")).getMessage();
    assertTrue(message.startsWith(expected), message);
  }

  @Property(tries = 50, seed = "1")
  void everyHistorySumsToOneAfterWritingAndReading(@ForAll("sentences") List<List<String>> text) {
    Bigram model = Arpa.parse(Bigram.estimate(text).toArpa(), "x");
    for (String before : (String.join(" ", model.vocabulary()) + " <s>").split(" ")) {
      double sum = Math.pow(10, model.logProbability(before, Bigram.END));
      for (String word : model.vocabulary()) {
        sum += Math.pow(10, model.logProbability(before, word));
      }
      assertEquals(1, sum, 1e-4);
    }
  }

  @Property(tries = 30, seed = "1")
  void theTreeLexiconCostsWhatTheModelSays(@ForAll("sentences") List<List<String>> text) {
    Bigram model = Bigram.estimate(text);
    PhoneNetwork network = model.network(Lexicon.standard());
    List<String> sentence = model.vocabulary().stream().limit(3).toList();
    double expected = (sentence.size() + 1) * Math.log(model.perplexity(List.of(sentence)));
    assertEquals(expected, cheapest(network, network.start(), sentence), 0.01);
  }

  @Test
  void sphinxFindsTheSamePerplexity(@TempDir Path folder) throws IOException {
    Bigram model =
        Bigram.estimate(List.of(List.of("turn", "left"), List.of("turn", "right", "now")));
    Path arpa = Files.writeString(folder.resolve("x.arpa"), model.toArpa());
    Path test = Files.writeString(folder.resolve("x.txt"), "<s> turn left now </s>\n");
    String report = Peer.named("sphinx_lm_eval").run("-lm", arpa, "-lsn", test);
    Matcher theirs = Pattern.compile("perplexity: ([\\d.]+)").matcher(report);
    assertTrue(theirs.find(), report);
    double ours = model.perplexity(List.of(List.of("turn", "left", "now")));
    assertEquals(Double.parseDouble(theirs.group(1)), ours, 0.01);
  }

  /** Tries every path. */
  private static double cheapest(PhoneNetwork network, int state, List<String> words) {
    double best = words.isEmpty() ? network.finalCost(state) : Double.POSITIVE_INFINITY;
    for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
      boolean named = network.word(arc) != PhoneNetwork.NONE;
      boolean filler = network.target(arc) == state && network.position(arc) == Position.FILLER;
      if (!filler && (!named || words.indexOf(network.words().get(network.word(arc))) == 0)) {
        List<String> rest = words.subList(named ? 1 : 0, words.size());
        best = Math.min(best, network.cost(arc) + cheapest(network, network.target(arc), rest));
      }
    }
    return best;
  }
}
