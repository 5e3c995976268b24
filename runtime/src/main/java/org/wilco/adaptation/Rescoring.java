package org.wilco.adaptation;

import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.internal.Reranking;

/** Reorders the N best hypotheses by their scores plus their consistency (Hazen 6.4). */
final class Rescoring extends Unchanged {
  /** The weight of consistency against the path's score. */
  static final double KAPPA = 1;

  /** It chooses among this many. */
  static final int HYPOTHESES = 10;

  private final PhoneOffsets offsets;
  private final Consistency consistency;

  Rescoring(Basis basis, Consistency consistency) {
    super(basis);
    this.consistency = consistency;
    offsets = new PhoneOffsets(basis.mixtures, basis.model.phones());
  }

  @Override
  public Recognition rescore(Recognition result) {
    return result.hypotheses().size() == 1
        ? result
        : Reranking.of(result, each -> each.score() + KAPPA * consistency(result, each));
  }

  private double consistency(Recognition result, Hypothesis hypothesis) {
    return consistency.score(offsets.tokens(Evidence.of(result, hypothesis, 1)));
  }
}
