package org.wilco.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.regex.Pattern;

/** The WAV container, with its big-endian (RIFX) and 64-bit (RF64) forms. */
final class Wav {
  private static final int INTEGER = 1;
  private static final int FLOAT = 3;
  private static final int ALAW = 6;
  private static final int ULAW = 7;
  private static final int MP3 = 0x55;
  private static final int EXTENSIBLE = 0xfffe;

  /** Programs that write to a pipe cannot go back for the length, and give this one or more. */
  private static final long STREAMED = 0x7fff0000L;

  private static final int SNIFFED_BYTES = 1 << 22;
  private static final Pattern USUAL_CHUNK = Pattern.compile("data|fmt |fact|LIST|JUNK|bext|cue ");

  private record Format(int tag, int channels, int sampleRate, int blockBytes, int bits) {}

  private Wav() {}

  static Source open(InputStream in) throws IOException {
    HeaderReader header =
        new HeaderReader(in, HeaderReader.peek(in, 4).equals("RIFX") ? BIG_ENDIAN : LITTLE_ENDIAN);
    header.skip(8);
    if (!header.text(4).equals("WAVE")) {
      throw new IOException("is a RIFF file, but not WAV audio");
    }
    Format format = null;
    while (true) {
      String id = header.text(4);
      long size = header.unsigned32();
      if (id.equals("data")) {
        if (format == null) {
          throw new IOException("the WAV header has no format chunk before its samples");
        }
        return body(header, format, size == 0 || size >= STREAMED ? Pcm.UNKNOWN_LENGTH : size);
      } else if (id.equals("fmt ")) {
        format = format(header, size);
      } else {
        header.skip(size);
      }
      if (size % 2 == 1 && isPadded(HeaderReader.peek(in, 5))) {
        header.skip(1);
      }
    }
  }

  /** A chunk of odd size is followed by a byte, which some writers forget and some leave dirty. */
  private static boolean isPadded(String next) {
    return !USUAL_CHUNK.matcher(next).lookingAt() && next.matches("(?s)[^ -~].*|.[ -~]{4}");
  }

  private static Format format(HeaderReader header, long size) throws IOException {
    int tag = header.unsigned16();
    int channels = header.unsigned16();
    int sampleRate = (int) header.unsigned32();
    header.skip(4);
    int blockBytes = header.unsigned16();
    int bits = header.unsigned16();
    if (tag == EXTENSIBLE) {
      header.skip(8);
      tag = header.unsigned16();
      header.skip(size - 26);
    } else {
      header.skip(size - 16);
    }
    return new Format(tag, channels, sampleRate, blockBytes, bits);
  }

  private static Source body(HeaderReader header, Format format, long length) throws IOException {
    if (format.tag == MP3) {
      return new Mp3(header.in());
    }
    Encoding encoding =
        switch (format.tag) {
          case INTEGER -> integers(header, format);
          case FLOAT -> Encoding.floating(format.bits);
          case ALAW -> Encoding.ALAW;
          case ULAW -> Encoding.ULAW;
          default -> throw Pcm.compressed("WAV", codec(format.tag));
        };
    Pcm.Layout layout =
        new Pcm.Layout(format.sampleRate, format.channels, encoding, header.order());
    return new Pcm(header.in(), layout, length);
  }

  private static Encoding integers(HeaderReader header, Format format) throws IOException {
    if (format.bits == 24 && format.blockBytes == 4 * format.channels) {
      return fillsHighBytes(header) ? Encoding.S32 : Encoding.S24_32;
    }
    return format.bits == 8 ? Encoding.U8 : Encoding.signed(format.bits);
  }

  /**
   * With the same header, arecord puts 24 bits into the low three of four bytes, and other programs
   * into the high three. It waits for no live input, which comes from arecord.
   */
  private static boolean fillsHighBytes(HeaderReader header) throws IOException {
    String bytes = HeaderReader.peek(header.in(), Math.min(SNIFFED_BYTES, header.in().available()));
    IntBuffer samples =
        ByteBuffer.wrap(bytes.getBytes(ISO_8859_1)).order(header.order()).asIntBuffer();
    int unused = 0;
    int beyond24Bits = 0;
    while (samples.hasRemaining()) {
      int sample = samples.get();
      unused += (sample & 0xff) == 0 ? 1 : 0;
      beyond24Bits += sample >= 1 << 24 || sample < -(1 << 23) ? 1 : 0;
    }
    // Other chunks may follow the sound, so a few values prove nothing.
    return unused > 0.9 * samples.limit() && beyond24Bits > 0.01 * samples.limit();
  }

  private static String codec(int tag) {
    return switch (tag) {
      case 0x02, 0x11 -> "ADPCM";
      case 0x31 -> "GSM";
      default -> "format 0x" + Integer.toHexString(tag);
    };
  }

  static byte[] encode(float[] samples, int sampleRate) {
    int length = 2 * samples.length;
    ByteBuffer out = ByteBuffer.allocate(44 + length).order(LITTLE_ENDIAN);
    out.put("RIFF".getBytes(US_ASCII)).putInt(36 + length).put("WAVEfmt ".getBytes(US_ASCII));
    out.putInt(16).putShort((short) INTEGER).putShort((short) 1);
    out.putInt(sampleRate).putInt(2 * sampleRate).putShort((short) 2).putShort((short) 16);
    out.put("data".getBytes(US_ASCII)).putInt(length);
    for (float sample : samples) {
      out.putShort((short) Math.max(-32768, Math.min(32767, Math.round(sample))));
    }
    return out.array();
  }
}
