package org.wilco.lexicon;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A back-off n-gram model of graphones, as a trie in level order whose node 0 is the empty history.
 * It is stored as its arrays, so it loads without parsing.
 *
 * @param graphones the code of each symbol from {@link #FIRST_GRAPHONE} on, in rising order
 * @param firstChild a node's children are {@code firstChild[n]} up to {@code firstChild[n + 1]}
 * @param symbol the last symbol of each node; children are sorted by it
 * @param cost of that symbol after the node's parent, unsigned, in units of {@link #UNIT}
 * @param backOff of a symbol that is no child of the node, likewise
 */
record GraphoneModel(
    int[] graphones, int[] firstChild, short[] symbol, byte[] cost, byte[] backOff) {
  /** Raised whenever training changes, so that a build replaces the model that it finds. */
  static final int VERSION = 1;

  static final int ORDER = 7;
  static final int BEGIN = 1;
  static final int END = 2;
  static final int FIRST_GRAPHONE = 3;

  /** Costs are negative natural logarithms in steps of this. */
  static final double UNIT = 1.0 / 14;

  static GraphoneModel read(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes).position(Integer.BYTES);
    int[] graphones = new int[in.getInt()];
    int nodes = in.getInt();
    for (int i = 0; i < graphones.length; i++) {
      graphones[i] = in.getInt();
    }
    short[] symbol = new short[nodes];
    short[] children = new short[nodes];
    byte[] cost = new byte[nodes];
    byte[] backOff = new byte[nodes];
    in.asShortBuffer().get(symbol).get(children);
    in.position(in.position() + 2 * Short.BYTES * nodes).get(cost).get(backOff);
    int[] firstChild = new int[nodes + 1];
    firstChild[0] = 1;
    for (int node = 0; node < nodes; node++) {
      firstChild[node + 1] = firstChild[node] + children[node];
    }
    return new GraphoneModel(graphones, firstChild, symbol, cost, backOff);
  }

  byte[] toBytes() {
    int nodes = symbol.length;
    ByteBuffer out = ByteBuffer.allocate(Integer.BYTES * (3 + graphones.length) + 6 * nodes);
    out.putInt(VERSION).putInt(graphones.length).putInt(nodes);
    Arrays.stream(graphones).forEach(out::putInt);
    for (short last : symbol) {
      out.putShort(last);
    }
    for (int node = 0; node < nodes; node++) {
      out.putShort((short) (firstChild[node + 1] - firstChild[node]));
    }
    return out.put(cost).put(backOff).array();
  }

  /** The first child of {@code node} whose symbol is {@code least} or more, or the end of them. */
  int childFrom(int node, int least) {
    int at = Arrays.binarySearch(symbol, firstChild[node], firstChild[node + 1], (short) least);
    return at < 0 ? -1 - at : at;
  }

  /** The first symbol of a letter's graphones, which run up to the next letter's first. */
  int firstSymbol(int letter) {
    int at = Arrays.binarySearch(graphones, letter * LetterAligner.SIZE * LetterAligner.SIZE);
    return FIRST_GRAPHONE + (at < 0 ? -1 - at : at);
  }
}
