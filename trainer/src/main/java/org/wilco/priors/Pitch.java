package org.wilco.priors;

import java.util.ArrayList;
import java.util.List;
import org.wilco.audio.Audio;

/** Tells a speaker's gender, where the manifest does not, by the fundamental frequency. */
final class Pitch {
  /** Most men speak below this many hertz, and most women above. */
  static final double BOUNDARY = 160;

  private static final int RATE = 4000;
  private static final int WINDOW = 120;
  private static final int SHORTEST = RATE / 400;
  private static final int LONGEST = RATE / 60;

  /** A lag is the period if it leaves less than this share of the lags' mean difference. */
  private static final double PERIODIC = 0.2;

  private Pitch() {}

  /** The pitch of each window that has one, in hertz. */
  static List<Double> track(Audio audio) {
    float[] samples = audio.resampled(RATE).samples();
    double power = 0;
    for (float sample : samples) {
      power += sample * sample / samples.length;
    }
    List<Double> pitches = new ArrayList<>();
    for (int at = 0; at + WINDOW + LONGEST <= samples.length; at += WINDOW) {
      int period = period(samples, at, power);
      if (period > 0) {
        pitches.add((double) RATE / period);
      }
    }
    return pitches;
  }

  /** The first deep minimum of the difference function; 0 in quiet or unvoiced sound. */
  private static int period(float[] samples, int at, double power) {
    double total = 0;
    double last = Double.POSITIVE_INFINITY;
    for (int lag = 1; lag <= LONGEST; lag++) {
      double difference = 0;
      for (int i = at; i < at + WINDOW; i++) {
        difference += (samples[i] - samples[i + lag]) * (samples[i] - samples[i + lag]);
      }
      total += difference;
      double relative = difference * lag / total;
      if (lag > SHORTEST && last < PERIODIC && relative > last) {
        return total / lag > WINDOW * power ? lag - 1 : 0;
      }
      last = relative;
    }
    return 0;
  }
}
