package org.wilco.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the fields of a file's header. No length in it decides how much memory is taken. */
record HeaderReader(InputStream in, ByteOrder order) {
  private static final int SKIP_CHUNK = 8192;

  /** The next {@code count} bytes, or fewer at the end, which stay unread; one char to a byte. */
  static String peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return new String(bytes, ISO_8859_1);
  }

  ByteBuffer bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException("the file ends inside its header");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  String text(int count) throws IOException {
    return new String(bytes(count).array(), ISO_8859_1);
  }

  int unsigned16() throws IOException {
    return Short.toUnsignedInt(bytes(2).getShort());
  }

  long unsigned32() throws IOException {
    return Integer.toUnsignedLong(bytes(4).getInt());
  }

  void skip(long count) throws IOException {
    if (count < 0) {
      throw new IOException("the header is damaged: a part is shorter than its own fields");
    }
    for (long left = count; left > 0; left -= SKIP_CHUNK) {
      bytes((int) Math.min(left, SKIP_CHUNK));
    }
  }
}
