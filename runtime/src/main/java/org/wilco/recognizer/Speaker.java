package org.wilco.recognizer;

import org.jspecify.annotations.Nullable;
import org.wilco.model.AcousticModel;

/**
 * What is known of one voice, carried from each utterance to the next. Adaptation stands behind
 * this interface. A speaker hears one utterance at a time.
 */
public interface Speaker {
  /** A speaker that leaves the model alone. Only live streams use the mean that it remembers. */
  static Speaker unadapted() {
    return new UnadaptedSpeaker();
  }

  /** The model with which a live stream listens. */
  default AcousticModel model(AcousticModel base) {
    return base;
  }

  /** The mean of that model's cepstra for this voice, from which a live stream starts. */
  default float @Nullable [] cepstralMean() {
    return null;
  }

  /** How many hypotheses it wants each pass to give, if that is more than the recognizer lists. */
  default int hypotheses() {
    return 1;
  }

  /** Gives the final result for an utterance, in as many passes as it likes, and may learn. */
  Recognition hear(Speech speech);

  /** Learns no words from the last utterance, which the caller found to be chatter or nonsense. */
  default void distrustLast() {}
}
