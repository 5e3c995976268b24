package org.wilco.audio;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MPEG audio, decoded by JLayer. */
final class Mp3 implements Source {
  /** The samples by which LAME and a decoder together delay the sound. */
  private static final int DELAY = 1105;

  /** So many frames in a row that will not decode are no longer a scratch. */
  private static final int MAX_BAD_FRAMES = 50;

  private final Bitstream bits;
  private final Decoder decoder = new Decoder();
  private final int sampleRate;
  private int toDrop = DELAY;

  Mp3(InputStream in) throws IOException {
    // Encoders put their notes into a first frame that holds no sound.
    boolean notes = HeaderReader.peek(in, 44).matches("(?s).*(Xing|Info|VBRI).*");
    // JLayer allocates whatever length a leading ID3 tag claims; a zero byte hides any from it.
    bits = new Bitstream(new SequenceInputStream(new ByteArrayInputStream(new byte[1]), in));
    try {
      Header first = bits.readFrame();
      if (first == null) {
        throw new IOException("holds no whole MP3 frame");
      }
      sampleRate = first.frequency();
      if (notes) {
        bits.closeFrame();
      }
    } catch (JavaLayerException | RuntimeException e) {
      throw damaged(e);
    }
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public float[][] next() throws IOException {
    int bad = 0;
    while (true) {
      try {
        Header header = bits.readFrame();
        if (header == null) {
          return new float[0][];
        }
        float[][] block = split((SampleBuffer) decoder.decodeFrame(header, bits));
        if (block[0].length > 0) {
          return block;
        }
      } catch (JavaLayerException | RuntimeException e) {
        if (++bad == MAX_BAD_FRAMES) {
          throw damaged(e);
        }
      } finally {
        bits.closeFrame();
      }
    }
  }

  private float[][] split(SampleBuffer frame) {
    int channels = frame.getChannelCount();
    int length = frame.getBufferLength() / channels;
    int dropped = Math.min(toDrop, length);
    toDrop -= dropped;
    short[] interleaved = frame.getBuffer();
    float[][] block = new float[channels][length - dropped];
    for (int channel = 0; channel < channels; channel++) {
      for (int i = dropped; i < length; i++) {
        block[channel][i - dropped] = interleaved[i * channels + channel];
      }
    }
    return block;
  }

  private static IOException damaged(Exception cause) {
    return new IOException("the MP3 data is damaged", cause);
  }
}
