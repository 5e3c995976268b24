package org.wilco.atc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.wilco.io.TextFile;

/** The data files that are packed into this module's jar. */
final class Shipped {
  private Shipped() {}

  static String text(String name) {
    return TextFile.decode(bytes(name), name);
  }

  static byte[] bytes(String name) {
    try (InputStream in = Shipped.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the build");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
