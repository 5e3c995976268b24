package org.wilco.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wilco.audio.AudioReader;
import org.wilco.audio.Endpointer;
import org.wilco.audio.RawFormat;
import org.wilco.bridge.Microphone;
import org.wilco.io.InputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that say where live audio comes from, and where its pauses are. */
final class LiveInput {
  private static final int FILE_TYPE = 0xf000;
  private static final int CHARACTER_DEVICE = 0x2000;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A file or pipe; - is standard input (default: what is piped in, else the microphone).")
  @Nullable Path file;

  @Option(names = "--device", paramLabel = "NAME", description = "Part of the microphone's name.")
  @Nullable String device;

  @Option(
      names = "--raw",
      paramLabel = "RATE[,ENCODING[,CHANNELS]]",
      description = "The format of audio that has no header (default: 16000,s16).")
  @Nullable String raw;

  @Option(
      names = "--start-threshold",
      paramLabel = "DB",
      description = "Speech starts so far above the noise floor (default: ${DEFAULT-VALUE}).")
  double start = Endpointer.Settings.DEFAULT.startDb();

  @Option(
      names = "--silence-threshold",
      paramLabel = "DB",
      description = "Silence is less than so far above it (default: ${DEFAULT-VALUE}).")
  double silence = Endpointer.Settings.DEFAULT.stopDb();

  @Option(
      names = "--pause",
      paramLabel = "SECONDS",
      description = "So much silence ends a transmission (default: ${DEFAULT-VALUE}).")
  double pause = Endpointer.Settings.DEFAULT.silenceSeconds();

  Endpointer.Settings thresholds() {
    return new Endpointer.Settings(start, silence, pause, Endpointer.Settings.DEFAULT.maxSeconds());
  }

  /** {@code inputIsTaken} says that standard input belongs to a simulator. */
  AudioReader open(boolean inputIsTaken) {
    RawFormat format = raw == null ? RawFormat.DEFAULT : RawFormat.parse(raw);
    if (file != null && !file.toString().equals("-")) {
      return AudioReader.open(file, format);
    } else if (file != null && inputIsTaken) {
      throw new InputException("standard input cannot carry both the audio and the simulator");
    } else if (file != null || (device == null && !inputIsTaken && isPiped())) {
      return AudioReader.open(System.in, "standard input", format);
    }
    return Microphone.open(device);
  }

  /** Whether standard input is a pipe or a file with something in it. */
  private static boolean isPiped() {
    if (isDevice() || !System.in.markSupported()) {
      return false;
    }
    try {
      System.in.mark(1);
      boolean any = System.in.read() >= 0;
      System.in.reset();
      return any;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isDevice() {
    try {
      return ((int) Files.getAttribute(Path.of("/dev/stdin"), "unix:mode") & FILE_TYPE)
          == CHARACTER_DEVICE;
    } catch (IOException | UnsupportedOperationException e) {
      return Progress.hasConsole();
    }
  }
}
