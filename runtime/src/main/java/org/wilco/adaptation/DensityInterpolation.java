package org.wilco.adaptation;

import java.util.List;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;

/**
 * Hazen's equation 3.20: each phone's density is a mix of the model's and one trained on the
 * speaker alone, whose share grows with the phone's frames. The tally counts those.
 */
final class DensityInterpolation implements Learner {
  /** With this many frames of a phone, the two densities weigh the same. */
  static final double K = 300;

  /** Maximum likelihood, but for the floors that so little speech needs. */
  private static final Relevance SPEAKER_ALONE = new Relevance(1, 10, 1, 3);

  private final Basis basis;

  DensityInterpolation(Basis basis) {
    this.basis = basis;
  }

  @Override
  public int tallySize() {
    return basis.phoneCount();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    Evidence evidence = aligned.evidence();
    memory.statistics.add(evidence, basis.mixtures, basis.model.phones());
    for (int t = 0; t < evidence.states().length; t++) {
      memory.tally[basis.phoneOfState.get()[evidence.states()[t]]] += evidence.trust()[t];
    }
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return mix(basis, basis.mixtures, memory.statistics, memory.tally, K);
  }

  /** Of each phone, the speaker's own density has the share {@code count / (count + k)}. */
  static AcousticModel mix(
      Basis basis, Mixtures general, Statistics heard, double[] counts, double k) {
    float[][] weights = new float[basis.phoneCount()][];
    for (int phone = 0; phone < weights.length; phone++) {
      float own = (float) (counts[phone] / (counts[phone] + k));
      weights[phone] = new float[] {own, 1 - own};
    }
    Mixtures own = SPEAKER_ALONE.apply(basis.mixtures, heard);
    return basis.model.with(
        new Interpolation(List.of(own, general), basis.phoneOfState.get(), weights));
  }
}
