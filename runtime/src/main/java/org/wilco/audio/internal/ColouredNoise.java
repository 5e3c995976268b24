package org.wilco.audio.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Random noise with the offset and the broad spectrum of an example. */
final class ColouredNoise {
  private static final int ORDER = 12;

  /** The filter's response to a pulse has died away after this many samples. */
  private static final int RESPONSE = 512;

  private final SplittableRandom random;
  private final double offset;
  private final double[] filter;
  private final double amplitude;

  /** The last outputs, the latest first. */
  private final double[] past = new double[ORDER];

  ColouredNoise(float[] example, double variance, SplittableRandom random) {
    this.random = random;
    offset = Samples.mean(example, 0, example.length);
    float[] centred = new float[example.length];
    for (int i = 0; i < centred.length; i++) {
      centred[i] = (float) (example[i] - offset);
    }
    filter = LinearPrediction.filter(centred, 0, centred.length, ORDER);
    double gain = 0;
    for (int i = 0; i < RESPONSE; i++) {
      double response = step(i == 0 ? 1 : 0);
      gain += response * response;
    }
    // Even noise of width 1 has the variance 1/12.
    amplitude = Math.sqrt(12 * variance / gain);
    Arrays.fill(past, 0);
  }

  float next() {
    return (float) (offset + step(amplitude * (random.nextDouble() - 0.5)));
  }

  private double step(double input) {
    double output = input;
    for (int k = 0; k < ORDER; k++) {
      output -= filter[k + 1] * past[k];
    }
    System.arraycopy(past, 0, past, 1, ORDER - 1);
    past[0] = output;
    return output;
  }
}
