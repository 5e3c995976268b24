package org.wilco.recognizer;

import org.jspecify.annotations.Nullable;
import org.wilco.frontend.FrontEnd;
import org.wilco.recognizer.internal.Learning;

/** Hears each utterance with the model as it is. */
final class UnadaptedSpeaker implements Speaker {
  private float @Nullable [] mean;
  private float @Nullable [] meanBefore;

  @Override
  public float @Nullable [] cepstralMean() {
    return mean;
  }

  @Override
  public Recognition hear(Speech speech) {
    Recognition result = speech.live().orElseGet(() -> speech.recognize(speech.model()));
    meanBefore = mean;
    if (Learning.isAllowed(result)) {
      FrontEnd frontEnd = speech.model().frontEnd();
      mean = frontEnd.mean(speech.cepstra(frontEnd));
    }
    return result;
  }

  @Override
  public void distrustLast() {
    mean = meanBefore;
  }
}
