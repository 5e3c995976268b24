package org.wilco.audio;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.internal.Conditioner;
import org.wilco.io.AtomicFile;

/**
 * Mono sound held in memory, with samples on the 16-bit scale (±32768) whatever the file held. The
 * array is shared, not copied: treat it as read-only.
 */
public final class Audio {
  private final float[] samples;
  private final int sampleRate;

  /** For repaired sound, what {@link #conditioned()} gives: itself, or its start. */
  private volatile @Nullable Audio conditioned;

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
    Audio changed = new Audio(joined(resampler.accept(samples), resampler.finish()), rate);
    Audio body = conditioned;
    if (body != null) {
      changed.conditioned = equals(body) ? changed : body.resampled(rate);
    }
    return changed;
  }

  /**
   * The sound with clipped peaks redrawn, an offset taken out, a very low level raised, and dead
   * stretches filled with noise like its background. Healthy sound is unchanged, and none is
   * repaired twice.
   */
  public Audio repaired() {
    if (conditioned != null) {
      return this;
    }
    Conditioner conditioner = new Conditioner(sampleRate);
    Audio body = new Audio(conditioner.finish(samples), sampleRate);
    body.conditioned = body;
    if (body.samples.length == samples.length) {
      return body;
    }
    Audio whole = new Audio(joined(body.samples, conditioner.deadEnd()), sampleRate);
    whole.conditioned = body;
    return whole;
  }

  /**
   * What a recognizer hears: the {@link #repaired()} sound, with a dead end cut to a short pause.
   */
  public Audio conditioned() {
    return requireNonNull(repaired().conditioned);
  }

  private static float[] joined(float[] first, float[] second) {
    float[] all = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, all, first.length, second.length);
    return all;
  }

  /** The bytes of a 16-bit WAV file. Samples beyond full scale are clipped. */
  public byte[] toWav() {
    return Wav.encode(samples, sampleRate);
  }

  public void writeWav(Path file) {
    AtomicFile.write(file, out -> out.write(toWav()));
  }
}
