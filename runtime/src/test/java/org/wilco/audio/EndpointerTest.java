package org.wilco.audio;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Endpointer.Settings;
import org.wilco.io.InputException;

class EndpointerTest {
  private static final int RATE = 8000;
  private static final float[] SPEECH = Sounds.vowels(RATE, 2).samples();

  /** The times of starts and ends, in turn. */
  private static final class Times implements Endpointer.Listener {
    final List<Double> edges = new ArrayList<>();

    @Override
    public void start(double seconds) {
      edges.add(seconds);
    }

    @Override
    public void speech(float[] samples) {}

    @Override
    public void end(double seconds) {
      edges.add(seconds);
    }

    double[] after(Endpointer endpointer, float[] samples, int chunk) {
      for (int at = 0; at < samples.length; at += chunk) {
        endpointer.accept(Arrays.copyOfRange(samples, at, Math.min(samples.length, at + chunk)));
      }
      endpointer.finish();
      return edges.stream().mapToDouble(edge -> edge).toArray();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0", "30, 1, 0", "800, 1, 0", "0.5, 0.01, 0", "30, 1, 9000"})
  void findsSpeechAtAnyLevelNoiseAndOffset(double noise, float gain, float offset) {
    float[] samples = scene(12, noise, gain, 0, 4, 8.5);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += offset;
    }
    assertArrayEquals(new double[] {0, 2.2, 3.8, 6.2, 8.3, 10.7}, edges(samples), 0.1);
  }

  @Test
  void followsANoiseThatGrows() {
    float[] samples = scene(40, 0, 1, 35);
    Random random = new Random(2);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (random.nextGaussian() * Math.pow(500, (double) i / samples.length));
    }
    assertArrayEquals(new double[] {34.8, 37.2}, edges(samples), 0.1);
  }

  @Test
  void partsTransmissionsThatAreCleanerThanTheNoiseBetweenThem() {
    float[] samples = scene(6, 1, 1, 0.5, 4);
    float[] hiss = scene(2, 200, 1);
    System.arraycopy(hiss, 0, samples, 5 * RATE / 2, 3 * RATE / 2);
    assertArrayEquals(new double[] {0.3, 2.7, 3.8, 6}, edges(samples), 0.1);
  }

  @Test
  void ignoresClicksAndHum() {
    float[] samples = scene(6, 30, 1);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += (float) (200 * i / RATE * Math.sin(2 * Math.PI * 50 * i / RATE));
      samples[i] += i % RATE == 100 ? 30_000 : 0;
    }
    assertEquals(0, edges(samples).length);
  }

  @Test
  void aLongerSilenceSettingBridgesAPause() {
    float[] samples = scene(8, 30, 1, 1, 4);
    assertEquals(4, edges(samples).length);
    assertEquals(2, edges(samples, new Settings(10, 5, 1.5, 30), RATE).length);
  }

  @Test
  void cutsEndlessSpeechWithoutLosingAny() {
    double[] edges = edges(scene(8, 30, 1, 0, 2, 4, 6), new Settings(10, 5, 0.7, 3), RATE);
    for (int i = 0; i < edges.length; i += 2) {
      assertEquals(i == 0 ? 0 : edges[i - 1], edges[i]);
      assertTrue(edges[i + 1] - edges[i] <= 3);
    }
    assertEquals(8, edges[edges.length - 1], 0.1);
  }

  @Test
  void calibrationTeachesItARestlessBackground() {
    float[] samples = scene(8, 30, 1, 4);
    for (int i = 0; i < samples.length; i++) {
      samples[i] += SPEECH[i % SPEECH.length] / 8;
    }
    assertTrue(edges(samples)[0] < 1);
    Times times = new Times();
    Endpointer endpointer = new Endpointer(RATE, Settings.DEFAULT, times);
    endpointer.calibrate(1);
    assertArrayEquals(new double[] {3.8, 6.2}, times.after(endpointer, samples, RATE), 0.15);
  }

  @Property(tries = 10, seed = "1")
  void doesNotDependOnChunks(@ForAll @IntRange(min = 1, max = 3000) int chunk) {
    float[] samples = scene(7, 100, 1, 0.5, 4);
    assertArrayEquals(edges(samples), edges(samples, Settings.DEFAULT, chunk));
  }

  @Test
  void aShortRecordingIsOneUtterance() {
    List<Utterance> found = utterances(scene(20, 30, 1, 1, 10));
    assertEquals(List.of(20.0), found.stream().map(Utterance::end).toList());
    assertTrue(found.get(0).whole());
  }

  @Test
  void aLongRecordingIsCutIntoItsOwnSamples() {
    float[] samples = scene(70, 30, 1, 5, 29, 68);
    List<Utterance> found = utterances(samples);
    double[] starts = found.stream().mapToDouble(Utterance::start).toArray();
    assertArrayEquals(new double[] {4.8, 28.8, 67.8}, starts, 0.1);
    for (Utterance each : found) {
      int from = (int) Math.round(each.start() * RATE);
      int to = (int) Math.round(each.end() * RATE);
      assertArrayEquals(Arrays.copyOfRange(samples, from, to), each.audio().samples(), 0.51f);
    }
  }

  @Test
  void aLongRecordingOfNothingIsAnError() {
    assertThrows(InputException.class, () -> utterances(scene(31, 30, 1)));
  }

  private static List<Utterance> utterances(float[] samples) {
    List<Utterance> found = new ArrayList<>();
    byte[] wav = new Audio(samples, RATE).toWav();
    Utterances.forEach(AudioReader.open(new ByteArrayInputStream(wav), "x", null), found::add);
    return found;
  }

  private static double[] edges(float[] samples) {
    return edges(samples, Settings.DEFAULT, samples.length);
  }

  private static double[] edges(float[] samples, Settings settings, int chunk) {
    Times times = new Times();
    return times.after(new Endpointer(RATE, settings, times), samples, chunk);
  }

  /** White noise, with two seconds of speech from each of {@code starts}. */
  private static float[] scene(int seconds, double noise, float gain, double... starts) {
    Random random = new Random(1);
    float[] samples = new float[seconds * RATE];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (noise * random.nextGaussian());
    }
    for (double start : starts) {
      for (int i = 0; i < SPEECH.length; i++) {
        samples[(int) (start * RATE) + i] += gain * SPEECH[i];
      }
    }
    return samples;
  }
}
