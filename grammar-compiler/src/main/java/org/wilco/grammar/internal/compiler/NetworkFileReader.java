package org.wilco.grammar.internal.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/** Reads the body of a {@link NetworkFile}, and trusts no count or index in it. */
final class NetworkFileReader {
  private static final Position[] POSITIONS = Position.values();

  private final ByteBuffer in;
  private final Symbols symbols = new Symbols();

  NetworkFileReader(ByteBuffer in) {
    this.in = in;
  }

  NetworkFile read() {
    boolean weighted = in.get() != 0;
    int statesBefore = in.getInt();
    int arcsBefore = in.getInt();
    strings().forEach(symbols::tag);
    strings().forEach(symbols::word);
    strings().forEach(symbols::slot);
    Automaton words = automaton(0);
    require(words.trimmed().stateCount() == words.stateCount());
    Automaton tagged = symbols.tags().isEmpty() ? words : automaton(symbols.tags().size());
    Map<String, List<List<String>>> pronunciations = new HashMap<>();
    for (String word : symbols.words()) {
      List<List<String>> ways = new ArrayList<>();
      for (String phones : strings()) {
        require(!phones.isBlank() && phones.length() < 10_000);
        ways.add(Words.split(phones));
      }
      pronunciations.put(word, ways);
    }
    PhoneExpansion expansion = new PhoneExpansion(pronunciations, network(words));
    require(!in.hasRemaining());
    CompiledGrammar grammar =
        new CompiledGrammar(symbols, tagged, words, weighted, statesBefore, arcsBefore);
    return new NetworkFile(grammar, expansion);
  }

  private Automaton automaton(int tags) {
    int states = count();
    int[] fields = ints();
    int words = Symbols.FIRST_WORD + symbols.words().size();
    int slots = Symbols.FIRST_SLOT + symbols.slots().size();
    Automaton.Builder automaton = Automaton.builder();
    int at = 0;
    for (int state = 0; state < states; state++) {
      float finalCost = Float.intBitsToFloat(fields[at++]);
      require(finalCost >= 0);
      automaton.setFinal(automaton.addState(), finalCost);
      for (int left = fields[at++]; left > 0; left--, at += 3) {
        int label = fields[at];
        require(label >= -tags && label < (label >= Symbols.FIRST_SLOT ? slots : words));
        automaton.addArc(state, index(fields[at + 1], states), label, cost(fields[at + 2]));
      }
    }
    require(states > 0);
    return automaton.build();
  }

  private PhoneNetwork network(Automaton words) {
    PhoneNetwork.Builder network = PhoneNetwork.builder();
    int phones = 0;
    for (String phone : strings()) {
      require(network.phone(phone) == phones++ && phones < Short.MAX_VALUE);
    }
    int wordCount = 0;
    for (String word : strings()) {
      require(network.word(word) == wordCount++);
    }
    int states = count();
    int[] fields = ints();
    require(states >= words.stateCount());
    int at = 0;
    for (int state = 0; state < states; state++) {
      network.addState();
      if (state < words.stateCount()) {
        network.setFinal(state, words.finalCost(state));
      }
      for (int left = fields[at++]; left > 0; left--, at += 4) {
        int phone = index((fields[at] >> Byte.SIZE) + 1, phones + 1) - 1;
        Position position = POSITIONS[fields[at] & 0xff];
        int word = index(fields[at + 1] + 1, wordCount + 1) - 1;
        int to = index(fields[at + 2], states);
        network.addArc(state, to, phone, position, word, cost(fields[at + 3]));
      }
    }
    return network.build(0);
  }

  private List<String> strings() {
    List<String> strings = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      byte[] bytes = new byte[count()];
      in.get(bytes);
      strings.add(new String(bytes, UTF_8));
    }
    return strings;
  }

  private int[] ints() {
    int[] ints = new int[index(in.getInt(), in.remaining() / Integer.BYTES + 1)];
    in.asIntBuffer().get(ints);
    in.position(in.position() + ints.length * Integer.BYTES);
    return ints;
  }

  private int count() {
    return index(in.getInt(), in.remaining() + 1);
  }

  private static int index(int value, int bound) {
    require(value >= 0 && value < bound);
    return value;
  }

  private static float cost(int bits) {
    float cost = Float.intBitsToFloat(bits);
    require(cost >= 0 && cost < Float.POSITIVE_INFINITY);
    return cost;
  }

  private static void require(boolean condition) {
    if (!condition) {
      throw new IllegalArgumentException("a value is out of range");
    }
  }
}
