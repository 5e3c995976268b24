package org.wilco.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a recording's format by its first bytes, since names often lie. */
final class Formats {
  private static final int ID3_HEADER = 10;

  private Formats() {}

  /** Opens {@code in}, which supports marks. With no known header it is {@code given}, if any. */
  static Source open(InputStream in, String name, @Nullable RawFormat given) throws IOException {
    RawFormat raw = given != null ? given : RawFormat.ofName(name);
    boolean tagged = skipTags(in);
    String magic = HeaderReader.peek(in, 4);
    return switch (magic) {
      case "RIFF", "RIFX", "RF64", "BW64" -> Wav.open(in);
      case "fLaC" -> new Flac(in);
      case "FORM" -> Aiff.open(in);
      case ".snd", "dns.", "\0ds." -> Au.open(in);
      case "NIST" -> Sphere.open(in);
      case "" -> throw new IOException(tagged ? "holds a tag but no sound" : "is empty");
      default -> {
        Optional<Container> container =
            Container.of(HeaderReader.peek(in, Container.SIGNATURE_BYTES));
        // Plain samples may begin as AAC does.
        if (raw != null && !tagged && container.orElse(Container.AAC) == Container.AAC) {
          yield raw.open(in);
        }
        if (container.isPresent()) {
          yield new Ffmpeg(in, container.get(), Ffmpeg.PROGRAM);
        }
        // An MP3 that was cut from a stream may start anywhere in a frame.
        if (tagged || isMpeg(magic) || name.toLowerCase(Locale.ROOT).endsWith(".mp3")) {
          yield new Mp3(in);
        }
        throw new IOException(
            "is not WAV, FLAC, MP3, Ogg, WebM, M4A, AIFF, AU or SPHERE audio;"
                + " for samples with no header, name the file .raw or give --raw");
      }
    };
  }

  /**
   * Passes over ID3 tags, which stand before MP3 and sometimes FLAC, and says if there were any.
   */
  private static boolean skipTags(InputStream in) throws IOException {
    boolean tagged = false;
    while (HeaderReader.peek(in, 3).equals("ID3")) {
      HeaderReader header = new HeaderReader(in, ByteOrder.BIG_ENDIAN);
      byte[] tag = header.bytes(ID3_HEADER).array();
      int size = 0;
      for (int i = 6; i < ID3_HEADER; i++) {
        size = (size << 7) | (tag[i] & 0x7f);
      }
      boolean footer = (tag[5] & 0x10) != 0;
      header.skip(size + (footer ? ID3_HEADER : 0L));
      tagged = true;
    }
    return tagged;
  }

  /** Eleven bits of sync, and layer II or III; that leaves out AAC and UTF-16's byte-order mark. */
  private static boolean isMpeg(String magic) {
    if (magic.length() < 2 || magic.charAt(0) != 0xff) {
      return false;
    }
    int second = magic.charAt(1) & 0xe6;
    return second == 0xe2 || second == 0xe4;
  }
}
