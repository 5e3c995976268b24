package org.wilco.network;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wilco.grammar.NetworkPaths;
import org.wilco.lexicon.Lexicon;

class WordGraphTest {
  private static final Lexicon LEXICON = Lexicon.standard();

  /** Silence and noise, at the start and at the end. */
  private static final int FILLERS = 4;

  @Test
  void wordsShareTheirBeginnings() {
    assertEquals(FILLERS + 3 + 2, choice(Map.of("stop", 0f, "stock", 0f)).arcCount());
  }

  @Test
  void wordsShareTheirEndings() {
    assertEquals(FILLERS + 2 + 3, choice(Map.of("lift", 0f, "gift", 0f)).arcCount());
  }

  @Test
  void theFirstPhoneCostsWhatItsCheapestWordDoes() {
    PhoneNetwork network = choice(Map.of("stop", 2f, "stock", 5f));
    assertEquals(2, network.cost(network.firstArc(1) - 1));
    assertEquals(
        Map.of(List.of("stop"), 2.0, List.of("stock"), 5.0), NetworkPaths.of(network, LEXICON, 1));
  }

  @Test
  void homophonesAndPrefixesKeepTheirNames() {
    Map<String, Float> words = Map.of("to", 1f, "two", 2f, "tooth", 3f, "a", 4f, "<unk>", 5f);
    NetworkPaths.of(choice(words), LEXICON, 1)
        .forEach((sentence, cost) -> assertEquals((double) words.get(sentence.get(0)), cost));
    assertEquals(words.size(), NetworkPaths.of(choice(words), LEXICON, 1).size());
  }

  @Test
  void aSentenceHasNoOtherPath() {
    List<String> words = List.of("the", "one", "the");
    assertEquals(
        Set.of(words), NetworkPaths.of(WordGraph.of(words).network(LEXICON), LEXICON, 5).keySet());
  }

  private static PhoneNetwork choice(Map<String, Float> words) {
    WordGraph graph = new WordGraph();
    int start = graph.addState();
    int end = graph.addState();
    graph.setFinal(end, 0);
    words.forEach((word, cost) -> graph.addWord(start, end, word, cost));
    return graph.network(LEXICON);
  }
}
