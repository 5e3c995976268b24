package org.wilco.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jflac.io.BitInputStream;
import org.jflac.util.CRC16;

/**
 * The bits of a FLAC stream, for jFLAC's subframe decoders. Its own reader goes bit by bit, which
 * takes as long as recognizing the speech; this one holds them in a word.
 */
final class FlacBits extends BitInputStream {
  /**
   * Stands for the Rice parameter of all ones, which marks plain residuals. jFLAC would print to
   * standard output on seeing it, and hands this on to {@link #readRiceSignedBlock} instead.
   */
  private static final int ESCAPE = -1;

  /** The bytes that stay in the buffer on a refill, as the word may still hold them unread. */
  private static final int KEPT = Long.BYTES;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 13];
  private int position = KEPT;
  private int limit = KEPT;

  /** The top {@code count} bits are the next ones, and the rest are zero. */
  private long word;

  private int count;

  /** The checksum of the frame's bytes before {@code buffer[summed]}. */
  private short checksum;

  private int summed = KEPT;

  FlacBits(InputStream in) {
    super(in);
    this.in = in;
  }

  /** Begins a frame, whose bytes from here on are checked by {@link #endFrame()}. */
  void startFrame() {
    checksum = 0;
    summed = position - count / 8;
  }

  /** Reads the frame's padding and checksum, and says whether that is right. */
  boolean endFrame() throws IOException {
    take(count % 8);
    take(16);
    sumUpTo(position - count / 8);
    return checksum == 0;
  }

  @Override
  public int peekRawUInt(int bits) throws IOException {
    while (count < bits) {
      fill();
    }
    return bits == 0 ? 0 : (int) (word >>> (64 - bits));
  }

  @Override
  public int readRawUInt(int bits) throws IOException {
    int value = take(bits);
    return (bits == 4 || bits == 5) && value == (1 << bits) - 1 ? ESCAPE : value;
  }

  @Override
  public int readRawInt(int bits) throws IOException {
    return (take(bits) << (32 - bits)) >> (32 - bits);
  }

  @Override
  public int readUnaryUnsigned() throws IOException {
    int zeros = 0;
    while (word == 0) {
      zeros += count;
      count = 0;
      fill();
    }
    int more = Long.numberOfLeadingZeros(word);
    word <<= more + 1;
    count -= more + 1;
    return zeros + more;
  }

  @Override
  public void readRiceSignedBlock(int[] values, int first, int length, int parameter)
      throws IOException {
    if (parameter == ESCAPE) {
      int bits = take(5);
      for (int i = first; i < first + length; i++) {
        values[i] = readRawInt(bits);
      }
      return;
    }
    for (int i = first; i < first + length; i++) {
      int zeros = Long.numberOfLeadingZeros(word);
      int used = zeros + 1 + parameter;
      int folded;
      if (used <= count) {
        // The bits taken are the code's closing one, and then its low part.
        folded = ((zeros - 1) << parameter) + (int) (word >>> (64 - used));
        word <<= used;
        count -= used;
      } else {
        folded = (readUnaryUnsigned() << parameter) | take(parameter);
      }
      values[i] = (folded >>> 1) ^ -(folded & 1);
    }
  }

  private int take(int bits) throws IOException {
    int value = peekRawUInt(bits);
    word <<= bits;
    count -= bits;
    return value;
  }

  /** Adds at least one byte to the word, and as many as leave it under 64 bits. */
  private void fill() throws IOException {
    if (position == limit) {
      refill();
    }
    for (int end = Math.min(limit, position + (63 - count) / 8); position < end; count += 8) {
      word |= (buffer[position++] & 0xffL) << (56 - count);
    }
  }

  private void refill() throws IOException {
    int read = limit - KEPT;
    sumUpTo(read);
    System.arraycopy(buffer, read, buffer, 0, KEPT);
    summed -= read;
    position = KEPT;
    limit = KEPT + Math.max(0, in.read(buffer, KEPT, buffer.length - KEPT));
    if (limit == KEPT) {
      throw new EOFException();
    }
  }

  private void sumUpTo(int end) {
    short sum = checksum;
    for (int i = summed; i < end; i++) {
      sum = CRC16.update(buffer[i], sum);
    }
    checksum = sum;
    summed = Math.max(summed, end);
  }
}
