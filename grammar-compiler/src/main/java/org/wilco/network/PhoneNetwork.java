package org.wilco.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An immutable automaton whose paths spell the phones of a grammar's sentences. It names no
 * acoustic model: the search picks each phone's triphone from its neighbours, across words too.
 *
 * <p>A word is one {@link Position#SINGLE} arc, or a run from {@link Position#BEGIN} to {@link
 * Position#END}. Exactly one arc of the run carries the word, so that words can share the arcs
 * before and after it. Empty arcs stand only between words and form no cycle. Costs are negative
 * natural logarithms of grammar probabilities; the search adds its own for words and fillers.
 */
public final class PhoneNetwork {
  /** The phone of an empty arc, and the word of an arc that carries none. */
  public static final int NONE = -1;

  /** The phone of silence. */
  public static final String SILENCE = "SIL";

  /** The phone of a noise between words. The search puts the model's noise phones in its place. */
  public static final String NOISE = "+NOISE+";

  /** One phone of unknown speech. The search puts every speech phone in its place, repeatably. */
  public static final String ANY_PHONE = "+ANY+";

  /** The word carried by an {@link #ANY_PHONE} arc. Other filler arcs carry none. */
  public static final String UNKNOWN_WORD = "<unk>";

  private static final Position[] POSITIONS = Position.values();

  private final List<String> phones;
  private final List<String> words;
  private final int start;
  private final float[] finalCost;

  /** Arcs of state {@code s} are {@code firstArc[s]} up to {@code firstArc[s + 1]}. */
  private final int[] firstArc;

  private final short[] phone;
  private final byte[] position;
  private final int[] word;
  private final int[] target;
  private final float[] cost;

  private PhoneNetwork(Builder from, int start) {
    this.start = start;
    phones = List.copyOf(from.phones.keySet());
    words = List.copyOf(from.words.keySet());
    finalCost = Arrays.copyOf(from.finalCost, from.states);
    firstArc = new int[from.states + 1];
    phone = new short[from.arcs];
    position = new byte[from.arcs];
    word = new int[from.arcs];
    target = new int[from.arcs];
    cost = new float[from.arcs];
    for (int i = 0; i < from.arcs; i++) {
      firstArc[from.fields[i * Builder.WIDTH] + 1]++;
    }
    for (int s = 0; s < from.states; s++) {
      firstArc[s + 1] += firstArc[s];
    }
    int[] next = firstArc.clone();
    for (int at = 0; at < from.arcs * Builder.WIDTH; at += Builder.WIDTH) {
      int arc = next[from.fields[at]]++;
      target[arc] = from.fields[at + 1];
      phone[arc] = (short) from.fields[at + 2];
      position[arc] = (byte) from.fields[at + 3];
      word[arc] = from.fields[at + 4];
      cost[arc] = Float.intBitsToFloat(from.fields[at + 5]);
    }
  }

  public static Builder builder() {
    return new Builder();
  }

  public List<String> phones() {
    return phones;
  }

  public List<String> words() {
    return words;
  }

  public int start() {
    return start;
  }

  public int stateCount() {
    return finalCost.length;
  }

  public int arcCount() {
    return target.length;
  }

  /** The cost of ending in {@code state}; infinite where no sentence ends. */
  public float finalCost(int state) {
    return finalCost[state];
  }

  /** The arcs of a state are {@code firstArc(state)} up to {@code firstArc(state + 1)}. */
  public int firstArc(int state) {
    return firstArc[state];
  }

  /** An index into {@link #phones()}, or {@link #NONE} for an empty arc. */
  public int phone(int arc) {
    return phone[arc];
  }

  public Position position(int arc) {
    return POSITIONS[position[arc]];
  }

  /** An index into {@link #words()}, or {@link #NONE}. */
  public int word(int arc) {
    return word[arc];
  }

  public int target(int arc) {
    return target[arc];
  }

  public float cost(int arc) {
    return cost[arc];
  }

  /** Collects states and arcs in any order. */
  public static final class Builder {
    private static final int WIDTH = 6;

    private final Map<String, Integer> phones = new LinkedHashMap<>();
    private final Map<String, Integer> words = new LinkedHashMap<>();
    private float[] finalCost = new float[16];
    private int states;

    /** Per arc: source, target, phone, position, word, and the bits of the cost. */
    private int[] fields = new int[16 * WIDTH];

    private int arcs;

    private Builder() {}

    public int phone(String name) {
      return phones.computeIfAbsent(name, unused -> phones.size());
    }

    public int word(String name) {
      return words.computeIfAbsent(name, unused -> words.size());
    }

    public int addState() {
      if (states == finalCost.length) {
        finalCost = Arrays.copyOf(finalCost, 2 * states);
      }
      finalCost[states] = Float.POSITIVE_INFINITY;
      return states++;
    }

    public void setFinal(int state, float cost) {
      finalCost[state] = cost;
    }

    public void addArc(int from, int to, int phone, Position position, int word, float cost) {
      int at = arcs++ * WIDTH;
      if (at == fields.length) {
        fields = Arrays.copyOf(fields, (arcs + arcs / 2) * WIDTH);
      }
      fields[at] = from;
      fields[at + 1] = to;
      fields[at + 2] = phone;
      fields[at + 3] = position.ordinal();
      fields[at + 4] = word;
      fields[at + 5] = Float.floatToIntBits(cost);
    }

    public void addEmptyArc(int from, int to, float cost) {
      addArc(from, to, NONE, Position.FILLER, NONE, cost);
    }

    /** Lets silence and noise stand at {@code state}, which lies between words. */
    public void addFillers(int state) {
      addArc(state, state, phone(SILENCE), Position.FILLER, NONE, 0);
      addArc(state, state, phone(NOISE), Position.FILLER, NONE, 0);
    }

    public PhoneNetwork build(int start) {
      return new PhoneNetwork(this, start);
    }
  }
}
