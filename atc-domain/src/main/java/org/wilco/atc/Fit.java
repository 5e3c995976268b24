package org.wilco.atc;

import org.wilco.atc.Phrase.Span;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

record Fit(Hypothesis hypothesis, Recognition recognition) {
  double ofAll(Meaning meaning) {
    return 1;
  }

  double of(Span span) {
    return 1;
  }

  boolean isPartlyUnknown() {
    return false;
  }
}
