package org.wilco.training.internal.neural;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Names saved work after all that it depends on, so that nothing stale is resumed. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  Fingerprint add(@Nullable Object value) {
    digest.update((value + "\n").getBytes(UTF_8));
    return this;
  }

  /** A file counts by its name, length and date: reading a corpus to resume would take too long. */
  Fingerprint addFile(Path file) {
    return add(file.getFileName()).add(file.toFile().length()).add(file.toFile().lastModified());
  }

  String name(String kind) {
    return kind + "-" + HexFormat.of().formatHex(digest.digest(), 0, 8);
  }
}
