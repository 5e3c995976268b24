package org.wilco.model.internal;

import org.wilco.frontend.Frames;
import org.wilco.model.Densities;

/**
 * Densities with their own way to learn a speaker, which the method {@code auto} then takes. All
 * that is known of a voice is its memory: some numbers, zeros at first, which a profile stores with
 * the precision of floats.
 */
public interface Adaptable extends Densities {
  /** Tells this model's profiles from another's. */
  int fingerprint();

  int memorySize();

  /**
   * Adds an utterance to {@code memory}, in place.
   *
   * @param states the tied state of each frame
   * @param trust how much each frame counts; at 0 it is left out
   * @param known whether the words were given, not recognized
   */
  void observe(double[] memory, Frames features, int[] states, float[] trust, boolean known);

  /** These densities for a voice. They must not keep {@code memory}, which goes on changing. */
  Densities adapted(double[] memory);

  /**
   * Whether adapted densities score their own voice above these, and other voices below, by the
   * tuning's {@code voice.margin}. If so, a profile keeps a guest's speech from its owner's memory.
   */
  default boolean tellsVoicesApart() {
    return false;
  }
}
