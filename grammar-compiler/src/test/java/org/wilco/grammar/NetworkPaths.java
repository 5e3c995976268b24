package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/**
 * Lists a network's short sentences by walking all its paths, and checks its invariants on the way.
 */
public final class NetworkPaths {
  private final PhoneNetwork network;
  private final Lexicon lexicon;
  private final int longest;
  private final Map<List<String>, Double> sentences = new HashMap<>();
  private final Map<List<Object>, Double> seen = new HashMap<>();

  private NetworkPaths(PhoneNetwork network, Lexicon lexicon, int longest) {
    this.network = network;
    this.lexicon = lexicon;
    this.longest = longest;
  }

  /** Each sentence of up to {@code longest} words, with its cost. */
  public static Map<List<String>, Double> of(PhoneNetwork network, Lexicon lexicon, int longest) {
    NetworkPaths paths = new NetworkPaths(network, lexicon, longest);
    assertTrue(paths.allowsSilence(network.start()));
    paths.between(network.start(), List.of(), 0, 0);
    return paths.sentences;
  }

  private boolean allowsSilence(int state) {
    for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
      if (network.phone(arc) == network.phones().indexOf(PhoneNetwork.SILENCE)) {
        return network.target(arc) == state;
      }
    }
    return false;
  }

  private void between(int state, List<String> words, double cost, int emptyArcs) {
    assertTrue(emptyArcs < network.stateCount(), "empty arcs form a cycle");
    if (emptyArcs == 0) {
      if (seen.getOrDefault(List.of(state, words), Double.POSITIVE_INFINITY) <= cost) {
        return;
      }
      seen.put(List.of(state, words), cost);
    }
    if (network.finalCost(state) < Float.POSITIVE_INFINITY) {
      sentences.merge(words, cost + network.finalCost(state), Math::min);
    }
    for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
      if (network.phone(arc) == PhoneNetwork.NONE) {
        between(network.target(arc), words, cost + network.cost(arc), emptyArcs + 1);
      } else if (words.size() < longest
          && (network.position(arc) != Position.FILLER || network.word(arc) >= 0)) {
        take(arc, words, List.of(), List.of(), cost);
      }
    }
  }

  private void take(
      int arc, List<String> words, List<String> before, List<String> named, double paid) {
    Position position = network.position(arc);
    assertEquals(before.isEmpty(), position != Position.INTERNAL && position != Position.END);
    List<String> phones = plus(before, network.phones().get(network.phone(arc)));
    List<String> names =
        network.word(arc) < 0 ? named : plus(named, network.words().get(network.word(arc)));
    int to = network.target(arc);
    double cost = paid + network.cost(arc);
    if (position == Position.BEGIN || position == Position.INTERNAL) {
      for (int next = network.firstArc(to); next < network.firstArc(to + 1); next++) {
        take(next, words, phones, names, cost);
      }
      return;
    }
    assertEquals(1, names.size(), "words on one run");
    assertTrue(
        position == Position.FILLER || lexicon.pronunciations(names.get(0)).contains(phones));
    assertTrue(allowsSilence(to), "no silence after " + names);
    between(to, plus(words, names.get(0)), cost, 0);
  }

  private static List<String> plus(List<String> list, String more) {
    List<String> longer = new ArrayList<>(list);
    longer.add(more);
    return longer;
  }
}
