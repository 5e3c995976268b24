package org.wilco.recognizer.internal;

import java.util.List;
import java.util.Optional;
import org.wilco.recognizer.Recognition;

/**
 * Whether an utterance is accepted. Others give evidence; only this decides.
 *
 * @param refusal the doubt for which it is not
 */
public record SpeechVerdict(Optional<Doubt> refusal) {
  /** The first of the doubts that leaves less than the {@code least} confidence refuses. */
  public static SpeechVerdict on(List<Doubt> doubts, double least) {
    return new SpeechVerdict(
        doubts.stream()
            .filter(doubt -> !(doubt.confidence() >= least && doubt.confidence() > 0))
            .findFirst());
  }

  /** The verdict where words have no meaning beyond themselves. */
  public static SpeechVerdict onWords(Recognition recognition) {
    double least = recognition.model().phones().tuning().get("accept.words");
    return on(List.of(Doubt.ofWords(recognition)), least);
  }

  public boolean isAccepted() {
    return refusal.isEmpty();
  }
}
