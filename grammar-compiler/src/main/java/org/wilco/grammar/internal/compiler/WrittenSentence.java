package org.wilco.grammar.internal.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.Parse;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Spelling;

/**
 * A sentence in a grammar's own words. Hyphens, and punctuation around words, cannot be heard, so
 * the writers of the grammar and of the sentence may differ in them: "line-up" is "line up".
 */
public final class WrittenSentence {
  /** A reading has as few unknown words as it can, and then as few that are spelt anew. */
  private static final long UNKNOWN_COST = 1L << Integer.SIZE;

  private static final long RESPELT_COST = 1;

  /** A word of the grammar for the pieces from some place up to {@code end}. */
  private record Span(int label, int end, long cost) {}

  /**
   * A way to a state. Its last word has the {@code label}, and begins at the piece {@code from}.
   */
  private record Way(int label, int from, long cost, @Nullable Way before) {}

  private final List<String> words;
  private final int[] labels;

  /** For each word, and then for the end, how many written words stand wholly before it. */
  private final int[] writtenBefore;

  private WrittenSentence(List<String> words, int[] labels, int[] writtenBefore) {
    this.words = words;
    this.labels = labels;
    this.writtenBefore = writtenBefore;
  }

  /**
   * The spelling that the grammar accepts, or else follows the furthest. {@code labels} are those
   * that the {@code written} words match as they are.
   */
  public static WrittenSentence of(List<String> written, int[] labels, TaggedAutomaton grammar) {
    boolean doubtful =
        written.stream()
            .anyMatch(w -> !Words.isPlain(w) || !grammar.symbols().compoundsBeginning(w).isEmpty());
    return doubtful
        ? new Search(written, labels, grammar).best()
        : new WrittenSentence(written, labels, IntStream.rangeClosed(0, labels.length).toArray());
  }

  public List<String> words() {
    return words;
  }

  public int[] labels() {
    return labels.clone();
  }

  /** A parse of the {@link #labels}, with its places counted in the words as they were written. */
  public Parse asWritten(Parse parse) {
    if (parse instanceof Parse.Refused refused) {
      int at = writtenBefore[refused.at() - 1] + 1;
      return new Parse.Refused(at, refused.expected(), refused.couldEnd());
    }
    Parse.Accepted accepted = (Parse.Accepted) parse;
    List<Parse.Tag> tags = new ArrayList<>();
    accepted.tags().forEach(t -> tags.add(new Parse.Tag(t.text(), writtenBefore[t.position()])));
    return new Parse.Accepted(tags, accepted.cost());
  }

  /** Walks the grammar over all the ways in which the written words' pieces make its words. */
  private static final class Search {
    private final List<String> written;
    private final int[] writtenLabels;
    private final Automaton automaton;
    private final Symbols symbols;
    private final List<String> pieces = new ArrayList<>();

    /** For each piece, and then for the end, the written word that it is in. */
    private final List<Integer> owners = new ArrayList<>();

    /** For each place between pieces, the best way to each state. */
    private final List<Map<Integer, Way>> ways = new ArrayList<>();

    Search(List<String> written, int[] writtenLabels, TaggedAutomaton grammar) {
      this.written = written;
      this.writtenLabels = writtenLabels;
      automaton = grammar.tagged();
      symbols = grammar.symbols();
      for (int word = 0; word < written.size(); word++) {
        for (String piece : Words.pieces(Spelling.fold(written.get(word)))) {
          pieces.add(piece);
          owners.add(word);
          ways.add(new LinkedHashMap<>());
        }
      }
      owners.add(written.size());
      ways.add(new LinkedHashMap<>());
    }

    WrittenSentence best() {
      reach(0, 0, new Way(Automaton.EMPTY, 0, 0, null));
      int furthest = 0;
      for (int at = 0; at < ways.size(); at++) {
        if (!ways.get(at).isEmpty()) {
          furthest = at;
          for (Span span : spans(at)) {
            follow(at, span);
          }
        }
      }
      Way best = ways.get(furthest).values().iterator().next();
      long least = Long.MAX_VALUE;
      for (Map.Entry<Integer, Way> end : ways.get(furthest).entrySet()) {
        if (automaton.isFinal(end.getKey()) && end.getValue().cost < least) {
          best = end.getValue();
          least = best.cost;
        }
      }
      return spelt(best, furthest);
    }

    private List<Span> spans(int from) {
      List<Span> spans = new ArrayList<>();
      if (from == pieces.size()) {
        return spans;
      }
      if (beginsWord(from)) {
        int label = writtenLabels[owners.get(from)];
        spans.add(new Span(label, endOfWord(from), label == Symbols.GARBAGE ? UNKNOWN_COST : 0));
      }
      int alone = symbols.match(pieces.get(from));
      if (alone >= Symbols.FIRST_WORD) {
        spans.add(new Span(alone, from + 1, RESPELT_COST));
      }
      for (Symbols.Compound compound : symbols.compoundsBeginning(pieces.get(from))) {
        int to = Math.min(pieces.size(), from + compound.pieces().size());
        if (compound.pieces().equals(pieces.subList(from, to))) {
          spans.add(new Span(compound.label(), to, RESPELT_COST));
        }
      }
      return spans;
    }

    private void follow(int from, Span span) {
      for (Map.Entry<Integer, Way> at : ways.get(from).entrySet()) {
        int state = at.getKey();
        Way way = new Way(span.label, from, at.getValue().cost + span.cost, at.getValue());
        if (span.label == Automaton.EMPTY) {
          reach(span.end, state, way);
          continue;
        }
        int end = automaton.firstArc(state, span.label + 1);
        for (int arc = automaton.firstArc(state, span.label); arc < end; arc++) {
          reach(span.end, automaton.target(arc), way);
        }
      }
    }

    /** Also reaches all that tags and empty arcs lead to. */
    private void reach(int place, int first, Way way) {
      Deque<Integer> states = new ArrayDeque<>(List.of(first));
      while (!states.isEmpty()) {
        int state = states.pop();
        Way known = ways.get(place).get(state);
        if (known == null || way.cost < known.cost) {
          ways.get(place).put(state, way);
          int end = automaton.firstArc(state, Symbols.GARBAGE);
          for (int arc = automaton.firstArc(state); arc < end; arc++) {
            states.push(automaton.target(arc));
          }
        }
      }
    }

    /** The words of {@code last}, and from the piece {@code end} on those that were written. */
    private WrittenSentence spelt(Way last, int end) {
      List<Way> steps = new ArrayList<>();
      for (Way way = last; way.before != null; way = way.before) {
        steps.add(way);
      }
      Collections.reverse(steps);
      for (int at = end; at < pieces.size(); at = endOfWord(at)) {
        int label = beginsWord(at) ? writtenLabels[owners.get(at)] : Symbols.GARBAGE;
        steps.add(new Way(label, at, 0, null));
      }
      List<String> words = new ArrayList<>();
      int[] before = new int[steps.size() + 1];
      for (Way step : steps) {
        int owner = owners.get(step.from);
        before[words.size()] = owner;
        boolean kept = step.label == writtenLabels[owner] || step.label < Symbols.FIRST_WORD;
        words.add(kept ? written.get(owner) : symbols.text(step.label));
      }
      before[steps.size()] = written.size();
      return new WrittenSentence(words, steps.stream().mapToInt(Way::label).toArray(), before);
    }

    private boolean beginsWord(int piece) {
      return piece == 0 || !owners.get(piece - 1).equals(owners.get(piece));
    }

    private int endOfWord(int piece) {
      int end = piece + 1;
      while (!beginsWord(end)) {
        end++;
      }
      return end;
    }
  }
}
