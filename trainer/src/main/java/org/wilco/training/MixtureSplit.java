package org.wilco.training;

import java.util.stream.IntStream;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/** Doubles the Gaussians of a continuous model. */
final class MixtureSplit {
  /** The halves of a Gaussian start this many standard deviations to either side of it. */
  private static final double NUDGE = 0.2;

  private MixtureSplit() {}

  static Mixtures doubled(Mixtures mixtures) {
    int states = mixtures.stateCount();
    int width = mixtures.width();
    float[] means = twice(mixtures.means(), width);
    float[] variances = twice(mixtures.variances(), width);
    for (int i = 0; i < means.length; i++) {
      means[i] += (float) ((i / width % 2 == 0 ? NUDGE : -NUDGE) * Math.sqrt(variances[i]));
    }
    return Mixtures.of(
        new MixtureShape(states, 2 * mixtures.shape().gaussians(), width),
        means,
        variances,
        IntStream.range(0, states).toArray(),
        twice(mixtures.weights(), 1));
  }

  /** Repeats each run of {@code length} values. */
  private static float[] twice(float[] values, int length) {
    float[] twice = new float[2 * values.length];
    for (int at = 0; at < twice.length; at += length) {
      System.arraycopy(values, at / length / 2 * length, twice, at, length);
    }
    return twice;
  }
}
