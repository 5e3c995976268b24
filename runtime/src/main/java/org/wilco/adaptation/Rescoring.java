package org.wilco.adaptation;

import java.util.Comparator;
import java.util.List;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

/** Reorders the N best hypotheses by their scores plus their consistency (Hazen 6.4). */
final class Rescoring extends Unchanged {
  /** The weight of consistency against the path's score. */
  static final double KAPPA = 1;

  private final PhoneOffsets offsets;
  private final Consistency consistency;

  Rescoring(Basis basis, Consistency consistency) {
    super(basis);
    this.consistency = consistency;
    offsets = new PhoneOffsets(basis.mixtures, basis.model.phones());
  }

  @Override
  public Recognition rescore(Recognition result) {
    List<Hypothesis> hypotheses = result.hypotheses();
    if (hypotheses.size() == 1) {
      return result;
    }
    List<Hypothesis> ranked =
        hypotheses.stream()
            .map(each -> rescored(result, each))
            .sorted(Comparator.comparingDouble(Hypothesis::score).reversed())
            .toList();
    return new Recognition(result.model(), result.features(), result.graph(), ranked);
  }

  private Hypothesis rescored(Recognition result, Hypothesis old) {
    double score =
        old.score() + KAPPA * consistency.score(offsets.tokens(Evidence.of(result, old, 1)));
    return old.withScore(score);
  }
}
