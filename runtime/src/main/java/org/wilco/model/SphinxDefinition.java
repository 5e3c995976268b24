package org.wilco.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.network.Position;

/** A model definition ({@code mdef}), text or binary: the phones and their tied states. */
record SphinxDefinition(PhoneModels phones, int states) {
  private static final String POSITION_LETTERS = "ibes";
  static final List<Position> POSITIONS =
      List.of(Position.INTERNAL, Position.BEGIN, Position.END, Position.SINGLE);
  static final int ENTRY_BYTES = 12;

  static SphinxDefinition parse(byte[] bytes, List<Topology> topologies) {
    return switch (new String(bytes, 0, 4, UTF_8)) {
      case "BMDF" -> binary(ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN), topologies);
      case "FDMB" -> binary(ByteBuffer.wrap(bytes), topologies);
      default -> text(new FieldScanner(bytes), topologies);
    };
  }

  private static SphinxDefinition text(FieldScanner in, List<Topology> topologies) {
    if (!in.word().equals("0.3")) {
      throw new IllegalArgumentException("is not a model definition of version 0.3");
    }
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < 6; i++) {
      int count = in.number();
      counts.put(in.word(), count);
    }
    List<Phone> phones = new ArrayList<>();
    Map<Long, Integer> indexOf = new HashMap<>();
    for (int i = 0; i < counts.getOrDefault("n_base", 0); i++) {
      String name = in.word();
      indexOf.put(in.hash(), i);
      in.skip(3);
      phones.add(new Phone(name, in.word().equals("filler"), textHmm(in, topologies)));
    }
    PhoneModels.Builder models = PhoneModels.builder(phones);
    for (int i = counts.getOrDefault("n_tri", 0); i > 0; i--) {
      textTriphone(in, indexOf, topologies, models);
    }
    return new SphinxDefinition(models.build(), counts.getOrDefault("n_tied_state", 0));
  }

  private static void textTriphone(
      FieldScanner in,
      Map<Long, Integer> indexOf,
      List<Topology> topologies,
      PhoneModels.Builder to) {
    int phone = phone(in, indexOf);
    int left = phone(in, indexOf);
    int right = phone(in, indexOf);
    in.skip(1);
    int position = POSITION_LETTERS.indexOf((int) in.hash());
    if (position < 0) {
      throw in.wrong("a word position");
    }
    in.skip(1);
    to.triphone(phone, left, right, POSITIONS.get(position), textHmm(in, topologies));
  }

  private static int phone(FieldScanner in, Map<Long, Integer> indexOf) {
    in.skip(1);
    Integer index = indexOf.get(in.hash());
    if (index == null) {
      throw in.wrong("a phone");
    }
    return index;
  }

  private static Hmm textHmm(FieldScanner in, List<Topology> topologies) {
    Topology topology = topologies.get(in.number());
    int[] states = new int[topology.size()];
    for (int i = 0; i < states.length; i++) {
      states[i] = in.number();
    }
    in.skip(1);
    return new Hmm(topology, states);
  }

  /**
   * After ten counts and the phones' names comes a search tree, which is not needed; then twelve
   * bytes for each phone and triphone; then the sequences of states that those point to.
   */
  private static SphinxDefinition binary(ByteBuffer in, List<Topology> topologies) {
    in.position(8);
    int description = SphinxArray.size(in);
    in.position(in.position() + description);
    int[] counts = new int[10];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = SphinxArray.size(in);
    }
    List<String> names = names(in, counts[0]);
    int entries = in.position() + 8 * counts[8];
    int sequences = entries + ENTRY_BYTES * counts[1] + 4;
    Hmm[] shared = new Hmm[counts[6]];

    List<Phone> phones = new ArrayList<>();
    for (int at = entries; phones.size() < names.size(); at += ENTRY_BYTES) {
      Hmm hmm = binaryHmm(in, at, sequences, topologies, shared);
      phones.add(new Phone(names.get(phones.size()), in.get(at + 8) != 0, hmm));
    }
    PhoneModels.Builder models = PhoneModels.builder(phones);
    for (int at = entries + ENTRY_BYTES * names.size(); at < sequences - 4; at += ENTRY_BYTES) {
      models.triphone(
          in.get(at + 9) & 0xff,
          in.get(at + 10) & 0xff,
          in.get(at + 11) & 0xff,
          POSITIONS.get(in.get(at + 8)),
          binaryHmm(in, at, sequences, topologies, shared));
    }
    return new SphinxDefinition(models.build(), counts[4]);
  }

  private static List<String> names(ByteBuffer in, int count) {
    int start = in.position();
    List<String> names = new ArrayList<>();
    for (int from = start; names.size() < count; ) {
      if (in.get() == 0) {
        names.add(UTF_8.decode(in.slice(from, in.position() - 1 - from)).toString());
        from = in.position();
      }
    }
    in.position(start + ((in.position() - start + 3) & ~3));
    return names;
  }

  private static Hmm binaryHmm(
      ByteBuffer in, int entry, int sequences, List<Topology> topologies, Hmm[] shared) {
    int sequence = in.getInt(entry);
    Topology topology = topologies.get(in.getInt(entry + 4));
    if (shared[sequence] == null || !shared[sequence].topology().equals(topology)) {
      int[] states = new int[topology.size()];
      for (int i = 0; i < states.length; i++) {
        states[i] = in.getChar(sequences + 2 * (sequence * states.length + i));
      }
      shared[sequence] = new Hmm(topology, states);
    }
    return shared[sequence];
  }
}
