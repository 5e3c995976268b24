package org.wilco.audio;

import java.util.Arrays;
import java.util.stream.Stream;

/** Signals for tests, and measures of them. */
final class Sounds {
  private Sounds() {}

  /** Harmonics of a gliding pitch that swell four times a second, as syllables do. */
  static Audio vowels(int rate, double seconds) {
    float[] samples = new float[(int) (rate * seconds)];
    for (int i = 0; i < samples.length; i++) {
      double t = (double) i / rate;
      double sum = 0;
      for (int harmonic = 2; harmonic < 9; harmonic++) {
        sum += Math.sin(2 * Math.PI * harmonic * (130 * t + 3 * Math.sin(5 * t))) / harmonic;
      }
      samples[i] = (float) (8000 * sum * Math.pow(Math.sin(4 * Math.PI * t), 2));
    }
    return new Audio(samples, rate);
  }

  static Audio tone(int rate, double hertz) {
    float[] samples = new float[rate / 4];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) (10_000 * Math.sin(2 * Math.PI * hertz * i / rate));
    }
    return new Audio(samples, rate);
  }

  /** The ratio of {@code expected} to the error in {@code actual}, away from the edges. */
  static double snrDb(float[] expected, float[] actual) {
    double signal = 0;
    double error = 0;
    for (int i = expected.length / 10; i < expected.length * 9 / 10; i++) {
      signal += Math.pow(expected[i], 2);
      error += Math.pow(expected[i] - actual[i], 2);
    }
    return 10 * Math.log10(signal / error);
  }

  /** A command line, in which each string may hold several words. */
  static Object[] arguments(Object... parts) {
    return Arrays.stream(parts)
        .flatMap(part -> part instanceof String s ? Stream.of(s.split(" ")) : Stream.of(part))
        .filter(word -> !word.equals(""))
        .toArray();
  }
}
