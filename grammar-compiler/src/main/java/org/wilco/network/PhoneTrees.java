package org.wilco.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wilco.network.WordGraph.WordArc;

/**
 * Turns the words that leave a state into a tree of phones. Trees grow from the leaves up, and a
 * state whose arcs equal an earlier state's is that state, which shares the suffixes. A word's name
 * goes on the first arc that no other word takes.
 */
final class PhoneTrees {
  private static final Position[] POSITIONS = Position.values();

  /** An arc is a step, a word, a target and a cost's bits. A step is a phone and its position. */
  private static final int WIDTH = 4;

  /** Look-ahead costs are rounded to one over this, so that float noise keeps no states apart. */
  private static final float STEPS_PER_UNIT = 1 << 14;

  /** One pronunciation of one word arc. */
  private static final class Path implements Comparable<Path> {
    final int[] steps;
    final int word;
    final WordArc arc;

    Path(int[] steps, int word, WordArc arc) {
      this.steps = steps;
      this.word = word;
      this.arc = arc;
    }

    @Override
    public int compareTo(Path other) {
      return Arrays.compare(steps, other.steps);
    }
  }

  private final PhoneNetwork.Builder network;
  private final Function<String, List<List<String>>> pronunciations;
  private final Map<String, List<int[]>> stepsOfWord = new HashMap<>();
  private final StateRegister register = new StateRegister();

  /** The arcs of the states being grown, the deepest last. */
  private int[] pending = new int[64 * WIDTH];

  private int top;

  PhoneTrees(PhoneNetwork.Builder network, Function<String, List<List<String>>> pronunciations) {
    this.network = network;
    this.pronunciations = pronunciations;
  }

  void grow(int root, List<WordArc> words) {
    List<Path> paths = new ArrayList<>();
    for (WordArc arc : words) {
      int word = network.word(arc.word());
      for (int[] steps : stepsOfWord.computeIfAbsent(arc.word(), this::steps)) {
        paths.add(new Path(steps, word, arc));
      }
    }
    paths.sort(null);
    branch(paths, 0, 0, false);
    addPending(root, 0);
    top = 0;
  }

  private List<int[]> steps(String word) {
    if (word.equals(PhoneNetwork.UNKNOWN_WORD)) {
      return List.of(new int[] {step(PhoneNetwork.ANY_PHONE, Position.FILLER)});
    }
    List<int[]> all = new ArrayList<>();
    for (List<String> phones : pronunciations.apply(word)) {
      int[] steps = new int[phones.size()];
      for (int i = 0; i < steps.length; i++) {
        Position first = steps.length == 1 ? Position.SINGLE : Position.BEGIN;
        Position later = i == steps.length - 1 ? Position.END : Position.INTERNAL;
        steps[i] = step(phones.get(i), i == 0 ? first : later);
      }
      all.add(steps);
    }
    return all;
  }

  private int step(String phone, Position position) {
    return network.phone(phone) * POSITIONS.length + position.ordinal();
  }

  /** Pushes the arcs on which sorted {@code paths}, equal before {@code depth}, go on. */
  private void branch(List<Path> paths, int depth, float paid, boolean named) {
    int to;
    for (int from = 0; from < paths.size(); from = to) {
      Path first = paths.get(from);
      int step = first.steps[depth];
      float least = Float.POSITIVE_INFINITY;
      boolean oneWord = true;
      for (to = from; to < paths.size() && paths.get(to).steps[depth] == step; to++) {
        least = Math.min(least, paths.get(to).arc.cost());
        oneWord &= paths.get(to).word == first.word;
      }
      if (depth == first.steps.length - 1) {
        for (Path path : paths.subList(from, to)) {
          int word = named ? PhoneNetwork.NONE : path.word;
          push(step, word, path.arc.target(), path.arc.cost() - paid);
        }
      } else {
        int mark = top;
        branch(paths.subList(from, to), depth + 1, least, oneWord);
        int next = popState(mark);
        push(step, oneWord && !named ? first.word : PhoneNetwork.NONE, next, least - paid);
      }
    }
  }

  private void push(int step, int word, int target, float cost) {
    if (top == pending.length) {
      pending = Arrays.copyOf(pending, 2 * top);
    }
    pending[top++] = step;
    pending[top++] = word;
    pending[top++] = target;
    pending[top++] =
        Float.floatToIntBits((float) Math.rint(cost * STEPS_PER_UNIT) / STEPS_PER_UNIT);
  }

  private int popState(int mark) {
    int state = register.find(pending, mark, top);
    if (state < 0) {
      state = network.addState();
      register.add(pending, mark, top, state);
      addPending(state, mark);
    }
    top = mark;
    return state;
  }

  private void addPending(int state, int mark) {
    for (int at = mark; at < top; at += WIDTH) {
      int phone = pending[at] / POSITIONS.length;
      Position position = POSITIONS[pending[at] % POSITIONS.length];
      float cost = Float.intBitsToFloat(pending[at + 3]);
      network.addArc(state, pending[at + 2], phone, position, pending[at + 1], cost);
    }
  }
}
