package org.wilco.model;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * The blank-separated fields of a text, without its {@code #} comments. It works on bytes and makes
 * no strings unasked, as a model definition has over a million fields.
 */
final class FieldScanner {
  private final byte[] bytes;

  /** The current field is {@code bytes[start]} up to {@code bytes[end]}. */
  private int start;

  private int end;
  private long hash;

  FieldScanner(byte[] bytes) {
    this.bytes = bytes;
    end = bytes[0] == (byte) 0xef ? 3 : 0;
  }

  void skip(int count) {
    for (int i = 0; i < count; i++) {
      advance();
    }
  }

  String word() {
    advance();
    return new String(bytes, start, end - start, UTF_8);
  }

  int number() {
    advance();
    int value = 0;
    for (int i = start; i < end; i++) {
      if (bytes[i] < '0' || bytes[i] > '9' || i - start > 8) {
        throw wrong("a number");
      }
      value = 10 * value + bytes[i] - '0';
    }
    return value;
  }

  /** Identifies the current field. That of a single letter is the letter. */
  long hash() {
    return hash;
  }

  IllegalArgumentException wrong(String expected) {
    int line = 1;
    for (int i = 0; i < start; i++) {
      line += bytes[i] == '\n' ? 1 : 0;
    }
    String found = new String(bytes, start, Math.min(40, end - start), UTF_8);
    return new IllegalArgumentException(
        "line " + line + ": expected " + expected + ", not \"" + found + "\"");
  }

  private void advance() {
    int at = end;
    while ((bytes[at] & 0xff) <= ' ' || bytes[at] == '#') {
      if (bytes[at++] == '#') {
        while (bytes[at] != '\n') {
          at++;
        }
      }
    }
    start = at;
    long sum = 0;
    while (at < bytes.length && (bytes[at] & 0xff) > ' ') {
      sum = sum * 1_000_003 + bytes[at++];
    }
    end = at;
    hash = sum;
  }
}
