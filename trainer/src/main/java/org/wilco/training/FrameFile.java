package org.wilco.training;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.wilco.frontend.Frames;
import org.wilco.io.InputException;

/** The frames of each utterance, in a temporary file. Threads may put and get side by side. */
final class FrameFile implements AutoCloseable {
  private record Place(long offset, int frames, int width) {
    ByteBuffer buffer() {
      return ByteBuffer.allocate(frames * width * Float.BYTES).order(ByteOrder.nativeOrder());
    }
  }

  private final Path folder;
  private final FileChannel channel;
  private final Place[] places;
  private final AtomicLong end = new AtomicLong();

  FrameFile(Path folder, int utterances) {
    this.folder = folder;
    places = new Place[utterances];
    try {
      Path file = Files.createTempFile(folder, "frames", ".tmp");
      channel = FileChannel.open(file, READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  void put(int utterance, Frames frames) {
    long offset = end.getAndAdd((long) frames.count() * frames.width() * Float.BYTES);
    places[utterance] = new Place(offset, frames.count(), frames.width());
    ByteBuffer bytes = places[utterance].buffer();
    FloatBuffer values = bytes.asFloatBuffer();
    float[] frame = new float[frames.width()];
    for (int t = 0; t < frames.count(); t++) {
      values.put(frames.copy(t, frame));
    }
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, offset + bytes.position());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  int frames(int utterance) {
    return places[utterance].frames;
  }

  Frames get(int utterance) {
    Place place = places[utterance];
    FloatBuffer values = bytes(utterance).asFloatBuffer();
    Frames frames = new Frames(place.width, place.frames);
    for (float[] frame = new float[place.width]; values.hasRemaining(); ) {
      values.get(frame);
      frames.add(frame);
    }
    return frames;
  }

  ByteBuffer bytes(int utterance) {
    ByteBuffer bytes = places[utterance].buffer();
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, places[utterance].offset + bytes.position()) < 0) {
          throw new EOFException("the features were cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return bytes.flip();
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** No {@link InputException}, which would be taken for the fault of one utterance. */
  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(InputException.of(folder, cause).getMessage(), cause);
  }
}
