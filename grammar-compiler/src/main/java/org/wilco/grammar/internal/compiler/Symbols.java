package org.wilco.grammar.internal.compiler;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Spelling;
import org.wilco.network.PhoneNetwork;

/**
 * What the labels of a grammar's automata stand for. In rising order they are tags, the empty
 * label, unknown speech, words and slots, so each kind is one run among a state's arcs. It grows
 * only while its grammar is built.
 *
 * <p>Tell the kinds apart by comparing in the {@code if} itself. Through methods such as an {@code
 * isTag} and an {@code isSlot}, HotSpot's C2 can take a slot for a tag (JDK-8376400).
 */
public final class Symbols {
  public static final int GARBAGE = 1;
  public static final int FIRST_WORD = 2;
  public static final int FIRST_SLOT = 1 << 30;

  /** A word's label, and its pieces, folded. */
  record Compound(int label, List<String> pieces) {}

  private final List<String> tags = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final List<String> slots = new ArrayList<>();
  private final Map<String, Integer> tagLabels = new HashMap<>();
  private final Map<String, Integer> wordLabels = new HashMap<>();
  private final Map<String, Integer> slotLabels = new HashMap<>();

  /** The words that are not {@linkplain Words#isPlain plain}, by their first piece, folded. */
  private final Map<String, List<Compound>> compounds = new HashMap<>();

  /** Each label's place in the alphabet, made at first need; slots follow the words. */
  private volatile int @Nullable [] ranks;

  private final Predicate<String> isSaid;
  private final Set<String> silentSigns = new HashSet<>();

  /** With all punctuation silent. */
  public Symbols() {
    this(sign -> false);
  }

  /** {@code isSaid} tells which tokens of punctuation are words. */
  Symbols(Predicate<String> isSaid) {
    this.isSaid = isSaid;
  }

  /** In the order of their labels, which fall from -1. */
  public List<String> tags() {
    return Collections.unmodifiableList(tags);
  }

  /** In the order of their labels, which rise from {@link #FIRST_WORD}. */
  public List<String> words() {
    return Collections.unmodifiableList(words);
  }

  /** In the order of their labels, which rise from {@link #FIRST_SLOT}. */
  public List<String> slots() {
    return Collections.unmodifiableList(slots);
  }

  int tag(String text) {
    return label(tagLabels, text, -1 - tags.size(), tags, text);
  }

  /** The label of a token as its author wrote it, which is empty for silent punctuation. */
  int token(String text) {
    if (Words.isPunctuation(text) && !isSaid.test(text)) {
      silentSigns.add(text);
      return Automaton.EMPTY;
    }
    return word(text);
  }

  Set<String> silentSigns() {
    return Collections.unmodifiableSet(silentSigns);
  }

  /** A word keeps the spelling in which it was first seen, with its accents composed. */
  int word(String spelling) {
    int next = FIRST_WORD + words.size();
    String folded = Spelling.fold(spelling);
    int label = label(wordLabels, folded, next, words, composed(spelling));
    if (label == next && !Words.isPlain(folded)) {
      Compound compound = new Compound(label, Words.pieces(folded));
      compounds.computeIfAbsent(compound.pieces.get(0), unused -> new ArrayList<>()).add(compound);
    }
    return label;
  }

  /** The normalizer's tables are slow to load, and seldom needed. */
  private static String composed(String spelling) {
    for (int i = 0; i < spelling.length(); i++) {
      if (spelling.charAt(i) >= 0x80) {
        return Normalizer.normalize(spelling, Normalizer.Form.NFC);
      }
    }
    return spelling;
  }

  List<Compound> compoundsBeginning(String piece) {
    return compounds.isEmpty()
        ? List.of()
        : compounds.getOrDefault(Spelling.fold(piece), List.of());
  }

  int slot(String name) {
    return label(slotLabels, name, FIRST_SLOT + slots.size(), slots, name);
  }

  private static int label(
      Map<String, Integer> labels, String key, int next, List<String> texts, String text) {
    Integer known = labels.putIfAbsent(key, next);
    if (known != null) {
      return known;
    }
    texts.add(text);
    return next;
  }

  /** The label that a word of a sentence matches: its own, empty if silent, or garbage. */
  public int match(String word) {
    Integer label = wordLabels.get(Spelling.fold(word));
    if (label != null) {
      return label;
    }
    return Words.isSilence(word) || Words.isPunctuation(word) ? Automaton.EMPTY : GARBAGE;
  }

  /** The labels that a sentence matches, where {@code $name} matches the slot of that name. */
  public int[] matchWithSlots(List<String> sentence) {
    int[] labels = new int[sentence.size()];
    for (int i = 0; i < labels.length; i++) {
      String word = sentence.get(i);
      labels[i] = match(word);
      if (labels[i] == GARBAGE && word.startsWith("$")) {
        labels[i] = slotLabels.getOrDefault(word.substring(1), GARBAGE);
      }
    }
    return labels;
  }

  /** A tag's or word's text, {@code $name} for a slot, or {@code <unk>}. */
  public String text(int label) {
    if (label < Automaton.EMPTY) {
      return tags.get(-1 - label);
    }
    if (label >= FIRST_SLOT) {
      return "$" + slotName(label);
    }
    return label == GARBAGE ? PhoneNetwork.UNKNOWN_WORD : words.get(label - FIRST_WORD);
  }

  /** The texts of all but the empty labels, parted by spaces. */
  public String sentence(int[] labels) {
    StringJoiner sentence = new StringJoiner(" ");
    for (int label : labels) {
      if (label != Automaton.EMPTY) {
        sentence.add(text(label));
      }
    }
    return sentence.toString();
  }

  /** The texts of words, slots and garbage, in alphabetical order and each once. */
  List<String> alphabetical(int[] labels) {
    int[] ranks = this.ranks;
    if (ranks == null) {
      ranks = rank();
      this.ranks = ranks;
    }
    long[] ranked = new long[labels.length];
    for (int i = 0; i < labels.length; i++) {
      ranked[i] = ((long) ranks[index(labels[i])] << Integer.SIZE) | labels[i];
    }
    Arrays.sort(ranked);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < ranked.length; i++) {
      if (i == 0 || ranked[i] != ranked[i - 1]) {
        texts.add(text((int) ranked[i]));
      }
    }
    return List.copyOf(texts);
  }

  private int[] rank() {
    List<Integer> labels = new ArrayList<>(List.of(GARBAGE));
    labels.addAll(wordLabels.values());
    labels.addAll(slotLabels.values());
    labels.sort(Comparator.comparing(this::text, String.CASE_INSENSITIVE_ORDER));
    int[] result = new int[FIRST_WORD + words.size() + slots.size()];
    for (int rank = 0; rank < labels.size(); rank++) {
      result[index(labels.get(rank))] = rank;
    }
    return result;
  }

  private int index(int label) {
    return label >= FIRST_SLOT ? FIRST_WORD + words.size() + label - FIRST_SLOT : label;
  }

  public String slotName(int label) {
    return slots.get(label - FIRST_SLOT);
  }
}
