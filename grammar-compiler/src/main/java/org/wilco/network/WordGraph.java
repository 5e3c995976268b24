package org.wilco.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.wilco.lexicon.Lexicon;

/**
 * A weighted graph of words, to be expanded into phones. Costs are negative natural logarithms.
 * Empty arcs, such as those of a language model's back-off, must form no cycle.
 */
public final class WordGraph {
  record WordArc(String word, int target, float cost) {}

  private record EmptyArc(int source, int target, float cost) {}

  private final List<List<WordArc>> wordArcs = new ArrayList<>();
  private final List<EmptyArc> emptyArcs = new ArrayList<>();
  private final List<Float> finalCosts = new ArrayList<>();

  /** The states that a word leads to, and the start: silence needs no other place to stand. */
  private final BitSet afterWord = new BitSet();

  /** Makes a graph with no states. The first one added is the start. */
  public WordGraph() {
    afterWord.set(0);
  }

  /** The graph of one sentence, as for forced alignment. */
  public static WordGraph of(List<String> words) {
    WordGraph graph = new WordGraph();
    int state = graph.addState();
    for (String word : words) {
      int next = graph.addState();
      graph.addWord(state, next, word, 0);
      state = next;
    }
    graph.setFinal(state, 0);
    return graph;
  }

  public int addState() {
    wordArcs.add(new ArrayList<>());
    finalCosts.add(Float.POSITIVE_INFINITY);
    return wordArcs.size() - 1;
  }

  public void setFinal(int state, float cost) {
    finalCosts.set(state, cost);
  }

  /** The word {@link PhoneNetwork#UNKNOWN_WORD} stands for a stretch of unknown speech. */
  public void addWord(int from, int to, String word, float cost) {
    wordArcs.get(from).add(new WordArc(word, to, cost));
    afterWord.set(to);
  }

  public void addEmptyArc(int from, int to, float cost) {
    emptyArcs.add(new EmptyArc(from, to, cost));
  }

  /** Lets silence stand at a state even if no word of this graph leads to it. */
  public void allowSilence(int state) {
    afterWord.set(state);
  }

  /** Expands every word into the pronunciations that {@code lexicon} gives it. */
  public PhoneNetwork network(Lexicon lexicon) {
    return network(lexicon::pronunciations);
  }

  /**
   * The words that leave a state share a prefix tree, with their costs pushed toward its root, and
   * equal suffixes are shared everywhere. The graph's states keep their numbers; each state added
   * inside a word has a higher number than the states that its arcs lead to.
   */
  public PhoneNetwork network(Function<String, List<List<String>>> pronunciations) {
    PhoneNetwork.Builder network = PhoneNetwork.builder();
    for (float cost : finalCosts) {
      network.setFinal(network.addState(), cost);
    }
    PhoneTrees trees = new PhoneTrees(network, pronunciations);
    for (int state = 0; state < wordArcs.size(); state++) {
      if (afterWord.get(state)) {
        network.addFillers(state);
      }
      trees.grow(state, wordArcs.get(state));
    }
    for (EmptyArc arc : emptyArcs) {
      network.addEmptyArc(arc.source, arc.target, arc.cost);
    }
    return network.build(0);
  }
}
