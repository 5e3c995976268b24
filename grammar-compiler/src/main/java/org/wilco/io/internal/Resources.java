package org.wilco.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.wilco.io.TextFile;

/** The data files that the build puts beside the classes that need them. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> owner, String name) {
    return TextFile.decode(bytes(owner, name), name);
  }

  public static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the class path");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
