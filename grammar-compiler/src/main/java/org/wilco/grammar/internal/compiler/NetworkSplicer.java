package org.wilco.grammar.internal.compiler;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import org.wilco.automaton.Automaton;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/**
 * The {@link Splice} of the fillings' networks into a grammar's own. What leads only to an open
 * slot is left out.
 */
final class NetworkSplicer implements Splice.Whole {
  private final Automaton words;
  private final Symbols symbols;
  private final PhoneNetwork base;
  private final PhoneNetwork.Builder result = PhoneNetwork.builder();

  /** By the label of its slot, each filling that has a sentence. */
  private final Map<Integer, Part> fillings = new HashMap<>();

  /** For each state of the base, its number in the result, or -1. */
  private final int[] numbers;

  /** {@code base} is the grammar's own network, and {@code networks} fill its slots by name. */
  NetworkSplicer(CompiledGrammar grammar, PhoneNetwork base, Map<String, PhoneNetwork> networks) {
    this.base = base;
    numbers = new int[base.stateCount()];
    words = grammar.words();
    symbols = grammar.symbols();
    for (int i = 0; i < symbols.slots().size(); i++) {
      PhoneNetwork network = networks.get(symbols.slots().get(i));
      if (network != null) {
        Part part = new Part(network);
        if (part.leastFinalCost < Float.POSITIVE_INFINITY) {
          fillings.put(Symbols.FIRST_SLOT + i, part);
        }
      }
    }
  }

  /** Whether slots that may be passed in silence form a loop, which empty arcs must not. */
  static boolean loopsSilently(CompiledGrammar grammar, Set<String> silent) {
    Symbols symbols = grammar.symbols();
    IntPredicate wordless =
        l ->
            l == Automaton.EMPTY
                || (l >= Symbols.FIRST_SLOT && silent.contains(symbols.slotName(l)));
    return grammar.words().relabeled(l -> wordless.test(l) ? l : Automaton.REMOVE).isCyclic();
  }

  PhoneNetwork splice() {
    boolean[] live = liveStates();
    for (int state = 0; state < numbers.length; state++) {
      numbers[state] = live[state] || state == 0 ? result.addState() : -1;
      if (live[state]) {
        result.setFinal(numbers[state], base.finalCost(state));
      }
    }
    Part whole = new Part(base);
    for (int state = 0; state < numbers.length; state++) {
      if (numbers[state] >= 0) {
        whole.copyArcs(state, numbers, true);
      }
    }
    Splice.fillSlots(words, this);
    return result.build(0);
  }

  @Override
  public int copyFilling(int slot, int exit) {
    Part filling = fillings.get(slot);
    return filling == null || numbers[exit] < 0 ? Splice.LEFT_OUT : filling.copyTo(numbers[exit]);
  }

  @Override
  public void enter(int slot, int from, int start, float cost) {
    float toEnd = Objects.requireNonNull(fillings.get(slot)).leastFinalCost;
    result.addEmptyArc(numbers[from], start, cost + toEnd);
  }

  private boolean[] liveStates() {
    boolean[] live = new boolean[base.stateCount()];
    if (fillings.size() == symbols.slots().size()) {
      Arrays.fill(live, true);
      return live;
    }
    double[] rest =
        words
            .relabeled(
                l -> l >= Symbols.FIRST_SLOT && !fillings.containsKey(l) ? Automaton.REMOVE : l)
            .costsToEnd();
    for (int state = 0; state < live.length; state++) {
      if (state < rest.length) {
        live[state] = Double.isFinite(rest[state]);
        continue;
      }
      for (int arc = base.firstArc(state); arc < base.firstArc(state + 1); arc++) {
        live[state] |= live[base.target(arc)];
      }
    }
    return live;
  }

  /** A network, with its phones and words as the result numbers them. */
  private final class Part {
    private final PhoneNetwork network;
    private final int[] phones;
    private final int[] wordNumbers;

    /** Paid on entry and not at the exit, so that the search sees it early. */
    private float leastFinalCost = Float.POSITIVE_INFINITY;

    private boolean startRecurs;

    Part(PhoneNetwork network) {
      this.network = network;
      phones = new int[network.phones().size()];
      wordNumbers = new int[network.words().size()];
      Arrays.setAll(phones, i -> result.phone(network.phones().get(i)));
      Arrays.setAll(wordNumbers, i -> result.word(network.words().get(i)));
      for (int state = 0; state < network.stateCount(); state++) {
        leastFinalCost = Math.min(leastFinalCost, network.finalCost(state));
        for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
          startRecurs |= network.target(arc) == network.start() && !isFiller(arc);
        }
      }
    }

    /** Returns the copy's start. The states on either side have the silences that it would need. */
    int copyTo(int exit) {
      int[] number = new int[network.stateCount()];
      for (int state = 0; state < number.length; state++) {
        number[state] = onlyEnds(state) ? exit : result.addState();
      }
      for (int state = 0; state < number.length; state++) {
        if (number[state] != exit) {
          copyArcs(state, number, state != network.start() || startRecurs);
          if (network.finalCost(state) < Float.POSITIVE_INFINITY) {
            result.addEmptyArc(number[state], exit, network.finalCost(state) - leastFinalCost);
          }
        }
      }
      return number[network.start()];
    }

    private boolean onlyEnds(int state) {
      boolean onlyEnds = network.finalCost(state) == leastFinalCost;
      for (int arc = network.firstArc(state);
          onlyEnds && arc < network.firstArc(state + 1);
          arc++) {
        onlyEnds = isFiller(arc);
      }
      return onlyEnds;
    }

    private boolean isFiller(int arc) {
      return network.position(arc) == Position.FILLER
          && network.phone(arc) != PhoneNetwork.NONE
          && network.word(arc) == PhoneNetwork.NONE;
    }

    void copyArcs(int state, int[] number, boolean withFillers) {
      for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
        int to = number[network.target(arc)];
        if (to >= 0 && (withFillers || !isFiller(arc))) {
          int phone = network.phone(arc) < 0 ? PhoneNetwork.NONE : phones[network.phone(arc)];
          int word = network.word(arc) < 0 ? PhoneNetwork.NONE : wordNumbers[network.word(arc)];
          result.addArc(number[state], to, phone, network.position(arc), word, network.cost(arc));
        }
      }
    }
  }
}
