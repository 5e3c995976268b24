package org.wilco.grammar.internal.workbench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.rules.Words;

/**
 * Finds words that can stand at one place and sound the same, or differ by one phone that is added
 * or is of a kind with its counterpart. Words with the same meaning do no harm, and are left out.
 */
public final class SoundAlikes {
  private static final int MOST_FOUND = 30;
  private static final int MOST_PAIRS_TRIED = 1_000_000;

  /** A word of fewer phones differs too much from one with a phone more. */
  private static final int SHORTEST_LENGTHENED = 3;

  private static final List<String> KINDS =
      List.of(
          "P T K",
          "B D G",
          "P B",
          "T D",
          "K G",
          "F TH S SH",
          "V DH Z ZH",
          "F V",
          "TH DH",
          "S Z",
          "B V",
          "D DH",
          "CH JH SH ZH",
          "M N NG",
          "L R W",
          "IY IH EY",
          "IH EH AH",
          "EH AE EY",
          "AE AA AH",
          "AA AO OW AW",
          "UH UW OW",
          "AH UH ER",
          "AY OY AA");

  /** Two words, each with the pronunciation in which they are alike. */
  public record Found(String one, List<String> onePhones, String other, List<String> otherPhones) {}

  private final CompiledGrammar grammar;
  private final Map<List<String>, List<Integer>> wordsBySound = new LinkedHashMap<>();
  private final Map<String, Set<String>> similar = new HashMap<>();
  private final Map<Integer, List<Integer>> wordStates;
  private final Map<Integer, List<Integer>> taggedStates;

  /** The states of the word automaton from which an empty arc leads to each. */
  private final Map<Integer, List<Integer>> enteredFrom = new HashMap<>();

  private final Set<Long> tried = new HashSet<>();
  private final List<Found> found = new ArrayList<>();

  public SoundAlikes(CompiledGrammar grammar, Function<String, List<List<String>>> pronunciations) {
    this.grammar = grammar;
    wordStates = statesByLabel(grammar.words());
    taggedStates = grammar.symbols().tags().isEmpty() ? Map.of() : statesByLabel(grammar.tagged());
    Automaton words = grammar.words();
    for (int state : new HashSet<>(wordStates.getOrDefault(Automaton.EMPTY, List.of()))) {
      for (int arc = words.firstArc(state); arc < words.firstArc(state, Symbols.GARBAGE); arc++) {
        enteredFrom.computeIfAbsent(words.target(arc), unused -> new ArrayList<>()).add(state);
      }
    }
    for (String kind : KINDS) {
      List<String> phones = Words.split(kind);
      phones.forEach(p -> similar.computeIfAbsent(p, unused -> new TreeSet<>()).addAll(phones));
    }
    for (String word : grammar.symbols().words()) {
      for (List<String> phones : pronunciations.apply(word)) {
        List<String> sound = phones.stream().map(phone -> phone.toUpperCase(Locale.ROOT)).toList();
        wordsBySound
            .computeIfAbsent(sound, unused -> new ArrayList<>(1))
            .add(grammar.symbols().match(word));
      }
    }
    wordsBySound.keySet().forEach(sound -> compare(sound, sound));
    wordsBySound.keySet().forEach(this::compareWithNeighbours);
  }

  /** Up to thirty pairs, those that sound the same first. */
  public List<Found> found() {
    return found;
  }

  private static Map<Integer, List<Integer>> statesByLabel(Automaton automaton) {
    Map<Integer, List<Integer>> states = new HashMap<>();
    for (int state = 0; state < automaton.stateCount(); state++) {
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        states.computeIfAbsent(automaton.label(arc), unused -> new ArrayList<>(1)).add(state);
      }
    }
    return states;
  }

  private boolean isDone() {
    return found.size() == MOST_FOUND || tried.size() == MOST_PAIRS_TRIED;
  }

  private void compareWithNeighbours(List<String> sound) {
    for (int i = 0; i < sound.size() && !isDone(); i++) {
      List<String> neighbour = new ArrayList<>(sound);
      for (String phone : similar.getOrDefault(sound.get(i), Set.of())) {
        if (phone.compareTo(sound.get(i)) > 0) {
          neighbour.set(i, phone);
          compare(sound, neighbour);
        }
      }
      neighbour.remove(i);
      if (neighbour.size() >= SHORTEST_LENGTHENED) {
        compare(sound, neighbour);
      }
    }
  }

  private void compare(List<String> sound, List<String> otherSound) {
    for (int other : wordsBySound.getOrDefault(otherSound, List.of())) {
      for (int one : wordsBySound.getOrDefault(sound, List.of())) {
        if (isDone()) {
          return;
        }
        long pair = (long) Math.min(one, other) * Symbols.FIRST_SLOT + Math.max(one, other);
        if (one != other && tried.add(pair) && compete(one, other) && !meanTheSame(one, other)) {
          Symbols symbols = grammar.symbols();
          found.add(
              new Found(symbols.text(one), sound, symbols.text(other), List.copyOf(otherSound)));
        }
      }
    }
  }

  private boolean compete(int one, int other) {
    return !Collections.disjoint(placesOf(one), placesOf(other));
  }

  /** The states from which a word can be said next. */
  private Set<Integer> placesOf(int word) {
    Set<Integer> places = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(wordStates.getOrDefault(word, List.of()));
    while (!open.isEmpty()) {
      int state = open.pop();
      if (places.add(state)) {
        open.addAll(enteredFrom.getOrDefault(state, List.of()));
      }
    }
    return places;
  }

  private boolean meanTheSame(int one, int other) {
    Automaton tagged = grammar.tagged();
    for (int state : taggedStates.getOrDefault(one, List.of())) {
      int arc = tagged.firstArc(state, other);
      if (arc < tagged.firstArc(state + 1)
          && tagged.label(arc) == other
          && tagged.target(arc) == tagged.target(tagged.firstArc(state, one))) {
        return true;
      }
    }
    return false;
  }
}
