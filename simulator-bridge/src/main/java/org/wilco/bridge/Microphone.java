package org.wilco.bridge;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.TargetDataLine;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.AudioReader;
import org.wilco.audio.RawFormat;
import org.wilco.io.InputException;

/** This computer's audio inputs, through Java Sound. */
public final class Microphone {
  /** The rates that are tried, in order. */
  private static final List<Integer> RATES = List.of(16_000, 48_000, 44_100);

  private Microphone() {}

  /** The names of the devices that can record. */
  public static List<String> devices() {
    return recorders().map(Mixer.Info::getName).toList();
  }

  /** Starts recording from the device whose name holds {@code device}, or from the default one. */
  public static AudioReader open(@Nullable String device) {
    if (devices().isEmpty()) {
      throw new InputException(
          "no microphone was found; plug one in, or pipe audio to 'wilco listen -'");
    }
    Mixer.Info mixer = device == null ? null : named(device);
    String failure = "";
    for (int rate : RATES) {
      AudioFormat format = new AudioFormat(rate, 16, 1, true, false);
      try {
        TargetDataLine line =
            mixer == null
                ? AudioSystem.getTargetDataLine(format)
                : AudioSystem.getTargetDataLine(format, mixer);
        line.open(format);
        line.start();
        return AudioReader.open(
            new LineStream(line), "the microphone", RawFormat.parse(Integer.toString(rate)));
      } catch (LineUnavailableException | IllegalArgumentException e) {
        failure = String.valueOf(e.getMessage());
      }
    }
    throw new InputException("the microphone cannot be opened: " + failure);
  }

  private static Mixer.Info named(String device) {
    String wanted = device.toLowerCase(Locale.ROOT);
    return recorders()
        .filter(info -> info.getName().toLowerCase(Locale.ROOT).contains(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no microphone is named \"" + device + "\"; there are " + devices()));
  }

  private static Stream<Mixer.Info> recorders() {
    DataLine.Info recording = new DataLine.Info(TargetDataLine.class, null);
    return Arrays.stream(AudioSystem.getMixerInfo())
        .filter(info -> AudioSystem.getMixer(info).isLineSupported(recording));
  }

  /** A line blocks until it has all that was asked for, so this asks for 20 ms at a time. */
  private static final class LineStream extends AudioInputStream {
    LineStream(TargetDataLine line) {
      super(line);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return super.read(
          buffer, offset, Math.min(length, frameSize * (int) format.getFrameRate() / 50));
    }
  }
}
