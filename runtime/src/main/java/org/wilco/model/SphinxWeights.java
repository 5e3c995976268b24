package org.wilco.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Reads a {@code sendump}: mixture weights as logarithms of eight bits, or of four bits through a
 * table, ordered by stream, Gaussian and state.
 */
final class SphinxWeights {
  /** A stored step is 2¹⁰ steps of Sphinx's logarithm, whose base is 1.0001. */
  private static final double STEP = 1024 * Math.log(1.0001);

  private SphinxWeights() {}

  static float[] parse(byte[] bytes, MixtureShape shape, int states) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if ((in.getInt(0) & 0xffff0000) != 0) {
      in.order(ByteOrder.LITTLE_ENDIAN);
    }
    boolean clustered = false;
    boolean packed = false;
    for (int length = SphinxArray.size(in); length > 0; length = SphinxArray.size(in)) {
      String line = new String(bytes, in.position(), length, ISO_8859_1).trim();
      in.position(in.position() + length);
      clustered |= line.startsWith("cluster_count ") && !line.endsWith(" 0");
      packed |= line.equals("cluster_bits 4");
    }
    if (!clustered && (in.getInt() != shape.gaussians() || in.getInt() != states)) {
      throw new IllegalArgumentException("does not fit the model's Gaussians and states");
    }
    float[] weightOf = new float[clustered ? 16 : 256];
    for (int code = 0; code < weightOf.length; code++) {
      weightOf[code] = (float) Math.exp(-STEP * (clustered ? in.get() & 0xff : code));
    }
    int rows = shape.weightIndex(1, 0);
    int rowBytes = packed ? (states + 1) / 2 : states;
    if ((long) rows * rowBytes > in.remaining()) {
      throw new IllegalArgumentException("is cut short");
    }
    float[] weights = new float[rows * states];
    for (int state = 0; state < states; state++) {
      int at = in.position() + (packed ? state / 2 : state);
      int shift = packed ? state % 2 * 4 : 0;
      int mask = packed ? 0x0f : 0xff;
      for (int row = 0; row < rows; row++) {
        weights[state * rows + row] = weightOf[bytes[at + row * rowBytes] >> shift & mask];
      }
    }
    return weights;
  }
}
