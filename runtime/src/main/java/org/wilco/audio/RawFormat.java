package org.wilco.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/** What a header would say, for audio that has none. */
public final class RawFormat {
  /** 16 kHz, 16 bits, mono. */
  public static final RawFormat DEFAULT = new RawFormat(16_000, Encoding.S16, null, 1);

  private static final int SNIFFED_BYTES = 1 << 16;
  private static final int LEAST_SNIFFED = 512;

  private final int sampleRate;
  private final Encoding encoding;
  private final @Nullable ByteOrder order;
  private final int channels;

  private RawFormat(int sampleRate, Encoding encoding, @Nullable ByteOrder order, int channels) {
    this.sampleRate = sampleRate;
    this.encoding = encoding;
    this.order = order;
    this.channels = channels;
  }

  /**
   * Reads {@code RATE[,ENCODING[,CHANNELS]]}, such as {@code 8000,ulaw} or {@code 44100,s16le,2}.
   * An encoding is u8, s8, s16, s24, s24_32, s32, f32, f64, ulaw or alaw, and may end in le or be.
   * Without that it is little-endian, except that a file of s16 shows its byte order by its sound.
   */
  public static RawFormat parse(String text) {
    String[] parts = text.toUpperCase(Locale.ROOT).strip().split("\\s*,\\s*", 3);
    String name = parts.length > 1 ? parts[1] : "S16";
    ByteOrder order = name.endsWith("BE") ? BIG_ENDIAN : name.endsWith("LE") ? LITTLE_ENDIAN : null;
    try {
      return new RawFormat(
          Integer.parseInt(parts[0]),
          Encoding.valueOf(order == null ? name : name.substring(0, name.length() - 2)),
          order,
          parts.length > 2 ? Integer.parseInt(parts[2]) : 1);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "\""
              + text
              + "\" is not RATE[,ENCODING[,CHANNELS]], such as 8000,ulaw; the encodings are"
              + " u8, s8, s16, s24, s24_32, s32, f32, f64, ulaw and alaw, and may end in le or be",
          e);
    }
  }

  /** The format that a file's name stands for by custom, if any. */
  static @Nullable RawFormat ofName(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "raw", "pcm", "sw", "s16" -> DEFAULT;
      case "ul", "ulaw" -> new RawFormat(8000, Encoding.ULAW, null, 1);
      case "al", "alaw" -> new RawFormat(8000, Encoding.ALAW, null, 1);
      default -> null;
    };
  }

  Source open(InputStream in) throws IOException {
    ByteOrder known = order != null ? order : encoding == Encoding.S16 ? sniff(in) : LITTLE_ENDIAN;
    return new Pcm(in, new Pcm.Layout(sampleRate, channels, encoding, known), Pcm.UNKNOWN_LENGTH);
  }

  /** The high bytes of sound move slowly, and the low ones wildly. Waits for no live input. */
  private ByteOrder sniff(InputStream in) throws IOException {
    String bytes = HeaderReader.peek(in, Math.min(SNIFFED_BYTES, in.available()));
    long[] motion = new long[2];
    for (int i = 2 * channels; i > 0 && i < bytes.length(); i++) {
      motion[i % 2] += Math.abs((byte) bytes.charAt(i) - (byte) bytes.charAt(i - 2 * channels));
    }
    // Bytes that never move say nothing: they may be the low ones of sound that once had 8 bits.
    boolean telling = bytes.length() >= LEAST_SNIFFED && motion[0] > 0;
    return telling && 2 * motion[0] < motion[1] ? BIG_ENDIAN : LITTLE_ENDIAN;
  }
}
