package org.wilco.audio;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The kinds of file in which phones, browsers and messengers record, which {@link Ffmpeg} reads.
 */
enum Container {
  OGG("Ogg", "ogg", "OggS", false),
  MATROSKA("WebM or Matroska", "matroska", "\\x1aE\\xdf\\xa3", false),
  MP4("M4A or MP4", "mov", "....ftyp", true),
  AAC("AAC", "aac", "\\xff[\\xf0\\xf1\\xf8\\xf9]", false),
  AMR("AMR", "amr", "#!AMR", false),
  CAF("CAF", "caf", "caff\\x00\\x01", true),
  WMA("WMA", "asf", "0&\\xb2u\\x8ef\\xcf\\x11", false);

  /** The bytes that tell them apart. */
  static final int SIGNATURE_BYTES = 8;

  /** What ffmpeg calls it. */
  final String demuxer;

  /** Whether the index may stand after the sound. */
  final boolean needsSeeking;

  private final String title;
  private final String signature;

  Container(String title, String demuxer, String signature, boolean needsSeeking) {
    this.title = title;
    this.demuxer = demuxer;
    this.signature = signature;
    this.needsSeeking = needsSeeking;
  }

  /** {@code start} has a char for each byte. */
  static Optional<Container> of(String start) {
    return Arrays.stream(values())
        .filter(kind -> Pattern.compile(kind.signature, Pattern.DOTALL).matcher(start).lookingAt())
        .findFirst();
  }

  @Override
  public String toString() {
    return title;
  }
}
