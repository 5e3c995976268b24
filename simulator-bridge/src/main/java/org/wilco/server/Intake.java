package org.wilco.server;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.function.Consumer;
import org.wilco.audio.Audio;
import org.wilco.bridge.HandsFree;
import org.wilco.bridge.Transmission;
import org.wilco.io.InputException;

/** Where a socket's audio goes, from a {@code start} message to its {@code end}. */
interface Intake extends AutoCloseable {
  /** Stands for the sample rate where the audio is a file, which says its own. */
  int FILE = 0;

  /** Takes what comes with no start, or after a failure that has been reported. */
  Intake NONE =
      new Intake() {
        @Override
        public void accept(ByteBuffer bytes) {}

        @Override
        public void end() {}
      };

  void accept(ByteBuffer bytes);

  /** The words so far. */
  default String partial() {
    return "";
  }

  void end();

  /** Abandons whatever has not ended. */
  @Override
  default void close() {}

  /** One transmission, decoded as it comes. */
  record Keyed(Transmission transmission, Consumer<Transmission> atEnd) implements Intake {
    @Override
    public void accept(ByteBuffer bytes) {
      transmission.accept(samples(bytes));
    }

    @Override
    public String partial() {
      return transmission.partial();
    }

    @Override
    public void end() {
      atEnd.accept(transmission);
    }

    @Override
    public void close() {
      transmission.close();
    }
  }

  /** An open microphone. */
  record Open(HandsFree handsFree) implements Intake {
    @Override
    public void accept(ByteBuffer bytes) {
      handsFree.accept(samples(bytes));
    }

    @Override
    public String partial() {
      return handsFree.partial();
    }

    @Override
    public void end() {
      handsFree.finish();
    }

    @Override
    public void close() {
      handsFree.close();
    }
  }

  /** Audio that is wanted whole: a file, or bare samples. */
  record Whole(int sampleRate, ByteArrayOutputStream held, Consumer<Audio> atEnd)
      implements Intake {
    Whole(int sampleRate, Consumer<Audio> atEnd) {
      this(sampleRate, new ByteArrayOutputStream(), atEnd);
    }

    @Override
    public void accept(ByteBuffer bytes) {
      if (held.size() + bytes.remaining() > Upload.MAX_AUDIO_BYTES) {
        throw new InputException(Upload.tooLarge(Upload.MAX_AUDIO_BYTES));
      }
      byte[] chunk = new byte[bytes.remaining()];
      bytes.get(chunk);
      held.writeBytes(chunk);
    }

    @Override
    public void end() {
      byte[] all = held.toByteArray();
      Audio audio =
          sampleRate == FILE
              ? Upload.audio(all)
              : new Audio(samples(ByteBuffer.wrap(all)), sampleRate);
      Transmission.requireShort(audio.seconds());
      atEnd.accept(audio);
    }
  }

  private static float[] samples(ByteBuffer bytes) {
    if (bytes.remaining() % 2 != 0) {
      throw new InputException("a binary message holds whole 16-bit samples");
    }
    ShortBuffer pcm = bytes.slice().order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    float[] samples = new float[pcm.remaining()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = pcm.get();
    }
    return samples;
  }
}
