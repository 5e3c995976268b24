package org.wilco.testing;

import java.nio.file.Path;
import java.util.Locale;

/** The 16 kHz voices of flite, for tests that need speech. */
public enum Voice {
  SLT,
  RMS,
  AWB,
  KAL16;

  /** Speaks {@code text} into the WAV file {@code wav}, and returns that file. */
  public Path say(String text, Path wav) {
    Peer.named("flite").run("-voice", name().toLowerCase(Locale.ROOT), "-t", text, "-o", wav);
    return wav;
  }
}
