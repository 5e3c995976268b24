package org.wilco.grammar.internal.compiler;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.Parse;

/**
 * The cheapest way to each state of a tagged automaton after each word of a sentence. One thread
 * may use it for one sentence after another.
 */
public final class SentenceParser {
  /** A later way must be this much cheaper to win, so that rounding decides no tie. */
  private static final double MARGIN = 1e-4;

  private static final int MOST_REMEMBERED = 10_000;

  private final Automaton automaton;
  private final Symbols symbols;
  private final Map<IntBuffer, List<String>> expectedAt = new HashMap<>();

  /** The latest node of each state; stale unless that node is in this layer and has the state. */
  private final int[] nodeOf;

  /** The nodes after {@code i} words are {@code layers[i]} up to {@code layers[i + 1]}. */
  private int[] layers = new int[0];

  private int[] state = new int[64];
  private int[] previous = new int[64];
  private int[] via = new int[64];
  private double[] cost = new double[64];
  private int nodes;
  private int taken;

  /** The first node of the layer being filled. */
  private int layer;

  /** The first node of the layer whose tags have yet to be followed at its present cost. */
  private int unsettled;

  public SentenceParser(Automaton automaton, Symbols symbols) {
    this.automaton = automaton;
    this.symbols = symbols;
    nodeOf = new int[automaton.stateCount()];
  }

  /** {@code labels} has one label for each word, which is empty for a silence. */
  public Parse parse(int[] labels) {
    accepts(labels);
    return result();
  }

  /** What became of the labels that were last read. */
  Parse result() {
    int end = taken == layers.length - 2 ? cheapestEnd() : -1;
    return end >= 0 ? reading(end) : refusal();
  }

  /** Reads as many of the labels as it can, and tells whether they are a sentence. */
  public boolean accepts(int[] labels) {
    layers = new int[labels.length + 2];
    nodes = 0;
    layer = 0;
    reach(0, 0, -1, Automaton.EMPTY);
    for (taken = 0; ; taken++) {
      followTags();
      layers[taken + 1] = nodes;
      if (taken == labels.length) {
        return cheapestEnd() >= 0;
      }
      layer = nodes;
      for (int node = layers[taken]; node < layer; node++) {
        if (labels[taken] == Automaton.EMPTY) {
          reach(state[node], cost[node], node, Automaton.EMPTY);
        } else {
          follow(node, labels[taken], labels[taken]);
        }
      }
      if (nodes == layer) {
        return false;
      }
    }
  }

  private void followTags() {
    unsettled = layer;
    while (unsettled < nodes) {
      follow(unsettled++, Integer.MIN_VALUE, Automaton.EMPTY);
    }
  }

  /** Goes down the labels, so that of two equally likely tags the one written first wins. */
  private void follow(int node, int lowest, int highest) {
    int first = automaton.firstArc(state[node]);
    if (first == automaton.firstArc(state[node] + 1) || automaton.label(first) > highest) {
      return;
    }
    int arc = automaton.firstArc(state[node], highest + 1) - 1;
    for (; arc >= first && automaton.label(arc) >= lowest; arc--) {
      reach(automaton.target(arc), cost[node] + automaton.cost(arc), node, automaton.label(arc));
    }
  }

  private void reach(int to, double offer, int from, int label) {
    int node = nodeOf[to];
    if (node < layer || node >= nodes || state[node] != to) {
      if (nodes == state.length) {
        state = Arrays.copyOf(state, 2 * nodes);
        previous = Arrays.copyOf(previous, 2 * nodes);
        via = Arrays.copyOf(via, 2 * nodes);
        cost = Arrays.copyOf(cost, 2 * nodes);
      }
      node = nodes++;
      nodeOf[to] = node;
      state[node] = to;
    } else if (offer < cost[node] - MARGIN) {
      unsettled = Math.min(unsettled, node);
    } else {
      return;
    }
    previous[node] = from;
    via[node] = label;
    cost[node] = offer;
  }

  private int cheapestEnd() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int node = layers[taken]; node < layers[taken + 1]; node++) {
      double total = cost[node] + automaton.finalCost(state[node]);
      if (total < least - MARGIN) {
        least = total;
        best = node;
      }
    }
    return best;
  }

  private Parse reading(int end) {
    List<Parse.Tag> tags = new ArrayList<>();
    int position = taken;
    for (int node = end; node >= 0; node = previous[node]) {
      while (node < layers[position]) {
        position--;
      }
      if (via[node] < Automaton.EMPTY) {
        tags.add(new Parse.Tag(symbols.text(via[node]), position));
      }
    }
    Collections.reverse(tags);
    return new Parse.Accepted(tags, cost[end] + automaton.finalCost(state[end]));
  }

  /** The labels that were last read as a refusal, even if they are a sentence. */
  public Parse.Refused refusal() {
    int[] states = Arrays.copyOfRange(state, layers[taken], layers[taken + 1]);
    if (expectedAt.size() == MOST_REMEMBERED) {
      expectedAt.clear();
    }
    List<String> expected = expectedAt.computeIfAbsent(IntBuffer.wrap(states), k -> words(states));
    return new Parse.Refused(taken + 1, expected, cheapestEnd() >= 0);
  }

  private List<String> words(int[] states) {
    IntStream.Builder labels = IntStream.builder();
    for (int from : states) {
      int end = automaton.firstArc(from + 1);
      for (int arc = automaton.firstArc(from, Symbols.GARBAGE); arc < end; arc++) {
        labels.add(automaton.label(arc));
      }
    }
    return symbols.alphabetical(labels.build().toArray());
  }

  /**
   * After {@link #accepts} took {@code labels}: gives the tags of all readings, not just the best.
   */
  public void tagsOfAllReadings(int[] labels, IntConsumer tags) {
    // A node is live if it leads to the end of the sentence.
    boolean[] live = new boolean[nodes];
    for (int node = layers[taken]; node < nodes; node++) {
      live[node] = automaton.isFinal(state[node]);
    }
    for (int i = taken; i >= 0; i--) {
      for (int node = layers[i]; node < layers[i + 1]; node++) {
        nodeOf[state[node]] = node;
      }
      for (boolean grew = true; grew; ) {
        grew = false;
        for (int node = layers[i + 1] - 1; node >= layers[i]; node--) {
          if (leadsToLive(node, Integer.MIN_VALUE, Automaton.EMPTY, live, tags) && !live[node]) {
            live[node] = true;
            grew = true;
          }
        }
      }
      for (int node = i == 0 ? 0 : layers[i - 1]; node < layers[i]; node++) {
        live[node] =
            labels[i - 1] == Automaton.EMPTY
                ? live[nodeOf[state[node]]]
                : leadsToLive(node, labels[i - 1], labels[i - 1], live, tags);
      }
    }
  }

  private boolean leadsToLive(int node, int lowest, int highest, boolean[] live, IntConsumer tags) {
    boolean leads = false;
    int end = automaton.firstArc(state[node] + 1);
    int arc = automaton.firstArc(state[node], lowest);
    for (; arc < end && automaton.label(arc) <= highest; arc++) {
      if (live[nodeOf[automaton.target(arc)]]) {
        leads = true;
        if (automaton.label(arc) < Automaton.EMPTY) {
          tags.accept(automaton.label(arc));
        }
      }
    }
    return leads;
  }
}
