package org.wilco.audio;

/** Measures the power of frames above 200 Hz, where neither an offset nor mains hum counts. */
final class LevelMeter {
  private static final double CORNER_HZ = 200;

  /** Keeps the filter's state from fading into denormal numbers, which are slow. */
  private static final double BIAS = 1e-12;

  /** A second-order Butterworth high-pass: its gain, its feedback, and its last values. */
  private final double gain;

  private final double feedback1;
  private final double feedback2;
  private double in1 = Double.NaN;
  private double in2;
  private double out1;
  private double out2;

  LevelMeter(int sampleRate) {
    double k = Math.tan(Math.PI * CORNER_HZ / sampleRate);
    gain = 1 / (1 + Math.sqrt(2) * k + k * k);
    feedback1 = 2 * (k * k - 1) * gain;
    feedback2 = (1 - Math.sqrt(2) * k + k * k) * gain;
  }

  /** The mean square of the next frame; zero if it is dead, as from a squelch or a muted input. */
  double power(float[] frame) {
    if (Double.isNaN(in1)) {
      in1 = frame[0];
      in2 = frame[0];
    }
    double sum = 0;
    boolean dead = true;
    for (float sample : frame) {
      double out = gain * (sample - 2 * in1 + in2) - feedback1 * out1 - feedback2 * out2 + BIAS;
      in2 = in1;
      in1 = sample;
      out2 = out1;
      out1 = out;
      sum += out * out;
      dead &= sample == frame[0];
    }
    return dead ? 0 : sum / frame.length;
  }
}
