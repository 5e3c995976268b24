package org.wilco.grammar.internal.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.Symbols;

/**
 * Finds the shortest sentences that have two meanings, by walking the tagged automaton twice at
 * once over the same words.
 *
 * <p>At a pair of states, what matters of the past is the lag: the tags that one walk has emitted
 * and the other not yet. If a pair is reached with two different lags, no ending can make up for
 * both, so two lags to a pair are enough to find an ambiguity if there is any.
 */
public final class Ambiguities {
  private static final int MOST_FOUND = 10;
  private static final int LAGS_TO_A_PAIR = 2;
  private static final int BASE_STEPS = 300_000;

  /** A sentence with the tags of two readings; {@code differing} is a tag at which they part. */
  public record Found(String sentence, List<String> one, List<String> other, String differing) {}

  /** Tags passed, and then a word that leads to {@code target}. */
  private record Move(List<Integer> tags, int target) {}

  /** The moves from a state by their words, and the tags with which it can end a sentence. */
  private record Exits(Map<Integer, List<Move>> moves, List<List<Integer>> endings) {}

  /** What each walk is ahead by. If both are, they have parted, and only one tag each is kept. */
  private record Lag(List<Integer> one, List<Integer> other) {
    static final Lag NONE = new Lag(List.of(), List.of());

    boolean parted() {
      return !one.isEmpty() && !other.isEmpty();
    }

    Lag after(List<Integer> oneTags, List<Integer> otherTags) {
      if (parted() || (oneTags.isEmpty() && otherTags.isEmpty())) {
        return this;
      }
      List<Integer> a = joined(one, oneTags);
      List<Integer> b = joined(other, otherTags);
      int same = 0;
      while (same < a.size() && same < b.size() && a.get(same).equals(b.get(same))) {
        same++;
      }
      boolean parts = same < a.size() && same < b.size();
      return new Lag(
          a.subList(same, parts ? same + 1 : a.size()),
          b.subList(same, parts ? same + 1 : b.size()));
    }
  }

  private record Walk(int word, Move one, Move other, Lag lag, @Nullable Walk before) {}

  private final Automaton tagged;
  private final Symbols symbols;
  private final Map<Integer, Exits> exits = new HashMap<>();
  private final Map<Long, List<Lag>> lags = new HashMap<>();
  private final Queue<Walk> walks = new ArrayDeque<>();
  private final Set<Set<Integer>> reported = new HashSet<>();
  private final List<Found> found = new ArrayList<>();
  private long stepsLeft;

  public Ambiguities(CompiledGrammar grammar) {
    tagged = grammar.tagged();
    symbols = grammar.symbols();
    stepsLeft = BASE_STEPS + 4L * tagged.arcCount();
    if (!symbols.tags().isEmpty()) {
      Move start = new Move(List.of(), 0);
      walks.add(new Walk(Automaton.EMPTY, start, start, Lag.NONE, null));
    }
    while (!walks.isEmpty() && stepsLeft > 0 && found.size() < MOST_FOUND) {
      advance(walks.remove());
    }
  }

  /** Up to ten sentences, no two of whose meanings differ by the same tags. */
  public List<Found> found() {
    return found;
  }

  /** Whether the search ran out of steps, so that finding nothing proves nothing. */
  public boolean gaveUp() {
    return stepsLeft <= 0;
  }

  private void advance(Walk walk) {
    Exits one = exits.computeIfAbsent(walk.one.target, this::exits);
    Exits other = exits.computeIfAbsent(walk.other.target, this::exits);
    for (List<Integer> oneTags : one.endings) {
      for (List<Integer> otherTags : other.endings) {
        end(walk, oneTags, otherTags);
      }
    }
    for (int word : (one.moves.size() < other.moves.size() ? one : other).moves.keySet()) {
      stepsLeft--;
      for (Move a : one.moves.getOrDefault(word, List.of())) {
        for (Move b : other.moves.getOrDefault(word, List.of())) {
          if (stepsLeft-- <= 0) {
            return;
          }
          offer(new Walk(word, a, b, walk.lag.after(a.tags, b.tags), walk));
        }
      }
    }
  }

  private void offer(Walk walk) {
    stepsLeft -= (walk.lag.one.size() + walk.lag.other.size()) / 8;
    long pair = (long) walk.one.target * tagged.stateCount() + walk.other.target;
    List<Lag> known = lags.computeIfAbsent(pair, unused -> new ArrayList<>(1));
    if (known.size() < (walk.lag.parted() ? 2 * MOST_FOUND : LAGS_TO_A_PAIR)
        && !known.contains(walk.lag)) {
      known.add(walk.lag);
      walks.add(walk);
    }
  }

  private void end(Walk last, List<Integer> oneTags, List<Integer> otherTags) {
    stepsLeft--;
    Lag lag = last.lag.after(oneTags, otherTags);
    if (lag.equals(Lag.NONE) || found.size() == MOST_FOUND) {
      return;
    }
    List<Walk> steps = new ArrayList<>();
    for (Walk walk = last; walk != null; walk = walk.before) {
      steps.add(walk);
    }
    Collections.reverse(steps);
    List<Integer> one = joined(steps.stream().flatMap(s -> s.one.tags.stream()).toList(), oneTags);
    List<Integer> other =
        joined(steps.stream().flatMap(s -> s.other.tags.stream()).toList(), otherTags);
    stepsLeft -= steps.size();
    Set<Integer> unshared = new HashSet<>(joined(one, other));
    unshared.removeIf(tag -> one.contains(tag) && other.contains(tag));
    if (reported.add(unshared)) {
      found.add(
          new Found(
              symbols.sentence(steps.stream().mapToInt(Walk::word).toArray()),
              one.stream().map(symbols::text).toList(),
              other.stream().map(symbols::text).toList(),
              symbols.text(joined(lag.one, lag.other).get(0))));
    }
  }

  private Exits exits(int from) {
    Exits result = new Exits(new TreeMap<>(), new ArrayList<>());
    Map<Integer, List<List<Integer>>> reached = new HashMap<>();
    Queue<Move> open = new ArrayDeque<>(List.of(new Move(List.of(), from)));
    while (!open.isEmpty() && stepsLeft > 0) {
      Move at = open.remove();
      List<List<Integer>> ways = reached.computeIfAbsent(at.target, unused -> new ArrayList<>(1));
      stepsLeft -= at.tags.size() / 8;
      if (ways.size() == LAGS_TO_A_PAIR || ways.contains(at.tags)) {
        continue;
      }
      ways.add(at.tags);
      if (tagged.isFinal(at.target)) {
        result.endings.add(at.tags);
      }
      for (int arc = tagged.firstArc(at.target); arc < tagged.firstArc(at.target + 1); arc++) {
        int label = tagged.label(arc);
        List<Integer> tags = label < Automaton.EMPTY ? joined(at.tags, List.of(label)) : at.tags;
        Move move = new Move(tags, tagged.target(arc));
        if (label <= Automaton.EMPTY) {
          open.add(move);
        } else {
          result.moves.computeIfAbsent(label, unused -> new ArrayList<>(1)).add(move);
        }
        stepsLeft--;
      }
    }
    return result;
  }

  private static List<Integer> joined(List<Integer> head, List<Integer> tail) {
    List<Integer> both = new ArrayList<>(head);
    both.addAll(tail);
    return both;
  }
}
