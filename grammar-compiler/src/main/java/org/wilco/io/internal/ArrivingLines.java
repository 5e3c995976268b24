package org.wilco.io.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Hands on each line of a stream as it arrives, so that another program can wait for an answer. */
public final class ArrivingLines {
  private ArrivingLines() {}

  public static void read(InputStream source, String name, Consumer<String> lines) {
    InputStream in = new BufferedInputStream(source);
    try {
      if (isWide(in)) {
        TextFile.read(in, name).lines().forEach(lines);
        return;
      }
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (line.size() > TextFile.MAX_BYTES) {
          throw new InputException(name + ": a line is over the size limit of 64 MiB for text");
        } else if (next == '\n') {
          TextFile.decode(line.toByteArray(), name).lines().forEach(lines);
          line.reset();
        }
      }
      TextFile.decode(line.toByteArray(), name).lines().forEach(lines);
    } catch (IOException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Whether the text is UTF-16 or UTF-32, which cannot be cut at a byte and so is read whole. */
  private static boolean isWide(InputStream in) throws IOException {
    in.mark(2);
    int first = in.read();
    boolean wide = first == 0 || first >= 0xfe || in.read() == 0;
    in.reset();
    return wide;
  }
}
