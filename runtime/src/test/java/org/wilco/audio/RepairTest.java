package org.wilco.audio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Voice;

class RepairTest {
  private final float[] healthy = Sounds.vowels(16_000, 1).samples();

  @Test
  void leavesHealthySoundAndSilenceAlone() {
    assertArrayEquals(healthy, repaired(healthy.clone()));
    assertArrayEquals(new float[100], repaired(new float[100]));
    assertArrayEquals(new float[0], repaired(new float[0]));
  }

  @Test
  void takesOutAnOffset() {
    float[] shifted = healthy.clone();
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] += 9000;
    }
    assertArrayEquals(healthy, repaired(shifted), 1f);
  }

  @Test
  void fillsPaddingWithTheBackground() {
    float[] padded = new float[32_000];
    Random random = new Random(1);
    for (int i = 8000; i < padded.length; i++) {
      padded[i] = (float) random.nextGaussian() * 50 + (i < 16_000 ? 0 : healthy[i - 16_000]);
    }
    float[] filled = repaired(padded);
    double power = IntStream.range(0, 8000).mapToDouble(i -> filled[i] * filled[i]).sum() / 8000;
    assertEquals(50, Math.sqrt(power), 5);
    assertArrayEquals(
        Arrays.copyOfRange(padded, 8000, 32_000), Arrays.copyOfRange(filled, 8000, 32_000));
  }

  @Test
  void redrawsClippedSpeechCloserToWhatItWas(@TempDir Path folder) {
    float[] speech = Audio.read(Voice.RMS.say("go around", folder.resolve("x.wav"))).samples();
    float[] clipped = speech.clone();
    for (int i = 0; i < clipped.length; i++) {
      clipped[i] = Math.max(-5000, Math.min(5000, clipped[i]));
    }
    double gain = Sounds.snrDb(speech, repaired(clipped)) - Sounds.snrDb(speech, clipped);
    assertTrue(gain > 5, gain + " dB");
  }

  private static float[] repaired(float[] samples) {
    return new Audio(samples, 16_000).repaired().samples();
  }
}
