package org.wilco.audio;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/**
 * Reads a recording as mono chunks on the 16-bit scale, in constant memory. The format is told by
 * the content. A file that is cut short gives the part that is there; any other fault is an {@link
 * InputException}.
 */
public final class AudioReader implements AutoCloseable {
  private static final int MIN_RATE = 4_000;
  private static final int MAX_RATE = 384_000;

  /** The most that is held in memory at once: 35 minutes at 16 kHz, and 128 MiB. */
  private static final int MAX_SAMPLES = 1 << 25;

  private static final float[] END = new float[0];

  private final InputStream in;
  private final String name;
  private final Source source;
  private final Downmix downmix;

  /** Decoded but not yet handed out. */
  private float[] pending = END;

  private boolean started;

  private AudioReader(InputStream stream, String name, @Nullable RawFormat raw) {
    this.name = name;
    in = new BufferedInputStream(stream, 1 << 14);
    try {
      source = Formats.open(in, name, raw);
    } catch (IOException e) {
      closeInput();
      throw failure(e);
    }
    if (source.sampleRate() < MIN_RATE || source.sampleRate() > MAX_RATE) {
      close();
      throw new InputException(
          name + ": has a rate of " + source.sampleRate() + " Hz; 4 to 384 kHz are read");
    }
    downmix = new Downmix(source.sampleRate());
  }

  public static AudioReader open(Path file) {
    return open(file, null);
  }

  /** Opens a file that is taken for {@code raw}, if that is given, unless it has a header. */
  public static AudioReader open(Path file, @Nullable RawFormat raw) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder, not an audio file");
    }
    try {
      // A channel's stream seeks to learn what is available, which fails on a pipe.
      boolean pipe = Files.exists(file) && !Files.isRegularFile(file);
      InputStream in = pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
      return new AudioReader(in, file.toString(), raw);
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  /**
   * Reads {@code in} as its sound arrives, and closes it in the end.
   *
   * @param name stands for the stream in errors
   * @param raw the format to take if the stream has no header, or null to refuse such a stream
   */
  public static AudioReader open(InputStream in, String name, @Nullable RawFormat raw) {
    return new AudioReader(in, name, raw);
  }

  String name() {
    return name;
  }

  public int sampleRate() {
    return source.sampleRate();
  }

  /** The next chunk, which the caller may keep; empty only at the end. */
  public float[] read() {
    if (pending.length > 0) {
      float[] chunk = pending;
      pending = END;
      return chunk;
    }
    try {
      float[][] block = source.next();
      if (block.length == 0 && !started) {
        throw new IOException("holds a header but no sound");
      }
      started = true;
      return block.length == 0 ? END : downmix.mix(block);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** All that is left. */
  public Audio readAll() {
    return readSeconds(Double.POSITIVE_INFINITY);
  }

  /** The next {@code seconds}, or less at the end. */
  public Audio readSeconds(double seconds) {
    long wanted = Math.round(seconds * sampleRate());
    float[] samples = END;
    int count = 0;
    while (count < wanted) {
      float[] chunk = readAtMost(wanted - count);
      if (chunk.length == 0) {
        break;
      }
      if (count + chunk.length > MAX_SAMPLES) {
        int minutes = MAX_SAMPLES / sampleRate() / 60;
        throw new InputException(
            name + ": is over the limit of " + minutes + " minutes for one utterance at its rate");
      }
      if (count + chunk.length > samples.length) {
        samples = Arrays.copyOf(samples, Math.min(MAX_SAMPLES, 2 * count + 16 * chunk.length));
      }
      System.arraycopy(chunk, 0, samples, count, chunk.length);
      count += chunk.length;
    }
    return new Audio(Arrays.copyOf(samples, count), sampleRate());
  }

  /** Passes over the next {@code seconds}, or to the end. */
  public void skipSeconds(double seconds) {
    long left = Math.round(seconds * sampleRate());
    try {
      while (left > 0) {
        long passed = pending.length > 0 ? 0 : source.skip(left);
        started |= passed > 0;
        passed = passed > 0 ? passed : readAtMost(left).length;
        left = passed > 0 ? left - passed : 0;
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private float[] readAtMost(long count) {
    float[] chunk = read();
    if (chunk.length <= count) {
      return chunk;
    }
    pending = Arrays.copyOfRange(chunk, (int) count, chunk.length);
    return Arrays.copyOf(chunk, (int) count);
  }

  @Override
  public void close() {
    source.close();
    closeInput();
  }

  private void closeInput() {
    try {
      in.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InputException failure(IOException cause) {
    return new InputException(name + ": " + cause.getMessage(), cause);
  }
}
