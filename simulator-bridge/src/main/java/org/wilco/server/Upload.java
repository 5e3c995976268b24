package org.wilco.server;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import org.wilco.audio.Audio;
import org.wilco.audio.AudioReader;
import org.wilco.bridge.Transmission;
import org.wilco.io.InputException;

/** The limits on a transmission that arrives as a whole file. */
final class Upload {
  static final int MAX_AUDIO_BYTES = 8 << 20;
  static final int MAX_TEXT_BYTES = 4096;

  /** A transmission that takes longer to arrive is too stale to fly. */
  static final Duration MAX_ARRIVAL = Duration.ofSeconds(10);

  static final String TOO_SLOW = "the transmission came too slowly to be flown";

  private Upload() {}

  static String tooLarge(int limit) {
    return "the transmission is over the limit of " + limit + " bytes";
  }

  /** {@code began} is when the first byte came, in {@link System#nanoTime}. */
  static void requireFresh(long began) {
    if (System.nanoTime() - began > MAX_ARRIVAL.toNanos()) {
      throw new InputException(TOO_SLOW);
    }
  }

  /** Decodes no more than a transmission may last, whatever the file's header claims. */
  static Audio audio(byte[] file) {
    try (AudioReader reader = AudioReader.open(new ByteArrayInputStream(file), "the audio", null)) {
      Audio audio = reader.readSeconds(Transmission.MAX_SECONDS + 1);
      Transmission.requireShort(audio.seconds());
      return audio.repaired();
    }
  }
}
