package org.wilco.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** NIST's SPHERE container, whose header is lines of text: a name, a type and a value. */
final class Sphere {
  private static final int PREAMBLE = 16;
  private static final int MAX_HEADER = 1 << 16;

  private Sphere() {}

  static Source open(InputStream in) throws IOException {
    HeaderReader header = new HeaderReader(in, BIG_ENDIAN);
    int size = number("its own size", header.text(PREAMBLE).substring(8).strip());
    if (size < PREAMBLE || size > MAX_HEADER) {
      throw new IOException("the SPHERE header gives its own size as " + size + " bytes");
    }
    Map<String, String> fields = new HashMap<>();
    for (String line : header.text(size - PREAMBLE).split("\n", -1)) {
      String[] parts = line.strip().split("\\s+", 3);
      if (parts.length == 3) {
        fields.putIfAbsent(parts[0], parts[2]);
      }
    }
    int bytes = number("sample_n_bytes", fields.getOrDefault("sample_n_bytes", "2"));
    String coding = fields.getOrDefault("sample_coding", "pcm");
    Encoding encoding =
        switch (coding) {
          case "pcm" -> Encoding.signed(8 * bytes);
          case "ulaw", "mu-law" -> Encoding.ULAW;
          case "alaw" -> Encoding.ALAW;
          default -> throw Pcm.compressed("SPHERE", coding.replaceAll("[^ -~]", "?"));
        };
    boolean little = fields.getOrDefault("sample_byte_format", "01").startsWith("0");
    Pcm.Layout layout =
        new Pcm.Layout(
            number("sample_rate", fields.getOrDefault("sample_rate", "")),
            number("channel_count", fields.getOrDefault("channel_count", "1")),
            encoding,
            little ? LITTLE_ENDIAN : BIG_ENDIAN);
    return new Pcm(in, layout, Pcm.UNKNOWN_LENGTH);
  }

  private static int number(String name, String value) throws IOException {
    try {
      return (int) Double.parseDouble(value);
    } catch (NumberFormatException e) {
      throw new IOException("the SPHERE header gives no number for " + name, e);
    }
  }
}
