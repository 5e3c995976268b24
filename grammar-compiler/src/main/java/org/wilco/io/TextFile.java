package org.wilco.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wilco.io.internal.TextDecoder;

/**
 * Text as people save it. Every text format is read through here, so each takes UTF-8 and UTF-16,
 * with or without a byte-order mark, and any line ending. The result has {@code \n} line endings,
 * plain spaces for no-break ones, and no invisible marks.
 *
 * <p>Latin script in a legacy code page is read by a guess, which is logged as a warning to the
 * {@link System.Logger} {@code org.wilco}.
 */
public final class TextFile {
  /** The largest text file that is read. */
  public static final int MAX_BYTES = 64 << 20;

  private TextFile() {}

  public static String read(Path file) {
    return decode(bytes(file), file.toString());
  }

  /** Reads to the end of {@code in}; {@code name} stands for it in errors. */
  public static String read(InputStream in, String name) {
    try {
      return decode(bounded(in, name), name);
    } catch (IOException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  /** The undecoded content, for formats that are told apart by it or declare an encoding. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return bounded(in, file.toString());
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  public static String decode(byte[] bytes, String name) {
    return decode(bytes, name, UTF_8);
  }

  /** Decodes as {@code declared}, unless the bytes themselves show a Unicode encoding. */
  public static String decode(byte[] bytes, String name, Charset declared) {
    return TextDecoder.decode(bytes, name, declared);
  }

  private static byte[] bounded(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InputException(name + ": is over the file size limit of 64 MiB for text");
    }
    return bytes;
  }
}
