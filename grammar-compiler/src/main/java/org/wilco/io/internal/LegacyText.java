package org.wilco.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/**
 * Single-byte text that is not UTF-8, and does not say what it is. Files are often joined or edited
 * by several programs, so what is plainly UTF-8 in it is still read as such.
 */
final class LegacyText {
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final int LONGEST_EXAMPLE = 30;

  /** Latin script seldom has this many accents in a word, and they are then not half of it. */
  private static final int FOREIGN_RUN = 4;

  private final byte[] bytes;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final CharBuffer scratch = CharBuffer.allocate(1 << 12);

  /** The first of the lines that are not UTF-8, with a plain letter for each that is. */
  private final byte[] sample;

  private final CodePage guess;

  /** The first byte that is not UTF-8, and its line. */
  private int firstByte = Integer.MAX_VALUE;

  private int firstLine = Integer.MAX_VALUE;

  /** {@code bytes} must not be valid UTF-8. */
  LegacyText(byte[] bytes) {
    this.bytes = bytes;
    ByteArrayOutputStream lines = new ByteArrayOutputStream();
    int line = 1;
    for (int from = 0, to; from < bytes.length && lines.size() < SAMPLE_BYTES; from = to, line++) {
      to = endOfLine(from);
      for (int at = isUtf8(from, to) ? to : from, length; at < to; at += Math.max(1, length)) {
        length = utf8Length(at);
        if (length == 0) {
          lines.write(bytes[at]);
          firstLine = Math.min(firstLine, line);
          firstByte = Math.min(firstByte, at);
        } else {
          lines.write(bytes[at] < 0 ? 'e' : bytes[at]);
        }
      }
    }
    sample = lines.toByteArray();
    guess = CodePage.likeliest(sample);
  }

  /** Whether it is plainly in another script, such as Cyrillic or Japanese, or no text at all. */
  boolean isForeign() {
    int all = 0;
    int foreign = 0;
    int high = 0;
    int length = 0;
    for (int i = 0; i <= sample.length; i++) {
      if (i < sample.length && inWord(sample[i])) {
        high += sample[i] < 0 ? 1 : 0;
        length++;
      } else {
        all += high;
        foreign += high >= FOREIGN_RUN && 2 * high >= length ? high : 0;
        high = 0;
        length = 0;
      }
    }
    return 2 * foreign > all;
  }

  /** Decodes by the likeliest code page, with a warning that names it and shows a word. */
  String decode(String name) {
    Warnings.give(
        name,
        firstLine,
        "is not UTF-8, and is read as %s, as in \"%s\"; if that is wrong, save it as UTF-8"
            .formatted(guess, example()));
    StringBuilder text = new StringBuilder(bytes.length);
    for (int from = 0, to; from < bytes.length; from = to) {
      to = endOfLine(from);
      text.append(isUtf8(from, to) ? new String(bytes, from, to - from, UTF_8) : mixed(from, to));
    }
    return text.toString();
  }

  private String mixed(int from, int to) {
    Charset legacy = guess.charset();
    StringBuilder text = new StringBuilder();
    int pending = from;
    for (int at = from, length; at < to; at += Math.max(1, length)) {
      length = utf8Length(at);
      if (length > 1) {
        text.append(new String(bytes, pending, at - pending, legacy));
        text.append(new String(bytes, at, length, UTF_8));
        pending = Math.min(to, at + length);
      }
    }
    return text.append(new String(bytes, pending, to - pending, legacy)).toString();
  }

  /**
   * The length of a character of ASCII, or of UTF-8's Latin letters or punctuation; else 0. Legacy
   * text has the bytes of other characters by chance.
   */
  private int utf8Length(int at) {
    int lead = bytes[at] & 0xff;
    int length = lead < 0x80 ? 1 : lead >= 0xc2 && lead <= 0xc5 ? 2 : lead == 0xe2 ? 3 : 0;
    return length > 1 && (at + length > bytes.length || !isUtf8(at, at + length)) ? 0 : length;
  }

  private String example() {
    int from = firstByte;
    int to = firstByte;
    while (from > 0 && to - from < LONGEST_EXAMPLE / 2 && inWord(bytes[from - 1])) {
      from--;
    }
    while (to < bytes.length && to - from < LONGEST_EXAMPLE && inWord(bytes[to])) {
      to++;
    }
    return mixed(from, to);
  }

  private static boolean inWord(byte b) {
    return b < 0 || Character.isLetter(b);
  }

  /** The place after the line's ending. */
  private int endOfLine(int from) {
    int at = from;
    while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
      at++;
    }
    boolean pair = at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n';
    return Math.min(bytes.length, at + (pair ? 2 : 1));
  }

  private boolean isUtf8(int from, int to) {
    ByteBuffer line = ByteBuffer.wrap(bytes, from, to - from);
    utf8.reset();
    while (line.hasRemaining()) {
      if (utf8.decode(line, scratch.clear(), true).isError()) {
        return false;
      }
    }
    return true;
  }
}
