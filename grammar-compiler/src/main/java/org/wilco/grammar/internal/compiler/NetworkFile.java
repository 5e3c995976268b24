package org.wilco.grammar.internal.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.wilco.automaton.Automaton;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.network.PhoneNetwork;

/**
 * The saved form of a compiled grammar. It is big-endian: eight bytes of magic, the version, the
 * body as {@link #writeBody} lays it out, and the CRC-32 of all before it. A list is its length and
 * then its items; a string is a list of UTF-8 bytes.
 */
public record NetworkFile(CompiledGrammar grammar, PhoneExpansion expansion) {
  static final int VERSION = 1;

  private static final int MAX_BYTES = 1 << 30;
  private static final byte[] MAGIC = {(byte) 0x89, 'W', 'N', 'E', 'T', '\r', '\n', 0};

  public static boolean begins(byte[] bytes) {
    return bytes.length >= 5 && Arrays.equals(bytes, 0, 5, MAGIC, 0, 5);
  }

  /** The bytes of a grammar in any form. A network may be larger than a text. */
  public static byte[] bytes(Path file) {
    try {
      if (Files.isRegularFile(file) && Files.size(file) > TextFile.MAX_BYTES) {
        try (InputStream in = Files.newInputStream(file)) {
          if (begins(in.readNBytes(MAGIC.length)) && Files.size(file) <= MAX_BYTES) {
            return Files.readAllBytes(file);
          }
        }
      }
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
    return TextFile.bytes(file);
  }

  static NetworkFile read(byte[] bytes, String name) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    int end = bytes.length - Integer.BYTES;
    int version = end >= MAGIC.length ? in.getInt(MAGIC.length) : VERSION;
    if (version > VERSION && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
      throw new InputException(
          name
              + ": is a version "
              + version
              + " network, and this Wilco reads version "
              + VERSION
              + "; compile its grammar again, or use a newer Wilco");
    }
    String damaged = name + ": this network is damaged or cut short; compile its grammar again";
    if (version != VERSION || in.getInt(end) != checksum(bytes, end)) {
      throw new InputException(damaged);
    }
    try {
      return new NetworkFileReader(in.limit(end).position(MAGIC.length + Integer.BYTES)).read();
    } catch (IllegalArgumentException | IndexOutOfBoundsException | BufferUnderflowException e) {
      throw new InputException(damaged, e);
    }
  }

  void write(OutputStream file) throws IOException {
    CRC32 crc = new CRC32();
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new CheckedOutputStream(file, crc)));
    out.write(MAGIC);
    out.writeInt(VERSION);
    writeBody(out);
    out.flush();
    out.writeInt((int) crc.getValue());
    out.flush();
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private void writeBody(DataOutputStream out) throws IOException {
    out.writeBoolean(grammar.weighted());
    out.writeInt(grammar.statesBefore());
    out.writeInt(grammar.arcsBefore());
    writeStrings(out, grammar.symbols().tags());
    writeStrings(out, grammar.symbols().words());
    writeStrings(out, grammar.symbols().slots());
    writeAutomaton(out, grammar.words());
    if (!grammar.symbols().tags().isEmpty()) {
      writeAutomaton(out, grammar.tagged());
    }
    for (String word : grammar.symbols().words()) {
      List<List<String>> ways = expansion.pronunciations().getOrDefault(word, List.of());
      writeStrings(out, ways.stream().map(phones -> String.join(" ", phones)).toList());
    }
    writeNetwork(out, expansion.network());
  }

  private static void writeStrings(DataOutputStream out, List<String> strings) throws IOException {
    out.writeInt(strings.size());
    for (String string : strings) {
      byte[] bytes = string.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
  }

  /** The state count, then one list with each state's final cost, arc count and arcs. */
  private static void writeAutomaton(DataOutputStream out, Automaton automaton) throws IOException {
    out.writeInt(automaton.stateCount());
    out.writeInt(2 * automaton.stateCount() + 3 * automaton.arcCount());
    for (int state = 0; state < automaton.stateCount(); state++) {
      out.writeFloat(automaton.finalCost(state));
      out.writeInt(automaton.firstArc(state + 1) - automaton.firstArc(state));
      for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
        out.writeInt(automaton.label(arc));
        out.writeInt(automaton.target(arc));
        out.writeFloat(automaton.cost(arc));
      }
    }
  }

  /** Its final costs are those of the word automaton, and so are not written. */
  private static void writeNetwork(DataOutputStream out, PhoneNetwork network) throws IOException {
    writeStrings(out, network.phones());
    writeStrings(out, network.words());
    out.writeInt(network.stateCount());
    out.writeInt(network.stateCount() + 4 * network.arcCount());
    for (int state = 0; state < network.stateCount(); state++) {
      out.writeInt(network.firstArc(state + 1) - network.firstArc(state));
      for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
        out.writeInt(network.phone(arc) << Byte.SIZE | network.position(arc).ordinal());
        out.writeInt(network.word(arc));
        out.writeInt(network.target(arc));
        out.writeFloat(network.cost(arc));
      }
    }
  }
}
