package org.wilco.adaptation;

import java.util.Optional;
import org.wilco.model.AcousticModel;
import org.wilco.model.Densities;
import org.wilco.recognizer.Recognition;

/** One method of adaptation. It holds nothing of any speaker, and so serves all at once. */
interface Learner {
  /** The length of the method's {@link Memory#tally}. */
  default int tallySize() {
    return 0;
  }

  void observe(AlignedSpeech aligned, Memory memory);

  AcousticModel estimate(Memory memory);

  /** Whether it has too few parameters to learn the errors of a single utterance. */
  default boolean isRapid() {
    return false;
  }

  /** A model for a second pass over a new speaker's utterance, from the first pass alone. */
  default Optional<AcousticModel> provisional(AlignedSpeech aligned, Basis basis) {
    return isRapid() ? Optional.of(estimate(Memory.of(aligned, basis, this))) : Optional.empty();
  }

  /** The model of the speaker's kind, which explains a stranger better than the speaker's own. */
  default Optional<Densities> background(Memory memory) {
    return Optional.empty();
  }

  /** Has the last word on a result. */
  default Recognition rescore(Recognition result) {
    return result;
  }

  /** Does now what would otherwise slow the first answer. */
  default void prepare() {}
}
