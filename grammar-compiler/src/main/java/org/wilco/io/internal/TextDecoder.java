package org.wilco.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/** From the bytes of a file to clean text. What the bytes show goes before what a header says. */
public final class TextDecoder {
  private static final byte[] UTF_8_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

  /** What a terminal's output brings along when it is saved. */
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;]*+[mK]");

  /** The text up to the first bytes that the encoding cannot have, if there are any. */
  private record Attempt(String text, boolean whole) {}

  private TextDecoder() {}

  /** Refuses what is plainly not text, or is in an encoding that cannot be guessed. */
  public static String decode(byte[] bytes, String name, Charset declared) {
    Charset wide = wideEncoding(bytes);
    Charset charset = wide != null ? wide : narrowEncoding(bytes, declared);
    Attempt attempt = attempt(bytes, charset);
    if (attempt.text.indexOf('\0') >= 0 || (wide == null && !attempt.whole && hasZero(bytes))) {
      throw new InputException(name + ": is not a text file, for it has a zero byte");
    }
    if (attempt.whole) {
      return clean(attempt.text);
    }
    LegacyText legacy = charset.equals(UTF_8) ? new LegacyText(unmarked(bytes)) : null;
    if (legacy == null || legacy.isForeign()) {
      long line = 1 + clean(attempt.text).chars().filter(c -> c == '\n').count();
      throw new InputException(
          name + ":" + line + ": is not " + charset + " text; save the file as UTF-8");
    }
    return clean(legacy.decode(name));
  }

  /**
   * For a list of which only some lines will be needed, so that none may spoil the rest. It is
   * refused only if most lines are not text.
   */
  public static String decodeList(byte[] bytes, String name) {
    Charset wide = wideEncoding(bytes);
    boolean legacy = wide == null && !attempt(bytes, UTF_8).whole;
    String text = new String(bytes, wide == null ? UTF_8 : wide);
    if (text.indexOf('\0') >= 0
        && 2 * text.lines().filter(TextDecoder::isBinary).count() > text.lines().count()) {
      throw new InputException(name + ": is not a text file");
    }
    return clean(legacy ? new LegacyText(unmarked(bytes)).decode(name) : text);
  }

  private static boolean isBinary(String line) {
    return line.chars().anyMatch(c -> c < ' ' && c != '\t');
  }

  private static Attempt attempt(byte[] bytes, Charset charset) {
    CharBuffer text = CharBuffer.allocate(bytes.length + 1);
    boolean whole = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isUnderflow();
    return new Attempt(text.flip().toString(), whole);
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int first = bytes[0] & 0xff;
    int second = bytes[1] & 0xff;
    int four = bytes.length < Integer.BYTES ? 0 : ByteBuffer.wrap(bytes).getInt();
    if (four == 0xfffe0000 || four == 0x0000feff) {
      return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xfe && second == 0xff) || (first == 0 && second != 0) ? UTF_16BE : null;
  }

  /** Editors save as UTF-8 and leave the header as it was, and Windows calls its 1252 Latin-1. */
  private static Charset narrowEncoding(byte[] bytes, Charset declared) {
    if (declared.equals(UTF_8) || declared.equals(US_ASCII) || isMarked(bytes)) {
      return UTF_8;
    }
    Attempt utf8 = attempt(bytes, UTF_8);
    if (utf8.whole && utf8.text.length() < bytes.length) {
      return UTF_8;
    }
    Charset windows = CodePage.WESTERN.charset();
    return declared.equals(ISO_8859_1) && attempt(bytes, windows).whole ? windows : declared;
  }

  private static boolean isMarked(byte[] bytes) {
    int length = UTF_8_MARK.length;
    return bytes.length >= length && Arrays.equals(bytes, 0, length, UTF_8_MARK, 0, length);
  }

  private static byte[] unmarked(byte[] bytes) {
    return isMarked(bytes) ? Arrays.copyOfRange(bytes, UTF_8_MARK.length, bytes.length) : bytes;
  }

  private static boolean hasZero(byte[] bytes) {
    for (byte b : bytes) {
      if (b == 0) {
        return true;
      }
    }
    return false;
  }

  private static String clean(String text) {
    String plain = text.indexOf('\u001b') < 0 ? text : COLOUR_CODE.matcher(text).replaceAll("");
    return plain
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace('\u00a0', ' ')
        .replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "");
  }
}
