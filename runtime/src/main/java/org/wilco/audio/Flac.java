package org.wilco.audio;

import java.io.IOException;
import java.io.InputStream;
import org.jflac.FLACDecoder;
import org.jflac.frame.Frame;
import org.jflac.metadata.StreamInfo;

/** FLAC, decoded by jFLAC. */
final class Flac implements Source {
  private final FLACDecoder decoder;
  private final StreamInfo info;

  Flac(InputStream in) throws IOException {
    decoder = new FLACDecoder(in);
    info = decoder.readStreamInfo();
    decoder.readMetadata(info);
  }

  @Override
  public int sampleRate() {
    return info.getSampleRate();
  }

  @Override
  public float[][] next() throws IOException {
    Frame frame = decoder.readNextFrame();
    if (frame == null) {
      return new float[0][];
    }
    float scale = Math.scalb(1f, 16 - frame.header.bitsPerSample);
    float[][] block = new float[frame.header.channels][frame.header.blockSize];
    for (int channel = 0; channel < block.length; channel++) {
      int[] decoded = decoder.getChannelData()[channel].getOutput();
      for (int i = 0; i < frame.header.blockSize; i++) {
        block[channel][i] = decoded[i] * scale;
      }
    }
    return block;
  }
}
