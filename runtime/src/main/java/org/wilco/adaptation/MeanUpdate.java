package org.wilco.adaptation;

import java.util.function.Function;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;

/** The methods that move the means by the statistics of the Gaussians, and change nothing else. */
final class MeanUpdate implements Learner {
  static final float RELEVANCE = 5;

  private final Basis basis;
  private final Function<Statistics, Mixtures> update;

  private MeanUpdate(Basis basis, Function<Statistics, Mixtures> update) {
    this.basis = basis;
    this.update = update;
  }

  static MeanUpdate byRelevance(Basis basis) {
    Relevance means = new Relevance(RELEVANCE, Relevance.FIXED, Relevance.FIXED, Relevance.FIXED);
    return new MeanUpdate(basis, heard -> means.apply(basis.mixtures, heard));
  }

  static MeanUpdate byRegression(Basis basis) {
    Mllr mllr = new Mllr(basis, 400, 100);
    return new MeanUpdate(
        basis, heard -> basis.mixtures.withMeans(mllr.means(basis.mixtures, heard)));
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    memory.statistics.add(aligned.evidence(), aligned.mixtures(), basis.model.phones());
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return basis.model.with(update.apply(memory.statistics));
  }
}
