package org.wilco.audio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;

/** The container of Sun's .au and NeXT's .snd files, in which Roger saves utterances. */
final class Au {
  private static final long STREAMED = 0xffffffffL;

  private Au() {}

  static Source open(InputStream in) throws IOException {
    HeaderReader header =
        new HeaderReader(in, HeaderReader.peek(in, 4).equals(".snd") ? BIG_ENDIAN : LITTLE_ENDIAN);
    header.skip(4);
    long offset = header.unsigned32();
    long size = header.unsigned32();
    int code = (int) header.unsigned32();
    int sampleRate = (int) header.unsigned32();
    int channels = (int) header.unsigned32();
    Encoding encoding =
        switch (code) {
          case 1 -> Encoding.ULAW;
          case 2, 3, 4, 5 -> Encoding.signed(8 * (code - 1));
          case 6 -> Encoding.F32;
          case 7 -> Encoding.F64;
          case 27 -> Encoding.ALAW;
          default -> throw Pcm.compressed("AU", "encoding " + code);
        };
    header.skip(offset - 24);
    Pcm.Layout layout = new Pcm.Layout(sampleRate, channels, encoding, header.order());
    return new Pcm(in, layout, size == 0 || size == STREAMED ? Pcm.UNKNOWN_LENGTH : size);
  }
}
