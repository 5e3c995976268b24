package org.wilco.grammar.internal.workbench;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.io.Spelling;

/**
 * Finds the sentence of a grammar that is the fewest changed, dropped or added words from a refused
 * one. It searches pairs of a state and a place in the sentence, all those one edit away before any
 * that need two. Late edits and mended spellings come first among equals.
 *
 * <p>Each sentence has a few steps of its own and a share of a common store. If those run out, the
 * answer is the furthest that the search got, completed in the shortest way.
 */
public final class NearestSentence {
  private static final int OWN_STEPS = 1_000;
  private static final int SHARE = 16;
  private static final int SPELLING_STEPS = 8;

  /** Stands for the label of a word that is kept as it was written. */
  private static final int KEPT = -1;

  private final Automaton automaton;
  private final Symbols symbols;
  private final int[] wayOut;

  /** For each state, once needed: its cheapest word arc to each target, the cheapest first. */
  private final int[][] choices;

  private final Map<String, Integer> respelt = new HashMap<>();
  private long store = 32_000_000;

  // The search for one sentence. A node is a state, a place, the node before, and what was said.
  private int[] labels = new int[0];
  private int[] nodes = new int[4 * 256];
  private int size;
  private long steps;
  private long allowed;

  /** For each state, {@code width} longs with a bit for each place at which it has a node. */
  private long[] seen;

  private int width = 1;

  public NearestSentence(Automaton automaton, Symbols symbols) {
    this.automaton = automaton;
    this.symbols = symbols;
    wayOut = automaton.shortestWaysOut();
    choices = new int[automaton.stateCount()][];
    seen = new long[automaton.stateCount()];
  }

  /** Null if the grammar has no sentence. {@code matched} has the label of each word. */
  public @Nullable String to(List<String> sentence, int[] matched) {
    int[] spoken =
        IntStream.range(0, matched.length).filter(i -> matched[i] != Automaton.EMPTY).toArray();
    List<String> words = Arrays.stream(spoken).mapToObj(sentence::get).toList();
    labels = Arrays.stream(spoken).map(i -> matched[i]).toArray();
    width = labels.length / Long.SIZE + 1;
    long cells = (long) width * automaton.stateCount();
    if (automaton.isVoid() || cells > 1 << 23) {
      return null;
    }
    if (cells > seen.length) {
      seen = new long[(int) cells];
    }
    size = 0;
    steps = 0;
    String nearest = spell(search(words), words);
    store -= Math.max(0, steps - OWN_STEPS);
    for (int node = 0; node < size; node += 4) {
      seen[cell(nodes[node], nodes[node + 1])] = 0;
    }
    return nearest;
  }

  private int search(List<String> words) {
    allowed = OWN_STEPS + Math.max(0, store) / SHARE;
    int goal = visit(0, 0, -1, Automaton.EMPTY);
    for (int from = 0, to = size; goal < 0 && steps < allowed; from = to, to = size) {
      for (int node = to - 4; node >= from && goal < 0 && steps < allowed; node -= 4) {
        goal = edit(node, words);
      }
    }
    return goal >= 0 ? goal : furthest();
  }

  /** Tries each edit at a node, and returns the node of a whole sentence if one gives it. */
  private int edit(int node, List<String> words) {
    int state = nodes[node];
    int place = nodes[node + 1];
    int goal = -1;
    if (place < labels.length) {
      int meant = labels[place] == Symbols.GARBAGE ? respelt(words.get(place)) : Symbols.GARBAGE;
      int arc = meant == Symbols.GARBAGE ? -1 : find(state, meant);
      goal = arc < 0 ? -1 : visit(automaton.target(arc), place + 1, node, meant);
      goal = goal >= 0 ? goal : sayAny(node, place + 1);
      goal = goal >= 0 ? goal : visit(state, place + 1, node, Automaton.EMPTY);
    }
    return goal >= 0 ? goal : sayAny(node, place);
  }

  private int sayAny(int node, int place) {
    for (int arc : choices(nodes[node])) {
      int goal = visit(automaton.target(arc), place, node, automaton.label(arc));
      if (goal >= 0 || steps >= allowed) {
        return goal;
      }
    }
    return -1;
  }

  /** Adds a node and all that follow from it with no edit. Returns a goal among them, or -1. */
  private int visit(int first, int firstPlace, int before, int said) {
    int node = size;
    for (add(first, firstPlace, before, said); node < size; node += 4) {
      int state = nodes[node];
      int place = nodes[node + 1];
      if (place == labels.length && automaton.isFinal(state)) {
        return node;
      }
      int end = automaton.firstArc(state + 1);
      for (int arc = automaton.firstArc(state);
          arc < end && automaton.label(arc) == Automaton.EMPTY;
          arc++) {
        add(automaton.target(arc), place, node, Automaton.EMPTY);
      }
      int arc = place < labels.length ? find(state, labels[place]) : -1;
      if (arc >= 0) {
        add(automaton.target(arc), place + 1, node, KEPT);
      }
    }
    return -1;
  }

  private void add(int state, int place, int before, int said) {
    steps++;
    if ((seen[cell(state, place)] & (1L << place)) == 0) {
      seen[cell(state, place)] |= 1L << place;
      if (size == nodes.length) {
        nodes = Arrays.copyOf(nodes, 2 * size);
      }
      nodes[size++] = state;
      nodes[size++] = place;
      nodes[size++] = before;
      nodes[size++] = said;
    }
  }

  private int cell(int state, int place) {
    return state * width + place / Long.SIZE;
  }

  private int find(int state, int label) {
    int arc = automaton.firstArc(state, label);
    return arc < automaton.firstArc(state + 1) && automaton.label(arc) == label ? arc : -1;
  }

  private int[] choices(int state) {
    if (choices[state] == null) {
      Set<Integer> targets = new HashSet<>();
      choices[state] =
          IntStream.range(automaton.firstArc(state, Symbols.GARBAGE), automaton.firstArc(state + 1))
              .boxed()
              .sorted(Comparator.comparingDouble(automaton::cost))
              .filter(arc -> targets.add(automaton.target(arc)))
              .mapToInt(arc -> arc)
              .toArray();
    }
    return choices[state];
  }

  /** The label of the known word that an unknown one is a slip for, or else of garbage. */
  private int respelt(String word) {
    Integer label = respelt.get(word);
    if (label == null && store > 0) {
      store -= (long) SPELLING_STEPS * symbols.words().size();
      label = Spelling.nearest(word, symbols.words()).map(symbols::match).orElse(Symbols.GARBAGE);
      respelt.put(word, label);
    }
    return label == null ? Symbols.GARBAGE : label;
  }

  private int furthest() {
    int furthest = 0;
    for (int node = 0; node < size; node += 4) {
      furthest = nodes[node + 1] > nodes[furthest + 1] ? node : furthest;
    }
    return furthest;
  }

  private String spell(int last, List<String> words) {
    Deque<String> sentence = new ArrayDeque<>();
    for (int node = last; node >= 0; node = nodes[node + 2]) {
      int said = nodes[node + 3];
      if (said != Automaton.EMPTY) {
        sentence.addFirst(said == KEPT ? words.get(nodes[node + 1] - 1) : symbols.text(said));
      }
    }
    for (int arc = wayOut[nodes[last]]; arc >= 0; arc = wayOut[automaton.target(arc)]) {
      if (automaton.label(arc) != Automaton.EMPTY) {
        sentence.addLast(symbols.text(automaton.label(arc)));
      }
    }
    return String.join(" ", sentence);
  }
}
