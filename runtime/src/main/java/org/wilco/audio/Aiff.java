package org.wilco.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** Apple's AIFF container, and AIFF-C with its uncompressed and G.711 types. */
final class Aiff {
  private Aiff() {}

  static Source open(InputStream in) throws IOException {
    HeaderReader header = new HeaderReader(in, BIG_ENDIAN);
    header.skip(8);
    String form = header.text(4);
    if (!form.equals("AIFF") && !form.equals("AIFC")) {
      throw new IOException("is an IFF file, but not AIFF audio");
    }
    Pcm.Layout layout = null;
    while (true) {
      String id = header.text(4);
      long size = header.unsigned32();
      if (id.equals("SSND")) {
        if (layout == null) {
          throw new IOException("the AIFF header has no COMM chunk before its samples");
        }
        long offset = header.unsigned32();
        header.skip(4 + offset);
        return new Pcm(in, layout, size <= 8 + offset ? Pcm.UNKNOWN_LENGTH : size - 8 - offset);
      } else if (id.equals("COMM")) {
        layout = layout(header, form.equals("AIFC"), size + size % 2);
      } else {
        header.skip(size + size % 2);
      }
    }
  }

  private static Pcm.Layout layout(HeaderReader header, boolean typed, long size)
      throws IOException {
    int channels = header.unsigned16();
    header.skip(4);
    int bits = header.unsigned16();
    // The rate is an 80-bit float: a biased exponent, then a mantissa with its leading one.
    int exponent = header.unsigned16() - 16383;
    double rate = Math.scalb((double) header.unsigned32(), exponent - 31);
    header.skip(4);
    String type = typed ? header.text(4).toLowerCase(Locale.ROOT) : "none";
    header.skip(size - (typed ? 22 : 18));
    Encoding encoding =
        switch (type) {
          case "none", "twos", "sowt", "in24", "in32" -> Encoding.signed(bits);
          case "raw " -> Encoding.U8;
          case "fl32" -> Encoding.F32;
          case "fl64" -> Encoding.F64;
          case "ulaw" -> Encoding.ULAW;
          case "alaw" -> Encoding.ALAW;
          default -> throw Pcm.compressed("AIFF", type.replaceAll("[^ -~]", "?"));
        };
    return new Pcm.Layout(
        (int) Math.rint(rate),
        channels,
        encoding,
        type.equals("sowt") ? LITTLE_ENDIAN : BIG_ENDIAN);
  }
}
