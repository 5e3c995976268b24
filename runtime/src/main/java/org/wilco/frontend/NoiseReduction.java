package org.wilco.frontend;

/**
 * The noise removal that Sphinx models name by {@code -remove_noise yes}: in each filter it tracks
 * the lower envelope of the power as noise, subtracts that, and masks the tails of loud sounds.
 */
final class NoiseReduction {
  private static final float POWER_MEMORY = 0.7f;
  private static final float RISING_MEMORY = 0.995f;
  private static final float FALLING_MEMORY = 0.5f;
  private static final float PEAK_DECAY = 0.85f;
  private static final float MASKED_SHARE = 0.2f;
  private static final float MAX_GAIN = 20;

  /** Gains are averaged over this many filters on either side. */
  private static final int NEIGHBOURS = 4;

  private final float[] power;
  private final float[] noise;
  private final float[] floor;
  private final float[] peak;
  private final float[] gain;
  private boolean started;

  NoiseReduction(int filters) {
    power = new float[filters];
    noise = new float[filters];
    floor = new float[filters];
    peak = new float[filters];
    gain = new float[filters];
  }

  void apply(float[] energies) {
    for (int i = 0; i < energies.length; i++) {
      if (!started) {
        power[i] = energies[i];
        noise[i] = energies[i] / MAX_GAIN;
        floor[i] = noise[i];
      }
      gain[i] = gain(i, energies[i]);
    }
    started = true;
    for (int i = 0; i < energies.length; i++) {
      int from = Math.max(0, i - NEIGHBOURS);
      int to = Math.min(energies.length, i + NEIGHBOURS + 1);
      float sum = 0;
      for (int j = from; j < to; j++) {
        sum += gain[j];
      }
      energies[i] *= sum / (to - from);
    }
  }

  private float gain(int i, float energy) {
    power[i] = POWER_MEMORY * power[i] + (1 - POWER_MEMORY) * energy;
    noise[i] = lowerEnvelope(noise[i], power[i]);
    float signal = Math.max(1, power[i] - noise[i]);
    floor[i] = lowerEnvelope(floor[i], signal);
    peak[i] *= PEAK_DECAY;
    float masked = signal < PEAK_DECAY * peak[i] ? MASKED_SHARE * peak[i] : signal;
    peak[i] = Math.max(peak[i], signal);
    return Math.max(1 / MAX_GAIN, Math.min(MAX_GAIN, Math.max(masked, floor[i]) / power[i]));
  }

  private static float lowerEnvelope(float envelope, float value) {
    float memory = value >= envelope ? RISING_MEMORY : FALLING_MEMORY;
    return memory * envelope + (1 - memory) * value;
  }
}
