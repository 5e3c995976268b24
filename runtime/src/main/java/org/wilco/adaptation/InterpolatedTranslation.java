package org.wilco.adaptation;

import java.util.Arrays;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;

/**
 * Hazen's combined system (4.3.5). Reference speaker weighting places every phone; a phone that has
 * been heard moves on towards its own tokens (4.55); and the translated model is mixed with one
 * trained on the speaker alone (4.56). The tally is that of {@link ModelTranslation}.
 */
final class InterpolatedTranslation implements Learner {
  /** The thesis's weight of a token in 4.55. */
  private static final double RHO = 2.5;

  /** The thesis's count of a phone's tokens at which the two densities of 4.56 weigh the same. */
  private static final double K = 1000;

  private final Basis basis;
  private final References references;
  private final ModelTranslation weighting;

  InterpolatedTranslation(Basis basis, References references) {
    this.basis = basis;
    this.references = references;
    weighting = ModelTranslation.byReferences(basis, references, References.ZETA);
  }

  @Override
  public int tallySize() {
    return weighting.tallySize();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    weighting.observe(aligned, memory);
    memory.statistics.add(aligned.evidence(), basis.mixtures, basis.model.phones());
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    double[] sums = memory.tally;
    double[] offsets = references.byMap(sums, weighting.vector(memory), RHO);
    Mixtures translated = weighting.translate(basis.mixtures, offsets);
    double[] tokens = Arrays.copyOfRange(sums, offsets.length, sums.length);
    return DensityInterpolation.mix(basis, translated, memory.statistics, tokens, K);
  }
}
