package org.wilco.audio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wilco.audio.internal.Conditioner;
import org.wilco.audio.internal.Samples;

class ConditionerTest {
  private static final int RATE = 8000;
  private static final float[] VOWELS = Sounds.vowels(RATE, 2).samples();

  @Property(tries = 25, seed = "11")
  void chunksMakeNoDifference(@ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int most) {
    Random random = new Random(seed);
    float[] faulty = faulty(random);
    Conditioner conditioner = new Conditioner(RATE);
    Samples live = new Samples();
    for (int at = 0; at < faulty.length; ) {
      int end = Math.min(faulty.length, at + random.nextInt(most + 1));
      live.add(conditioner.accept(Arrays.copyOfRange(faulty, at, end)));
      at = end;
    }
    live.add(conditioner.finish(new float[0]));
    Audio whole = new Audio(faulty, RATE);
    assertEquals(faulty.length, whole.repaired().samples().length);
    assertArrayEquals(whole.conditioned().samples(), live.toArray());
    for (float sample : live.toArray()) {
      assertTrue(Float.isFinite(sample));
    }
  }

  /** Any mix of clipping, gaps, an offset and faintness. */
  private static float[] faulty(Random random) {
    float[] samples = Arrays.copyOf(VOWELS, random.nextInt(VOWELS.length));
    float limit = random.nextBoolean() ? 2000 : 32_768;
    float gain = random.nextInt(3) == 0 ? 1e-3f : 1;
    float offset = random.nextInt(3) == 0 ? 3000 : 0;
    for (int i = 0; i < samples.length; i++) {
      samples[i] = gain * (offset + Math.max(-limit, Math.min(limit, samples[i])));
    }
    for (int gaps = random.nextInt(5); gaps > 0; gaps--) {
      int from = Math.max(0, random.nextInt(samples.length + 2000) - 2000);
      Arrays.fill(samples, from, Math.min(samples.length, from + random.nextInt(1500)), 0);
    }
    return samples;
  }

  @Test
  void healthySoundIsHeldBackByUnderATenthOfASecond() {
    assertTrue(new Conditioner(RATE).accept(VOWELS).length > VOWELS.length - RATE / 10);
  }

  @Test
  void howLongAGateStaysShutAtTheEndMakesNoDifference() {
    assertArrayEquals(
        new Audio(Arrays.copyOf(VOWELS, 3 * RATE), RATE).conditioned().samples(),
        new Audio(Arrays.copyOf(VOWELS, 20 * RATE), RATE).conditioned().samples());
  }

  @Test
  void aRumbleInTheOpeningIsNoOffset() {
    float[] rumbling = new float[RATE + VOWELS.length];
    System.arraycopy(VOWELS, 0, rumbling, RATE, VOWELS.length);
    for (int i = 0; i < rumbling.length; i++) {
      rumbling[i] += (float) (150 * Math.sin(2 * Math.PI * 6 * i / RATE));
    }
    assertArrayEquals(rumbling, new Audio(rumbling, RATE).repaired().samples());
  }

  @Test
  void nothingIsRepairedTwice() {
    Audio repaired = new Audio(VOWELS, RATE).repaired().resampled(16_000);
    assertSame(repaired, repaired.repaired());
  }
}
