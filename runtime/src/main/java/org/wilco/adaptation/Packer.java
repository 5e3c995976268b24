package org.wilco.adaptation;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Writes the values of a profile or of priors, compactly. {@link Unpacker} reads them. */
final class Packer {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  /** Seven bits to a byte, lowest first, after the sign has been moved to the lowest bit. */
  Packer whole(int value) {
    int rest = (value << 1) ^ (value >> 31);
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      bytes.write(rest | 0x80);
    }
    bytes.write(rest);
    return this;
  }

  /** Refuses what could not be read again. */
  Packer number(double value) {
    if (Double.isNaN(value)) {
      throw new ArithmeticException("a value is not a number");
    }
    return whole(Integer.reverseBytes(Float.floatToIntBits((float) value)));
  }

  Packer numbers(double[] values) {
    whole(values.length);
    Arrays.stream(values).forEach(this::number);
    return this;
  }

  /** Keeps three significant digits or so, which is more than priors are known to. */
  Packer rough(float[] values) {
    whole(values.length);
    for (float value : values) {
      whole((Float.floatToIntBits(value) + (1 << 15)) >> 16);
    }
    return this;
  }

  Packer rough(float[][] rows) {
    whole(rows.length);
    Arrays.stream(rows).forEach(this::rough);
    return this;
  }

  Packer text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  Packer bytes(byte[] values) {
    whole(values.length);
    bytes.writeBytes(values);
    return this;
  }

  byte[] toBytes() {
    return bytes.toByteArray();
  }
}
