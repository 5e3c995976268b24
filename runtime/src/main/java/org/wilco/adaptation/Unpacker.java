package org.wilco.adaptation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Objects;

/** Reads what a {@link Packer} wrote. Past the end it throws {@link IndexOutOfBoundsException}. */
final class Unpacker {
  private final byte[] bytes;
  private int at;

  Unpacker(byte[] bytes) {
    this.bytes = bytes;
  }

  int whole() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[at++];
      value |= (next & 0x7f) << shift;
      if (next >= 0) {
        return (value >>> 1) ^ -(value & 1);
      }
    }
  }

  /** A number of things to come, which cannot be more than the bytes that are left. */
  int count() {
    int count = whole();
    return Objects.checkIndex(count, bytes.length - at + 1);
  }

  double number() {
    float value = Float.intBitsToFloat(Integer.reverseBytes(whole()));
    if (Float.isNaN(value)) {
      throw new IllegalArgumentException("a value is not a number");
    }
    return value;
  }

  double[] numbers() {
    double[] values = new double[count()];
    Arrays.setAll(values, unused -> number());
    return values;
  }

  float[] rough() {
    float[] values = new float[count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.intBitsToFloat(whole() << 16);
    }
    return values;
  }

  float[][] roughRows() {
    float[][] rows = new float[count()][];
    Arrays.setAll(rows, unused -> rough());
    return rows;
  }

  String text() {
    return new String(bytes(), UTF_8);
  }

  byte[] bytes() {
    int count = count();
    at += count;
    return Arrays.copyOfRange(bytes, at - count, at);
  }
}
