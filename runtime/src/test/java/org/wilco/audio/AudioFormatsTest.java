package org.wilco.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.testing.Peer;

class AudioFormatsTest {
  @TempDir Path folder;
  private final Audio sound = Sounds.vowels(16_000, 1.5);
  private Path wav;

  @BeforeEach
  void writeSound() {
    wav = folder.resolve("sound.wav");
    sound.writeWav(wav);
  }

  @ParameterizedTest
  @CsvSource({
    "wav, -b 8",
    "wav, -b 16",
    "wav, -b 24",
    "wav, -b 32",
    "wav, -b 16 -B",
    "wav, -e float -b 32",
    "wav, -e float -b 64",
    "wav, -e u-law",
    "wav, -e a-law",
    "flac, -b 8",
    "flac, -b 16 -C 0",
    "flac, -b 16 -C 8",
    "flac, -b 24 -r 96000",
    "aiff, -b 8",
    "aiff, -b 16 -r 22050",
    "aiff, -b 24",
    "aifc, -e float -b 32",
    "au, -e u-law",
    "au, -e a-law",
    "au, -b 16",
    "au, -b 24",
    "snd, -t au -e float -b 32",
    "sph, -b 16",
    "sph, -b 16 -B",
    "sph, -e u-law"
  })
  void givesTheSamplesThatSoxReads(String suffix, String options) throws IOException {
    Path file = sox("x." + suffix, options, "");
    Audio audio = Audio.read(file);
    assertEquals(Peer.named("soxi").run("-r", file).strip(), "" + audio.sampleRate());
    assertArrayEquals(soxReads(file), audio.samples(), 0.01f);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-0",
        "-8",
        "--lax -l 32 -b 16384",
        "-b 192 -r 6",
        "--disable-fixed-subframes -l 0"
      })
  void mixesStereoFlacAsSoxDoes(String options) throws IOException {
    Path stereo = sox("stereo.wav", "-b 24", "remix 1v0.9 1v0.7 dither -p 10");
    Path flac = folder.resolve("x.flac");
    Peer.named("flac").run(Sounds.arguments(options, "-s", "-o", flac, stereo));
    assertArrayEquals(soxReads(flac), Audio.read(flac).samples(), 0.02f);
  }

  @ParameterizedTest
  @CsvSource({
    "8000, -b 32 -m m",
    "11025, -V 2",
    "16000, -b 64 --add-id3v2 --tt title",
    "22050, -V 4 -p",
    "32000, -b 128 -t",
    "44100, -b 192 -m j",
    "48000, -V 0 -m s"
  })
  void readsMp3InStepWithItsSource(int rate, String options) {
    Path source = sox("source.wav", "-c 2 -r " + rate, "");
    Path mp3 = folder.resolve("x.mp3");
    Peer.named("lame").run(Sounds.arguments(options, "--resample", rate / 1000.0, source, mp3));
    Audio audio = Audio.read(mp3);
    assertEquals(rate, audio.sampleRate());
    double snr = Sounds.snrDb(Audio.read(source).samples(), audio.samples());
    assertTrue(snr > 15, snr + " dB");
  }

  @ParameterizedTest
  @CsvSource({"x.raw, -L,", "x.raw, -B,", "x.bin, -t raw -e float -b 32 -B -c 2, '16000,f32be,2'"})
  void readsRawSamples(String name, String options, String format) {
    Path raw = sox(name, options, "");
    try (AudioReader reader =
        AudioReader.open(raw, format == null ? null : RawFormat.parse(format))) {
      assertArrayEquals(sound.samples(), reader.readAll().samples(), 0.51f);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"remix 1 0", "remix 0 1", "remix 1 1i", "remix 1v0.01 1", "remix 0 0 1 0"})
  void leavesOutDeadChannelsAndTurnsOpposedOnes(String effect) {
    assertArrayEquals(sound.samples(), Audio.read(sox("x.wav", "-b 16", effect)).samples(), 0.51f);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, 0x7fffffff, 0x7ffff000, 50_000_000})
  void readsWavToItsEndWhenTheLengthIsMissingOrTooLarge(int length) {
    byte[] file = sound.toWav();
    ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(4, length).putInt(40, length);
    assertArrayEquals(sound.samples(), Audio.read(file, "x").samples(), 0.51f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wav", "flac", "aiff", "au", "sph"})
  void givesTheValidPartOfATruncatedFile(String suffix) throws IOException {
    byte[] file = Files.readAllBytes(sox("x." + suffix, "-b 16", ""));
    float[] part = Audio.read(Arrays.copyOf(file, file.length / 2 | 1), "x").samples();
    assertTrue(part.length > sound.samples().length / 4);
    assertArrayEquals(Arrays.copyOf(sound.samples(), part.length), part, 0.51f);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", " ", "d", "\u00ff", ""})
  void readsWavWhateverPadsAChunkOfOddSize(String pad) {
    String plain = new String(sound.toWav(), ISO_8859_1);
    String file = plain.substring(0, 36) + "note\3\0\0\0abc" + pad + plain.substring(36);
    assertArrayEquals(sound.samples(), Audio.read(file.getBytes(ISO_8859_1), "x").samples(), 0.51f);
  }

  /** With and without the sign in the spare byte, as arecord writes them; and in the high bytes. */
  @ParameterizedTest
  @CsvSource({"8, -1", "8, 0xffffff", "16, -1"})
  void reads24BitsInEitherEndOf32(int shift, int mask) {
    float[] samples = Audio.read(wav).samples();
    ByteBuffer file = ByteBuffer.allocate(44 + 4 * samples.length).order(ByteOrder.LITTLE_ENDIAN);
    file.put(sound.toWav(), 0, 44).putShort(32, (short) 4).putShort(34, (short) 24);
    file.putInt(40, 4 * samples.length);
    for (float sample : samples) {
      file.putInt(((int) sample << shift) & mask);
    }
    assertArrayEquals(samples, Audio.read(file.array(), "x").samples());
  }

  @Test
  void takesRawSoundThatOnceHad8BitsForLittleEndian() {
    Path narrow = sox("narrow.wav", "-b 8", "");
    Path raw = folder.resolve("x.raw");
    Peer.named("sox").run(narrow, "-e", "signed", "-b", 16, "-L", raw);
    assertArrayEquals(Audio.read(narrow).samples(), Audio.read(raw).samples());
  }

  @Test
  void readsAnMp3ThatStartsInsideAFrame() throws IOException {
    byte[] file = Files.readAllBytes(sox("x.mp3", "-C 64", ""));
    Audio audio = Audio.read(Arrays.copyOfRange(file, 100, file.length), "cut.mp3");
    assertEquals(sound.seconds(), audio.seconds(), 0.15);
  }

  @Test
  void refusesFlacWithADamagedFrame() throws IOException {
    byte[] file = Files.readAllBytes(sox("x.flac", "-b 16", ""));
    file[file.length / 2] ^= 1;
    String message = assertThrows(InputException.class, () -> Audio.read(file, "x")).getMessage();
    assertTrue(message.startsWith("x: the FLAC data is damaged at 0."), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wav", "flac", "aifc", "au", "sph", "mp3"})
  void answersAnyDamageWithFiniteSoundOrAClearError(String suffix) throws IOException {
    byte[] file = Files.readAllBytes(sox("x." + suffix, "-c 2", "trim 0 0.3"));
    Random random = new Random(1);
    for (int round = 0; round < 400; round++) {
      byte[] damaged = Arrays.copyOf(file, round % 4 == 0 ? 1 + random.nextInt(200) : file.length);
      for (int hit = 0; hit < 3; hit++) {
        int reach = Math.min(damaged.length, hit == 0 ? damaged.length : 160);
        damaged[random.nextInt(reach)] = (byte) (random.nextBoolean() ? -1 : random.nextInt());
      }
      try {
        for (float sample : Audio.read(damaged, "x").samples()) {
          assertTrue(Float.isFinite(sample));
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().matches("x: (is|has|holds|the) .+"), e.getMessage());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'', is empty", "hello, is not WAV", "RIFF, ends inside"})
  void saysWhatAFileIsInstead(String content, String expected) throws IOException {
    Path file = Files.writeString(folder.resolve("x.wav"), content);
    String message = assertThrows(InputException.class, () -> Audio.read(file)).getMessage();
    assertTrue(message.startsWith(file + ": ") && message.contains(expected), message);
  }

  private Path sox(String name, String options, String effects) {
    Path file = folder.resolve(name);
    Peer.named("sox").run(Sounds.arguments("-DR", wav, options, file, effects));
    return file;
  }

  private float[] soxReads(Path file) throws IOException {
    Path raw = folder.resolve("reference.f32");
    Peer.named("sox").run("-D", file, "-B", "-c", "1", raw);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(raw));
    float[] samples = new float[bytes.remaining() / 4];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = bytes.getFloat() * 32768;
    }
    return samples;
  }
}
