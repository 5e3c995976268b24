package org.wilco.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.Topology;
import org.wilco.network.Position;

/**
 * The HMM states that can say a transcript: any pronunciation of each word, silence or none around
 * each, and every phone in each context that it can have, across words too. Node 0 is the start and
 * the last node the end; they take no frames. No arc leads to an earlier node.
 */
final class UtteranceGraph {
  /**
   * State {@code index} of a phone's HMM.
   *
   * @param plain the tied state at the same place in the phone's model out of context
   */
  record Node(Triphone triphone, int index, int tied, int plain) {
    /** A phone out of context learns from all its frames: confidence and fall-back rely on it. */
    int[] learners() {
      return tied == plain ? new int[] {tied} : new int[] {tied, plain};
    }
  }

  /** A transition in an HMM; {@code to} is the HMM's size for its exit. */
  record Move(Topology topology, int from, int to) {
    float logProbability() {
      return to == topology.size() ? topology.exit(from) : topology.move(from, to);
    }
  }

  /** Arcs from the start have no move. */
  record Arc(int source, @Nullable Move move, float logProbability) {}

  /** A phone of the transcript, or one of its ends; {@code exits} grows as it is expanded. */
  private static final class Slot {
    final int phone;
    final Position position;
    final List<Slot> before;
    final List<Slot> after = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();

    Slot(int phone, Position position, List<Slot> before) {
      this.phone = phone;
      this.position = position;
      this.before = List.copyOf(before);
      before.forEach(slot -> slot.after.add(this));
    }
  }

  /** A way out of a slot, open to the phone {@code right}. */
  private record Exit(int right, Arc arc) {}

  private static final int ANY = -1;

  private final PhoneModels models;
  private final boolean inContext;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Arc[]> arcsInto = new ArrayList<>();

  /** Without {@code inContext}, every neighbour counts as silence, which makes fewer nodes. */
  UtteranceGraph(Transcript transcript, PhoneModels models, boolean inContext) {
    this.models = models;
    this.inContext = inContext;
    List<Slot> slots = slots(transcript);
    slots.get(0).exits.add(new Exit(ANY, new Arc(0, null, 0)));
    arcsInto.add(new Arc[0]);
    for (Slot slot : slots.subList(1, slots.size() - 1)) {
      for (int left : contexts(slot, slot.before)) {
        for (int right : contexts(slot, slot.after)) {
          expand(slot, left, right);
        }
      }
    }
    arcsInto.add(entries(slots.get(slots.size() - 1), ANY).toArray(Arc[]::new));
  }

  /** Whether an HMM has {@code size} states, is entered at the first, and never moves back. */
  static boolean takes(Topology topology, int size) {
    boolean forward = topology.size() == size && topology.entry(0) == 0;
    for (int from = 1; from < topology.size(); from++) {
      for (int to = 0; to < from; to++) {
        forward &= topology.move(from, to) == Float.NEGATIVE_INFINITY;
      }
    }
    return forward;
  }

  private List<Slot> slots(Transcript transcript) {
    List<Slot> slots = new ArrayList<>();
    List<Slot> ends = List.of(add(slots, models.silence(), Position.FILLER, List.of()));
    for (List<List<String>> word : transcript.words()) {
      List<Slot> before = withSilence(slots, ends);
      ends = word.stream().map(phones -> addPhones(slots, phones, before)).toList();
    }
    add(slots, models.silence(), Position.FILLER, withSilence(slots, ends));
    return slots;
  }

  private List<Slot> withSilence(List<Slot> slots, List<Slot> ends) {
    List<Slot> all = new ArrayList<>(ends);
    all.add(add(slots, models.silence(), Position.FILLER, ends));
    return all;
  }

  /** Returns the last phone. */
  private Slot addPhones(List<Slot> slots, List<String> phones, List<Slot> before) {
    List<Slot> previous = before;
    for (int i = 0; i < phones.size(); i++) {
      int index = models.indexOf(phones.get(i));
      int phone = index < 0 ? models.silence() : index;
      boolean filler = models.phones().get(phone).filler();
      Position position = filler ? Position.FILLER : position(i, phones.size());
      previous = List.of(add(slots, phone, position, previous));
    }
    return previous.get(0);
  }

  private static Position position(int index, int length) {
    if (index == 0) {
      return length == 1 ? Position.SINGLE : Position.BEGIN;
    }
    return index == length - 1 ? Position.END : Position.INTERNAL;
  }

  private static Slot add(List<Slot> slots, int phone, Position position, List<Slot> before) {
    Slot slot = new Slot(phone, position, before);
    slots.add(slot);
    return slot;
  }

  private int[] contexts(Slot slot, List<Slot> neighbours) {
    return slot.position == Position.FILLER
        ? new int[] {ANY}
        : neighbours.stream().mapToInt(this::asContext).distinct().toArray();
  }

  private int asContext(Slot slot) {
    return inContext && slot.position != Position.FILLER ? slot.phone : models.silence();
  }

  private void expand(Slot slot, int left, int right) {
    Triphone triphone = new Triphone(slot.phone, left, right, slot.position);
    Hmm hmm = triphone.hmm(models);
    Hmm plain = models.phones().get(slot.phone).hmm();
    int first = arcsInto.size();
    for (int to = 0; to < hmm.size(); to++) {
      List<Arc> arcs = arcs(hmm.topology(), first, to);
      if (to == 0) {
        arcs.addAll(entries(slot, left));
      }
      nodes.add(new Node(triphone, to, hmm.state(to), plain.state(to)));
      arcsInto.add(arcs.toArray(Arc[]::new));
    }
    arcs(hmm.topology(), first, hmm.size()).forEach(arc -> slot.exits.add(new Exit(right, arc)));
  }

  private static List<Arc> arcs(Topology topology, int firstNode, int to) {
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from <= to && from < topology.size(); from++) {
      Move move = new Move(topology, from, to);
      if (move.logProbability() > Float.NEGATIVE_INFINITY) {
        arcs.add(new Arc(firstNode + from, move, move.logProbability()));
      }
    }
    return arcs;
  }

  private List<Arc> entries(Slot slot, int left) {
    return slot.before.stream()
        .filter(before -> left == ANY || left == asContext(before))
        .flatMap(before -> before.exits.stream())
        .filter(exit -> exit.right == ANY || exit.right == asContext(slot))
        .map(Exit::arc)
        .toList();
  }

  int end() {
    return arcsInto.size() - 1;
  }

  /** Any node but the start and the end. */
  Node node(int index) {
    return nodes.get(index - 1);
  }

  Arc[] arcsInto(int node) {
    return arcsInto.get(node);
  }

  /** For each node, the fewest frames that must follow its own. */
  int[] framesToEnd() {
    int[] frames = new int[end() + 1];
    Arrays.fill(frames, Integer.MAX_VALUE / 2);
    frames[end()] = -1;
    for (int node = end(); node > 0; node--) {
      for (Arc arc : arcsInto(node)) {
        frames[arc.source] = Math.min(frames[arc.source], frames[node] + 1);
      }
    }
    return frames;
  }

  /** For each node, the last one before the end that an arc leads to from it or an earlier one. */
  int[] reach() {
    int[] reach = new int[end()];
    for (int node = 1; node < end(); node++) {
      for (Arc arc : arcsInto(node)) {
        reach[arc.source] = node;
      }
    }
    for (int node = 1; node < end(); node++) {
      reach[node] = Math.max(reach[node], reach[node - 1]);
    }
    return reach;
  }
}
