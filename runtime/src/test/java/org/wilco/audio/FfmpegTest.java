package org.wilco.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.testing.Peer;

class FfmpegTest {
  @TempDir Path folder;

  private final Audio sound = Sounds.vowels(16_000, 6);

  /** The M4A file's index stands after more sound than ffmpeg buffers. */
  @ParameterizedTest
  @CsvSource({
    "-c:a libvorbis -q:a 8 -f ogg, 16000",
    "-c:a libopus -ac 2 -f ogg, 48000",
    "-c:a libopus -live 1 -f webm, 48000",
    "-c:a aac -ar 44100 -b:a 256k -f ipod, 44100",
    "-c:a alac -f caf, 16000"
  })
  void givesTheSoundInStepWithItsSource(String options, int rate) throws IOException {
    Path file = Files.move(encoded(options), folder.resolve("-i named & misnamed.wav"));
    Audio audio = Audio.read(file);
    assertEquals(rate, audio.sampleRate());
    double snr = Sounds.snrDb(sound.samples(), audio.resampled(16_000).samples());
    assertTrue(snr > 10, snr + " dB");
  }

  @ParameterizedTest
  @CsvSource({"-c:a aac -f adts", "-c:a wmav2 -f asf", "-c:a libopus -f webm", "-f ogg"})
  void givesTheValidPartOfATruncatedFile(String options) throws IOException {
    byte[] file = Files.readAllBytes(encoded(options));
    double seconds = Audio.read(Arrays.copyOf(file, 3 * file.length / 4), "x").seconds();
    assertTrue(seconds > 2 && seconds < 5, seconds + " s");
  }

  @Test
  void saysWhyAFileGivesNoSound() throws IOException {
    byte[] file = Files.readAllBytes(encoded("-c:a aac -f ipod"));
    assertEquals(
        "x: is M4A or MP4 that ffmpeg cannot decode: moov atom not found",
        refusal(Arrays.copyOf(file, 2000)));
    Path film = encoded("-f lavfi -i color=s=16x16:d=0.1 -map 1 -c:v ffv1 -f matroska");
    assertEquals("x: is WebM or Matroska without any sound", refusal(Files.readAllBytes(film)));
  }

  @Test
  void closingEarlyEndsTheDecoder() {
    Path file = encoded("-ar 48000 -f ogg");
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    List<ProcessHandle> started;
    try (AudioReader reader = AudioReader.open(file)) {
      assertEquals(0.1, reader.readSeconds(0.1).seconds());
      started = ProcessHandle.current().children().filter(p -> !before.contains(p)).toList();
    }
    assertEquals(1, started.size());
    assertEquals(false, started.get(0).onExit().join().isAlive());
  }

  @Test
  void saysWhatToInstall() {
    String absent = folder.resolve("absent").toString();
    String message =
        assertThrows(
                IOException.class,
                () -> new Ffmpeg(InputStream.nullInputStream(), Container.OGG, absent))
            .getMessage();
    assertTrue(message.startsWith("is Ogg audio; to read it, install ffmpeg"), message);
  }

  private static String refusal(byte[] file) {
    return assertThrows(InputException.class, () -> Audio.read(file, "x")).getMessage();
  }

  private Path encoded(String options) {
    Path wav = folder.resolve("sound.wav");
    sound.writeWav(wav);
    Path file = folder.resolve("encoded");
    Peer.named("ffmpeg").run(Sounds.arguments("-y", "-i", wav, options, file));
    return file;
  }
}
