package org.wilco.io.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.io.internal.Warnings.Warning;

/** Hands on each line of a stream as it arrives, so that another program can wait for an answer. */
public final class ArrivingLines {
  private final String name;
  private final Consumer<String> lines;
  private int handedOn;
  private boolean warned;

  private ArrivingLines(String name, Consumer<String> lines) {
    this.name = name;
    this.lines = lines;
  }

  public static void read(InputStream source, String name, Consumer<String> lines) {
    InputStream in = new BufferedInputStream(source);
    try {
      if (isWide(in)) {
        TextFile.read(in, name).lines().forEach(lines);
        return;
      }
      ArrivingLines arriving = new ArrivingLines(name, lines);
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      for (int next = in.read(); next >= 0; next = in.read()) {
        line.write(next);
        if (line.size() > TextFile.MAX_BYTES) {
          throw new InputException(name + ": a line is over the size limit of 64 MiB for text");
        } else if (next == '\n') {
          arriving.handOn(line.toByteArray());
          line.reset();
        }
      }
      arriving.handOn(line.toByteArray());
    } catch (IOException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  /** Each line is decoded alone, and so its warning gets its place here, and comes only once. */
  private void handOn(byte[] bytes) {
    String text;
    List<Warning> doubts;
    try (Warnings held = Warnings.to(warning -> {})) {
      text = TextFile.decode(bytes, name);
      doubts = held.given();
    }
    if (!warned && !doubts.isEmpty()) {
      warned = true;
      Warnings.give(name, handedOn + doubts.get(0).line(), doubts.get(0).message());
    }
    for (String line : text.lines().toList()) {
      handedOn++;
      lines.accept(line);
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
