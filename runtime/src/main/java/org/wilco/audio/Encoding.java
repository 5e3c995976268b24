package org.wilco.audio;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The ways in which one uncompressed sample is stored. */
enum Encoding {
  U8(1),
  S8(1),
  S16(2),
  S24(3),
  /** In the low three of four bytes, as ALSA has them. */
  S24_32(4),
  S32(4),
  F32(4),
  F64(8),
  ULAW(1),
  ALAW(1);

  private static final float FULL_SCALE = 32768;

  final int bytes;

  Encoding(int bytes) {
    this.bytes = bytes;
  }

  /** Signed integers. Odd widths, such as 12 or 20 bits, stand in the top of whole bytes. */
  static Encoding signed(int bits) throws IOException {
    return switch (bits < 1 ? 0 : (bits + 7) / 8) {
      case 1 -> S8;
      case 2 -> S16;
      case 3 -> S24;
      case 4 -> S32;
      default -> throw new IOException("the header gives samples of " + bits + " bits");
    };
  }

  static Encoding floating(int bits) throws IOException {
    return switch (bits) {
      case 32 -> F32;
      case 64 -> F64;
      default -> throw new IOException("the header gives float samples of " + bits + " bits");
    };
  }

  /** Fills {@code out} from the samples at {@code first}, {@code first + stride} and so on. */
  void decode(ByteBuffer data, int first, int stride, float[] out) {
    if (this == S16) {
      byte[] raw = data.array();
      int high = data.order() == ByteOrder.BIG_ENDIAN ? 0 : 1;
      for (int i = 0, at = data.arrayOffset() + first; i < out.length; i++, at += stride) {
        out[i] = (raw[at + high] << 8) | (raw[at + 1 - high] & 0xff);
      }
    } else {
      for (int i = 0; i < out.length; i++) {
        out[i] = sample(data, first + i * stride);
      }
    }
  }

  private float sample(ByteBuffer data, int at) {
    return switch (this) {
      case U8 -> ((data.get(at) & 0xff) - 128) * 256f;
      case S8 -> data.get(at) * 256f;
      case S16 -> data.getShort(at);
      case S24 ->
          data.order() == ByteOrder.BIG_ENDIAN
              ? data.getShort(at) + (data.get(at + 2) & 0xff) / 256f
              : data.getShort(at + 1) + (data.get(at) & 0xff) / 256f;
      case S24_32 -> (data.getInt(at) << Byte.SIZE) / 65536f;
      case S32 -> data.getInt(at) / 65536f;
      case F32 -> scaled(data.getFloat(at));
      case F64 -> scaled(data.getDouble(at));
      case ULAW -> muLaw(~data.get(at));
      case ALAW -> alaw(data.get(at) ^ 0x55);
    };
  }

  /** Some programs write floats on the 16-bit scale, so only what lies beyond that is dropped. */
  private static float scaled(double value) {
    return Math.abs(value) <= FULL_SCALE ? (float) (value * FULL_SCALE) : 0;
  }

  /** ITU-T G.711: a sign, three bits of exponent and four of mantissa. */
  private static int muLaw(int code) {
    int magnitude = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
    return (code & 0x80) == 0 ? magnitude : -magnitude;
  }

  private static int alaw(int code) {
    int exponent = (code >> 4) & 7;
    int mantissa = ((code & 15) << 4) + 8;
    int magnitude = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
    return (code & 0x80) == 0 ? -magnitude : magnitude;
  }
}
