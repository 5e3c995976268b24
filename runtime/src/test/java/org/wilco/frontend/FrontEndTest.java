package org.wilco.frontend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.audio.Audio;
import org.wilco.io.InputException;
import org.wilco.testing.Peer;
import org.wilco.testing.Voice;

class FrontEndTest {
  private static final String STANDARD =
      "-lowerf 130 -upperf 6800 -nfilt 25 -transform dct -lifter 22";

  /** Cepstra span about ±60, and the peer prints five digits. */
  private static final double TOLERANCE = 0.01;

  @ParameterizedTest
  @ValueSource(
      strings = {
        STANDARD + " -remove_noise no",
        STANDARD + " -remove_noise yes",
        "-nfilt 40 -remove_noise no",
        "-transform htk -nfilt 20 -round_filters no -remove_dc yes -wlen 0.025 -remove_noise no",
        "-transform dct -doublebw yes -unit_area no -alpha 0.95 -frate 80 -remove_noise no",
        STANDARD + " -warp_params 1.15",
        STANDARD + " -warp_type affine -warp_params 0.9~120",
        STANDARD + " -warp_type piecewise_linear -warp_params 1.1~4000",
        STANDARD + " -warp_type piecewise_linear -warp_params 0.9"
      })
  void cepstraAgreeWithSphinxFe(String flags, @TempDir Path folder) throws IOException {
    Path clean =
        Voice.SLT.say("delta four one turn left heading two five", folder.resolve("a.wav"));
    float[] samples = Audio.read(clean).samples();
    Random noise = new Random(1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += noise.nextInt(21) - 10;
    }
    Path wav = folder.resolve("noisy.wav");
    new Audio(samples, 16000).writeWav(wav);
    Path reference = folder.resolve("a.txt");
    List<Object> arguments = new ArrayList<>(List.of(fields(flags)));
    arguments.addAll(List.of("-i", wav, "-o", reference, "-mswav", "yes", "-ofmt", "text"));
    arguments.addAll(List.of("-remove_silence", "no"));
    Peer.named("sphinx_fe").run(arguments.toArray());

    Frames cepstra = frontEnd(flags).cepstra(samples);

    List<String> lines = Files.readAllLines(reference);
    assertEquals(lines.size(), cepstra.count());
    for (int t = 0; t < lines.size(); t++) {
      String[] expected = lines.get(t).trim().split(" +");
      for (int i = 0; i < 13; i++) {
        assertEquals(Double.parseDouble(expected[i]), cepstra.get(t, i), TOLERANCE, t + "," + i);
      }
    }
  }

  @Property(seed = "1", tries = 20)
  void chunkSizesMakeNoDifferenceToLiveFeatures(@ForAll @IntRange(min = 1, max = 9000) int chunk) {
    float[] samples = noise(30_000);
    assertArrayEquals(live(samples, samples.length), live(samples, chunk));
  }

  @Test
  void differencesSpanTheFramesThatSphinxUses() {
    Frames cubes = new Frames(2);
    for (int t = 0; t < 12; t++) {
      cubes.add(new float[] {t * t * t, 0});
    }
    Frames features = frontEnd("-ncep 2 -cmn none").features(cubes);

    float delta = 343 - 27;
    float doubleDelta = (512 - 64) - (216 - 8);
    assertArrayEquals(
        new float[] {125, 0, delta, 0, doubleDelta, 0}, features.copy(5, new float[6]));
  }

  @ParameterizedTest
  @CsvSource({
    "-nfft 0, -nfft 512",
    "-samprate 8000 -upperf 3500 -nfft 0, -samprate 8000 -upperf 3500 -nfft 256",
    "-feat 1s_12c_12d_3p_12dd, -feat s3_1x39",
    "-feat cep_dcep -remove_noise FALSE, -feat 1s_c_d -remove_noise no"
  })
  void sphinxsOtherSpellingsGiveTheSameFeatures(String flags, String same) {
    assertArrayEquals(features(same), features(flags));
  }

  private static float[] features(String flags) {
    FrontEnd frontEnd = frontEnd(flags);
    return flat(frontEnd.features(frontEnd.cepstra(noise(4000))));
  }

  @ParameterizedTest
  @CsvSource({"-agc noise, 10.5", "-agc noise -agcthresh 4, 11.3333", "-agc max, 30"})
  void gainControlTakesItsLevelFromTheEnergy(String flags, float level) {
    Frames cepstra = new Frames(2);
    for (float energy : new float[] {11, 30, 10, 13}) {
      cepstra.add(new float[] {energy, 7});
    }
    Frames features = frontEnd("-ncep 2 -feat 1s_c " + flags).features(cepstra);
    assertArrayEquals(new float[] {30 - level, 0}, features.copy(1, new float[2]), 1e-3f);
  }

  @Test
  void normalizationTakesOutTheGain() {
    FrontEnd frontEnd = frontEnd(STANDARD + " -remove_noise no");
    float[] loud = noise(8000);
    float[] quiet = new float[loud.length];
    for (int i = 0; i < loud.length; i++) {
      quiet[i] = loud[i] / 8;
    }
    assertArrayEquals(
        flat(frontEnd.features(frontEnd.cepstra(loud))),
        flat(frontEnd.features(frontEnd.cepstra(quiet))),
        1e-3f);
  }

  @Test
  void longerPauseDoesNotMoveTheMean() {
    assertArrayEquals(meanWithPause(200), meanWithPause(2000), 1e-2f);
  }

  private static float[] meanWithPause(int frames) {
    Frames cepstra = new Frames(2);
    for (int t = 0; t < 100 + frames; t++) {
      cepstra.add(t < 100 ? new float[] {60, 8} : new float[] {20, -8});
    }
    return frontEnd("-ncep 2").mean(cepstra);
  }

  @Test
  void liveMeanApproachesTheUtteranceMean() {
    FrontEnd frontEnd = frontEnd(STANDARD);
    Frames cepstra = frontEnd.cepstra(noise(64_000));
    Frames whole = frontEnd.features(cepstra);
    Frames live = frontEnd.live(cepstra, null).finish();

    assertEquals(whole.count(), live.count());
    assertArrayEquals(whole.copy(350, new float[39]), live.copy(350, new float[39]), 0.5f);
  }

  @Test
  void badSettingIsNamedWithItsRange() {
    InputException e = assertThrows(InputException.class, () -> frontEnd("-upperf 9000"));
    assertTrue(e.getMessage().startsWith("-upperf is 9000, but must be"), e.getMessage());
  }

  private static float[] live(float[] samples, int chunk) {
    FrontEnd frontEnd = frontEnd(STANDARD);
    CepstrumStream stream = frontEnd.newStream();
    LiveFeatures features = frontEnd.live(stream.cepstra(), null);
    for (int at = 0; at < samples.length; at += chunk) {
      stream.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + chunk)));
      features.update();
    }
    stream.finish();
    return flat(features.finish());
  }

  private static float[] flat(Frames frames) {
    float[] values = new float[frames.count() * frames.width()];
    for (int i = 0; i < values.length; i++) {
      values[i] = frames.get(i / frames.width(), i % frames.width());
    }
    return values;
  }

  private static float[] noise(int length) {
    Random random = new Random(2);
    float[] samples = new float[length];
    for (int i = 0; i < length; i++) {
      samples[i] = (float) (2000 * random.nextGaussian());
    }
    return samples;
  }

  private static FrontEnd frontEnd(String flags) {
    String[] fields = fields(flags);
    Map<String, String> settings = new HashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      settings.put(fields[i], fields[i + 1]);
    }
    return FrontEnd.of(settings);
  }

  /** A tilde stands for a space within a value. */
  private static String[] fields(String flags) {
    return Arrays.stream(flags.split(" "))
        .map(field -> field.replace('~', ' '))
        .toArray(String[]::new);
  }
}
