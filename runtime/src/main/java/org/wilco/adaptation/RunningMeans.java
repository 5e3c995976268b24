package org.wilco.adaptation;

import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * Roger's update (Boucher 6.2). Each Gaussian caches the frames that it won; after an utterance its
 * mean moves a fixed share of the way to theirs. The tally holds how far each mean has moved.
 */
final class RunningMeans implements Learner {
  /** The share that did best in Boucher's Figure 7.2. */
  static final double ALPHA = 0.014;

  private final Basis basis;

  RunningMeans(Basis basis) {
    this.basis = basis;
  }

  @Override
  public int tallySize() {
    return basis.mixtures.shape().meanCount();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    MixtureShape shape = basis.mixtures.shape();
    Statistics caches = caches(aligned.evidence(), aligned.mixtures());
    float[] means = basis.mixtures.means();
    for (int g = 0; g < caches.gaussians.length; g++) {
      float[] cache = caches.gaussians[g];
      for (int d = 0; cache != null && d < cache.length / 2; d++) {
        int i = Statistics.firstMean(shape, g) + d;
        memory.tally[i] += ALPHA * (cache[1 + d] / cache[0] - means[i] - memory.tally[i]);
      }
    }
  }

  private static Statistics caches(Evidence evidence, Mixtures model) {
    MixtureShape shape = model.shape();
    Statistics caches = new Statistics(model);
    float[] frame = new float[shape.width()];
    float[] shares = new float[shape.weightIndex(1, 0)];
    for (int t = 0; t < evidence.states().length; t++) {
      int state = evidence.states()[t];
      model.posteriors(state, evidence.features().copy(t, frame), shares);
      for (int s = 0; evidence.trust()[t] > 0 && s < shape.streams(); s++) {
        int winner = shape.weightIndex(0, s);
        for (int i = winner; i < shape.weightIndex(0, s + 1); i++) {
          winner = shares[i] > shares[winner] ? i : winner;
        }
        float[] cache = caches.gaussian(shape.weightIndex(model.codebookOf(state), 0) + winner);
        cache[0]++;
        for (int d = 0; d < shape.width(s); d++) {
          cache[1 + d] += frame[shape.firstFeature(s) + d];
        }
      }
    }
    return caches;
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    float[] means = basis.mixtures.means();
    for (int i = 0; i < means.length; i++) {
      means[i] += (float) memory.tally[i];
    }
    return basis.model.with(basis.mixtures.withMeans(means));
  }
}
