package org.wilco.audio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Uncompressed, interleaved samples: the body of a WAV, AIFF, AU, SPHERE or raw file. */
final class Pcm implements Source {
  /** The length of a body that runs to the end of the stream. */
  static final long UNKNOWN_LENGTH = Long.MAX_VALUE;

  private static final int MAX_CHANNELS = 64;
  private static final int BLOCK = 4096;

  /** How the samples lie, as a header says. */
  record Layout(int sampleRate, int channels, Encoding encoding, ByteOrder order) {}

  private final InputStream in;
  private final Layout layout;
  private final int frameBytes;
  private final ByteBuffer buffer;
  private long bytesLeft;

  /** Reads {@code length} bytes at most: a body that is cut short gives the part that is there. */
  Pcm(InputStream in, Layout layout, long length) throws IOException {
    if (layout.channels < 1 || layout.channels > MAX_CHANNELS) {
      throw new IOException(
          "the header gives " + layout.channels + " channels; 1 to " + MAX_CHANNELS + " are read");
    }
    this.in = in;
    this.layout = layout;
    frameBytes = layout.channels * layout.encoding.bytes;
    buffer = ByteBuffer.allocate(BLOCK * frameBytes).order(layout.order);
    bytesLeft = length;
  }

  /** The refusal of a container whose body is not plain samples. */
  static IOException compressed(String container, String codec) {
    return new IOException(
        "is " + container + " compressed as " + codec + "; save it as plain WAV, FLAC or MP3");
  }

  @Override
  public int sampleRate() {
    return layout.sampleRate;
  }

  /** Returns what has arrived, without waiting for a full block, so that a live pipe is prompt. */
  @Override
  public float[][] next() throws IOException {
    int wanted = (int) Math.min(buffer.capacity(), bytesLeft - bytesLeft % frameBytes);
    int count = wanted == 0 ? 0 : Math.max(0, in.read(buffer.array(), 0, wanted));
    count += in.readNBytes(buffer.array(), count, Math.floorMod(-count, frameBytes));
    bytesLeft -= count;
    int frames = count / frameBytes;
    float[][] block = new float[frames == 0 ? 0 : layout.channels][frames];
    for (int channel = 0; channel < block.length; channel++) {
      layout.encoding.decode(buffer, channel * layout.encoding.bytes, frameBytes, block[channel]);
    }
    return block;
  }

  @Override
  public long skip(long samples) throws IOException {
    long frames = Math.min(samples, Math.min(bytesLeft, in.available()) / frameBytes);
    in.skipNBytes(frames * frameBytes);
    bytesLeft -= frames * frameBytes;
    return frames;
  }
}
