package org.wilco.recognizer;

import java.util.List;
import java.util.Optional;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.recognizer.internal.SpeechVerdict;
import org.wilco.search.Alignment;
import org.wilco.search.WordGraph;

/**
 * The result for one utterance.
 *
 * @param model the model that gave it, as adapted
 * @param features the features that were searched
 * @param hypotheses best first; at least one, which may have no words
 */
public record Recognition(
    AcousticModel model, Frames features, WordGraph graph, List<Hypothesis> hypotheses) {
  public Recognition {
    hypotheses = List.copyOf(hypotheses);
    if (hypotheses.isEmpty()) {
      throw new IllegalArgumentException("a recognition has at least one hypothesis");
    }
  }

  public Hypothesis best() {
    return hypotheses.get(0);
  }

  public double confidence() {
    return best().confidence();
  }

  /** Why the best hypothesis should not be acted on; empty if it may. */
  public Optional<String> rejection() {
    return SpeechVerdict.onWords(this).refusal().map(Doubt::reason);
  }

  /** The tied state behind each frame of a hypothesis. */
  public int[] states(Hypothesis hypothesis) {
    StateScorer scorer = model.densities().newScorer();
    scorer.start(features);
    scorer.end();
    return Alignment.states(hypothesis.path().phones(), scorer);
  }
}
