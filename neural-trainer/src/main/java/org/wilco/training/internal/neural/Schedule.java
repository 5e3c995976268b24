package org.wilco.training.internal.neural;

import org.wilco.model.internal.neural.StepFeatures;

/**
 * How long and how fast a network learns. The rate rises, holds, and falls to nothing; so a run
 * that is resumed with more updates before the fall is as if it had been planned so.
 */
record Schedule(int updates, float peakRate) {
  /** About how many steps a batch has: few enough for its layers to stay in the cache. */
  static final int BATCH_STEPS = 1000;

  /** The batches of an update. Their lengths differ, and so do their kinds of speech. */
  static final int BATCHES = 3;

  private static final float NEW_RATE = 0.004f;
  private static final float FINE_TUNING_RATE = 0.0005f;
  private static final int NEW_EPOCHS = 10;
  private static final int FINE_TUNING_EPOCHS = 4;
  private static final int FEWEST_UPDATES = 20;
  private static final int LONGEST_ROUND = 250;
  private static final int RISING_UPDATES = 60;
  private static final double FALLING_SHARE = 0.75;

  static Schedule of(NeuralRecipe recipe, double epochSeconds) {
    boolean isNew = recipe.base() == null;
    double epoch = epochSeconds / (BATCHES * BATCH_STEPS * StepFeatures.SECONDS);
    int suited =
        Math.max(FEWEST_UPDATES, (int) (epoch * (isNew ? NEW_EPOCHS : FINE_TUNING_EPOCHS)));
    float usual = isNew ? NEW_RATE : FINE_TUNING_RATE;
    return new Schedule(
        recipe.updates() == 0 ? suited : recipe.updates(),
        recipe.rate() == 0 ? usual : (float) recipe.rate());
  }

  /** The updates from one checkpoint to the next. */
  int round() {
    return Math.min(LONGEST_ROUND, (updates + 3) / 4);
  }

  /** {@code update} counts from 1. */
  float rate(int update) {
    double rising = (double) update / Math.min(RISING_UPDATES, 1 + updates / 10);
    double falling = (updates + 1 - update) / (FALLING_SHARE * updates);
    return (float) (peakRate * Math.min(1, Math.min(rising, falling)));
  }
}
