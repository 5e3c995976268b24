package org.wilco.audio;

/**
 * Mixes channels to one. A dead channel is left out, so that it neither halves the level nor adds
 * its hiss, and one that is wired in opposite phase is turned over, so that it cancels nothing.
 */
final class Downmix {
  /** A channel with less than this share of the loudest one's energy is dead. */
  private static final double DEAD = 0.03;

  private static final double OPPOSED_CORRELATION = -0.5;
  private static final double MEMORY_SECONDS = 1;

  private final int sampleRate;

  /**
   * Fading sums over the recent past: of each channel's squares, and its products with the first.
   */
  private double[] energy = new double[0];

  private double[] product = new double[0];
  private float[] weights = new float[0];

  Downmix(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  float[] mix(float[][] block) {
    if (block.length == 1) {
      return block[0];
    }
    boolean first = block.length != energy.length;
    if (first) {
      energy = new double[block.length];
      product = new double[block.length];
    }
    measure(block);
    float[] next = weigh();
    float[] mono = new float[block[0].length];
    for (int channel = 0; channel < block.length; channel++) {
      // A weight slides to its new value across the block, as a step would click.
      float from = first ? next[channel] : weights[channel];
      float slope = (next[channel] - from) / mono.length;
      float[] samples = block[channel];
      for (int i = 0; i < mono.length; i++) {
        mono[i] += (from + slope * i) * samples[i];
      }
    }
    weights = next;
    return mono;
  }

  /**
   * Measures differences of neighbouring samples, in which an offset or a hum counts for little.
   */
  private void measure(float[][] block) {
    float[] reference = block[0];
    double fading = Math.exp(-reference.length / (MEMORY_SECONDS * sampleRate));
    for (int channel = 0; channel < block.length; channel++) {
      float[] samples = block[channel];
      double squares = 0;
      double products = 0;
      for (int i = 1; i < samples.length; i++) {
        double step = samples[i] - samples[i - 1];
        squares += step * step;
        products += step * (reference[i] - reference[i - 1]);
      }
      energy[channel] = fading * energy[channel] + squares;
      product[channel] = fading * product[channel] + products;
    }
  }

  private float[] weigh() {
    double loudest = 0;
    for (double each : energy) {
      loudest = Math.max(loudest, each);
    }
    float[] next = new float[energy.length];
    int live = 0;
    for (int channel = 0; channel < next.length; channel++) {
      if (energy[channel] >= DEAD * loudest) {
        double limit = OPPOSED_CORRELATION * Math.sqrt(energy[0] * energy[channel]);
        next[channel] = product[channel] < limit ? -1 : 1;
        live++;
      }
    }
    for (int channel = 0; channel < next.length; channel++) {
      next[channel] /= live;
    }
    return next;
  }
}
