package org.wilco.bridge.internal.voice;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;

/** The program flite, if it is on the path. */
final class Flite {
  /** Those of its voices that can say any text at 16 kHz. */
  private static final List<String> GENERAL = List.of("rms", "slt", "awb", "kal16");

  private static final int PATIENCE_SECONDS = 30;

  private Flite() {}

  /** Empty without flite. */
  static List<String> voices() {
    try {
      byte[] listing =
          run(file -> new ProcessBuilder("flite", "-lv").redirectOutput(file.toFile()));
      List<String> listed = List.of(new String(listing, UTF_8).split("\\s+"));
      return GENERAL.stream().filter(listed::contains).toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  static Audio say(String text, String voice, double pace) {
    String stretch = "duration_stretch=" + (float) (1 / pace);
    try {
      byte[] wav =
          run(
              file ->
                  new ProcessBuilder(
                          "flite", "-voice", voice, "--setf", stretch, "-t", text, "-o", "" + file)
                      .redirectOutput(Redirect.DISCARD));
      return Audio.read(wav, "flite's speech");
    } catch (IOException e) {
      throw new InputException("flite cannot speak: " + e.getMessage(), e);
    }
  }

  /** Runs a command that writes the file that it is given, and returns what it wrote. */
  private static byte[] run(Function<Path, ProcessBuilder> command) throws IOException {
    Path file = Files.createTempFile("wilco-", ".wav");
    try {
      await(command.apply(file).redirectError(Redirect.DISCARD).start());
      return Files.readAllBytes(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static void await(Process process) throws IOException {
    try {
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        throw new IOException("it did not finish in " + PATIENCE_SECONDS + " seconds");
      } else if (process.exitValue() != 0) {
        throw new IOException("it ended with status " + process.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("it was interrupted", e);
    } finally {
      process.destroyForcibly();
    }
  }
}
