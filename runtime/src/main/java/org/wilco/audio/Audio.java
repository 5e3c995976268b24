package org.wilco.audio;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.wilco.io.AtomicFile;

/**
 * Mono sound held in memory, with samples on the 16-bit scale (±32768) whatever the file held. The
 * array is shared, not copied: treat it as read-only.
 */
public final class Audio {
  private final float[] samples;
  private final int sampleRate;

  public Audio(float[] samples, int sampleRate) {
    if (sampleRate <= 0) {
      throw new IllegalArgumentException("the sample rate must be positive, not " + sampleRate);
    }
    this.samples = samples;
    this.sampleRate = sampleRate;
  }

  /** Reads a whole file in any form that {@link AudioReader} takes. */
  public static Audio read(Path file) {
    try (AudioReader reader = AudioReader.open(file)) {
      return reader.readAll();
    }
  }

  /** Reads the bytes of an audio file; {@code name} stands for them in errors. */
  public static Audio read(byte[] file, String name) {
    try (AudioReader reader = AudioReader.open(new ByteArrayInputStream(file), name, null)) {
      return reader.readAll();
    }
  }

  public float[] samples() {
    return samples;
  }

  public int sampleRate() {
    return sampleRate;
  }

  public double seconds() {
    return (double) samples.length / sampleRate;
  }

  /** The same sound at another rate; this very object if it has that rate. */
  public Audio resampled(int rate) {
    if (rate == sampleRate) {
      return this;
    }
    Resampler resampler = new Resampler(sampleRate, rate);
    float[] body = resampler.accept(samples);
    float[] tail = resampler.finish();
    float[] all = Arrays.copyOf(body, body.length + tail.length);
    System.arraycopy(tail, 0, all, body.length, tail.length);
    return new Audio(all, rate);
  }

  /**
   * The sound with clipped peaks redrawn, an offset taken out, a very low level raised, and dead
   * stretches filled with its own background. Healthy sound is unchanged.
   */
  public Audio repaired() {
    return Repair.of(this);
  }

  /** The bytes of a 16-bit WAV file. Samples beyond full scale are clipped. */
  public byte[] toWav() {
    return Wav.encode(samples, sampleRate);
  }

  public void writeWav(Path file) {
    AtomicFile.write(file, out -> out.write(toWav()));
  }
}
