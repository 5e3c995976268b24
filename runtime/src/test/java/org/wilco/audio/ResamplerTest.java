package org.wilco.audio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.FloatBuffer;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResamplerTest {
  @ParameterizedTest
  @CsvSource({
    "8000, 3300",
    "11025, 4000",
    "22050, 6700",
    "44100, 440",
    "44101, 6700",
    "96000, 6700"
  })
  void givesTheToneThatSamplingAtTheNewRateWould(int rate, double hertz) {
    float[] actual = Sounds.tone(rate, hertz).resampled(16_000).samples();
    assertEquals(4000, actual.length, 1);
    double snr = Sounds.snrDb(Sounds.tone(16_000, hertz).samples(), actual);
    assertTrue(snr > 60, snr + " dB");
  }

  @ParameterizedTest
  @CsvSource({"22050, 8100", "44100, 9000", "48000, 15000", "96000, 40000"})
  void removesWhatWouldAlias(int rate, double hertz) {
    float[] samples = Sounds.tone(rate, hertz).resampled(16_000).samples();
    assertArrayEquals(new float[3000], Arrays.copyOfRange(samples, 500, 3500), 2f);
  }

  @Test
  void keepsAnOffsetWithoutAClickAtTheEdges() {
    float[] level = new float[441];
    Arrays.fill(level, 5000);
    float[] samples = new Audio(level, 44_100).resampled(16_000).samples();
    assertArrayEquals(Arrays.copyOf(level, 160), samples, 0.01f);
  }

  @Property(tries = 30, seed = "1")
  void doesNotDependOnChunks(
      @ForAll @IntRange(min = 160, max = 1920) int fifties,
      @ForAll @IntRange(min = 1, max = 500) int chunk) {
    Audio audio = Sounds.vowels(50 * fifties, 0.05);
    float[] whole = audio.resampled(16_000).samples();
    Resampler resampler = new Resampler(audio.sampleRate(), 16_000);
    FloatBuffer joined = FloatBuffer.allocate(whole.length);
    int length = audio.samples().length;
    for (int at = 0; at < length; at += chunk) {
      joined.put(resampler.accept(audio.samples(), at, Math.min(chunk, length - at)));
    }
    assertArrayEquals(whole, joined.put(resampler.finish()).array());
  }
}
