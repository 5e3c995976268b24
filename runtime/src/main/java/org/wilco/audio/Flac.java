package org.wilco.audio;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import org.jflac.ChannelData;
import org.jflac.Constants;
import org.jflac.frame.BadHeaderException;
import org.jflac.frame.ChannelConstant;
import org.jflac.frame.ChannelFixed;
import org.jflac.frame.ChannelLPC;
import org.jflac.frame.ChannelVerbatim;
import org.jflac.frame.Header;
import org.jflac.io.BitInputStream;
import org.jflac.metadata.StreamInfo;

/**
 * FLAC, on jFLAC's frame headers and subframe decoders. The loop over frames is Wilco's, as jFLAC's
 * trusts the lengths in metadata and turns a damaged frame into silence without a word.
 */
final class Flac implements Source {
  private static final int STREAM_INFO_BYTES = 34;
  private static final int FRAME_SYNC = 0xfff8;
  private static final int ID3V1_START = ('T' << 8) | 'A';

  private final StreamInfo info;
  private final FlacBits bits;
  private ChannelData decoded = new ChannelData(0);
  private long position;

  Flac(InputStream in) throws IOException {
    HeaderReader header = new HeaderReader(in, ByteOrder.BIG_ENDIAN);
    header.skip(4);
    // A metadata block starts with a bit that marks the last one, seven of type and 24 of length.
    int block = (int) header.unsigned32();
    if ((block & Integer.MAX_VALUE) != STREAM_INFO_BYTES) {
      throw new IOException("the FLAC header is damaged");
    }
    InputStream fields = new ByteArrayInputStream(header.bytes(STREAM_INFO_BYTES).array());
    info = new StreamInfo(new BitInputStream(fields), STREAM_INFO_BYTES, true);
    if (info.getBitsPerSample() > 24) {
      throw new IOException("is FLAC of over 24 bits; save it with 24, or as WAV");
    }
    while (block >= 0) {
      block = (int) header.unsigned32();
      header.skip(block & 0xffffff);
    }
    bits = new FlacBits(in);
  }

  @Override
  public int sampleRate() {
    return info.getSampleRate();
  }

  @Override
  public float[][] next() throws IOException {
    try {
      bits.startFrame();
      int sync = bits.readRawUInt(16);
      if ((sync & ~1) == FRAME_SYNC) {
        return frame(new Header(bits, new byte[] {(byte) (sync >> 8), (byte) sync}, info));
      } else if (sync == ID3V1_START || position == info.getTotalSamples()) {
        return new float[0][];
      }
      throw new IOException("a frame has no sync code");
    } catch (EOFException e) {
      return new float[0][];
    } catch (IOException | BadHeaderException | RuntimeException e) {
      double seconds = (double) position / sampleRate();
      throw new IOException(
          String.format(Locale.ROOT, "the FLAC data is damaged at %.2f s", seconds), e);
    }
  }

  private float[][] frame(Header header) throws IOException {
    if (header.sampleRate != sampleRate()) {
      throw new IOException("a frame's rate is not the stream's");
    }
    if (decoded.getOutput().length < header.blockSize) {
      decoded = new ChannelData(header.blockSize);
    }
    int side =
        switch (header.channelAssignment) {
          case Constants.CHANNEL_ASSIGNMENT_INDEPENDENT -> -1;
          case Constants.CHANNEL_ASSIGNMENT_RIGHT_SIDE -> 0;
          default -> 1;
        };
    int[][] channels = new int[header.channels][];
    for (int c = 0; c < channels.length; c++) {
      channels[c] = subframe(header, header.bitsPerSample + (c == side ? 1 : 0));
    }
    if (!bits.endFrame()) {
      throw new IOException("a frame's checksum is wrong");
    }
    if (side >= 0) {
      toLeftAndRight(header.channelAssignment, channels[0], channels[1]);
    }
    position += header.blockSize;
    float[][] block = new float[channels.length][];
    for (int c = 0; c < channels.length; c++) {
      block[c] = scaled(channels[c], Math.scalb(1f, 16 - header.bitsPerSample));
    }
    return block;
  }

  private int[] subframe(Header header, int width) throws IOException {
    int type = bits.readRawUInt(7);
    int wasted = bits.readRawUInt(1) == 0 ? 0 : bits.readUnaryUnsigned() + 1;
    if (wasted >= width) {
      throw new IOException("a subframe has no bits");
    } else if (type == 0) {
      new ChannelConstant(bits, header, decoded, width - wasted, wasted);
    } else if (type == 1) {
      new ChannelVerbatim(bits, header, decoded, width - wasted, wasted);
    } else if (type >= 8 && type <= 12) {
      new ChannelFixed(bits, header, decoded, width - wasted, wasted, type - 8);
    } else if (type >= 32 && type < 64) {
      new ChannelLPC(bits, header, decoded, width - wasted, wasted, type - 31);
    } else {
      throw new IOException("a subframe is of a reserved type");
    }
    int[] samples = Arrays.copyOf(decoded.getOutput(), header.blockSize);
    for (int i = 0; wasted > 0 && i < samples.length; i++) {
      samples[i] <<= wasted;
    }
    return samples;
  }

  private static void toLeftAndRight(int assignment, int[] first, int[] second) {
    for (int i = 0; i < first.length; i++) {
      switch (assignment) {
        case Constants.CHANNEL_ASSIGNMENT_LEFT_SIDE -> second[i] = first[i] - second[i];
        case Constants.CHANNEL_ASSIGNMENT_RIGHT_SIDE -> first[i] += second[i];
        default -> {
          int sum = (first[i] << 1) | (second[i] & 1);
          first[i] = (sum + second[i]) >> 1;
          second[i] = (sum - second[i]) >> 1;
        }
      }
    }
  }

  private static float[] scaled(int[] samples, float scale) {
    float[] result = new float[samples.length];
    for (int i = 0; i < samples.length; i++) {
      result[i] = samples[i] * scale;
    }
    return result;
  }
}
