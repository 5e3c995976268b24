package org.wilco.audio;

import java.util.Arrays;

/**
 * Follows the level of the background as the quietest moment of the last few seconds. Speech always
 * has such moments, so the floor holds under it, and yet follows a noise that comes to stay.
 */
final class NoiseFloor {
  private static final int SMOOTHING_FRAMES = 8;
  private static final int MEMORY_FRAMES = 250;

  /** Speech never stays within this ratio of powers, 4 dB, for so many frames. */
  private static final double STEADY_RATIO = 2.5;

  private static final int STEADY_FRAMES = 45;

  /** Rings: the power of the last frames, and the means of that ring over time. */
  private final double[] powers = new double[SMOOTHING_FRAMES];

  private final double[] means = new double[MEMORY_FRAMES];
  private long frames;
  private double floor;

  NoiseFloor() {
    reset();
  }

  void reset() {
    Arrays.fill(means, Double.POSITIVE_INFINITY);
    floor = Double.POSITIVE_INFINITY;
    frames = 0;
  }

  void add(double power) {
    powers[(int) (frames++ % SMOOTHING_FRAMES)] = power;
    if (frames < SMOOTHING_FRAMES) {
      return;
    }
    double sum = 0;
    for (double each : powers) {
      sum += each;
    }
    int slot = (int) (frames % MEMORY_FRAMES);
    boolean forgetsFloor = means[slot] == floor;
    means[slot] = sum / SMOOTHING_FRAMES;
    floor = Math.min(floor, means[slot]);
    if (forgetsFloor) {
      floor = Double.POSITIVE_INFINITY;
      for (double mean : means) {
        floor = Math.min(floor, mean);
      }
    }
  }

  /**
   * Takes a steady sound for the background at once, if its power is under {@code ceiling}, and
   * says whether that raised the floor.
   */
  boolean riseToSteadySound(double ceiling) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int back = 0; back < STEADY_FRAMES; back++) {
      double mean = means[Math.floorMod(frames - back, MEMORY_FRAMES)];
      least = Math.min(least, mean);
      most = Math.max(most, mean);
    }
    if (most > STEADY_RATIO * least || most > ceiling || least <= floor) {
      return false;
    }
    floor = least;
    for (int slot = 0; slot < MEMORY_FRAMES; slot++) {
      means[slot] = Math.max(means[slot], floor);
    }
    return true;
  }

  /** The mean square of the background; infinite until enough has been heard. */
  double power() {
    return floor;
  }
}
