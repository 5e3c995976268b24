package org.wilco.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Text as people save it. Every text format is read through here, so each takes UTF-8 and UTF-16,
 * with or without a byte-order mark, and any line ending. The result has {@code \n} line endings,
 * plain spaces for no-break ones, and no invisible marks.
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
    CharsetDecoder decoder = detect(bytes, declared).newDecoder();
    CharBuffer text = CharBuffer.allocate(bytes.length + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString();
    if (decoded.indexOf('\0') >= 0) {
      throw new InputException(name + ": is not a text file");
    }
    String clean = clean(decoded);
    if (malformed) {
      long line = 1 + clean.chars().filter(c -> c == '\n').count();
      throw new InputException(
          name + ":" + line + ": is not " + decoder.charset() + " text; save the file as UTF-8");
    }
    return clean;
  }

  private static byte[] bounded(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InputException(name + ": is over the file size limit of 64 MiB for text");
    }
    return bytes;
  }

  private static Charset detect(byte[] bytes, Charset declared) {
    if (bytes.length < 2) {
      return declared;
    }
    int first = bytes[0] & 0xff;
    int second = bytes[1] & 0xff;
    if (first == 0xef && second == 0xbb) {
      return UTF_8;
    }
    if (first == 0xff && second == 0xfe && bytes.length > 3 && bytes[2] == 0 && bytes[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : declared;
  }

  private static String clean(String text) {
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u00a0', ' ')
        .replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "");
  }
}
