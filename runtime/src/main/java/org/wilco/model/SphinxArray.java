package org.wilco.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Sphinx's binary array: a text header up to {@code endhdr}, a byte-order mark, the sizes, their
 * product, and that many floats.
 */
record SphinxArray(int[] sizes, float[] values) {
  private static final int BYTE_ORDER_MARK = 0x11223344;
  private static final String END_OF_HEADER = "endhdr\n";

  /** An array with three sizes: weights, transitions or a transform. */
  static SphinxArray parse(byte[] bytes) {
    ByteBuffer in = body(bytes);
    int[] sizes = {size(in), size(in), size(in)};
    return new SphinxArray(sizes, floats(in, (double) sizes[0] * sizes[1] * sizes[2]));
  }

  /** Means or variances. The sizes are codebooks, Gaussians, and the width of each stream. */
  static SphinxArray parseGaussians(byte[] bytes) {
    ByteBuffer in = body(bytes);
    int codebooks = size(in);
    int[] sizes = new int[2 + size(in)];
    sizes[0] = codebooks;
    sizes[1] = size(in);
    double width = 0;
    for (int i = 2; i < sizes.length; i++) {
      sizes[i] = size(in);
      width += sizes[i];
    }
    return new SphinxArray(sizes, floats(in, width * sizes[0] * sizes[1]));
  }

  private static ByteBuffer body(byte[] bytes) {
    String header = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
    if (!header.startsWith("s3") || !header.contains(END_OF_HEADER)) {
      throw new IllegalArgumentException("is not a Sphinx model file: it has no s3 header");
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    in.position(header.indexOf(END_OF_HEADER) + END_OF_HEADER.length());
    return in.order(
        in.getInt() == BYTE_ORDER_MARK ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }

  /** Reads a count of things that are still to come, so no larger than what is left. */
  static int size(ByteBuffer in) {
    int size = in.getInt();
    if (size < 0 || size > in.remaining()) {
      throw new IllegalArgumentException("is cut short or damaged: it gives a size of " + size);
    }
    return size;
  }

  private static float[] floats(ByteBuffer in, double expected) {
    int count = size(in);
    if (count != expected || count == 0 || count > in.remaining() / Float.BYTES) {
      throw new IllegalArgumentException("is cut short or damaged: its sizes do not fit its data");
    }
    float[] values = new float[count];
    in.asFloatBuffer().get(values);
    for (float value : values) {
      if (!Float.isFinite(value)) {
        throw new IllegalArgumentException("is damaged: it holds " + value);
      }
    }
    return values;
  }
}
