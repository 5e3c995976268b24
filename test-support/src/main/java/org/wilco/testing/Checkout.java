package org.wilco.testing;

import java.nio.file.Path;

/** The project's own files, such as examples and docs. */
public final class Checkout {
  private Checkout() {}

  public static Path path(String fromTop) {
    return Path.of(System.getProperty("wilco.root", "..")).resolve(fromTop).toAbsolutePath();
  }
}
