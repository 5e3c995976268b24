package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.search.Segment;

/**
 * Hierarchical clustering (Hazen 5.2): the branch whose model rescores the speech best, and within
 * it the leaf of the speaker's rate, mixed with the root by the weights of deleted interpolation.
 * The tally holds the count of phones, the sum of their rates, and each branch's score.
 */
final class ClusterChoice implements Learner {
  private static final int PHONES = 0;
  private static final int RATES = 1;
  private static final int SCORES = 2;

  /** A rate nearer to zero is neither slow nor fast, and takes the branch in place of a leaf. */
  private static final double MEDIUM = 0.1;

  private final Basis basis;
  private final Priors priors;
  private final ClusterTree tree;

  ClusterChoice(Basis basis, Priors priors) {
    this.basis = basis;
    this.priors = priors;
    tree = priors.tree();
  }

  @Override
  public int tallySize() {
    return SCORES + tree.branchCount();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    Evidence speech = aligned.evidence().speech(basis.model.phones());
    for (Segment phone : speech.phones()) {
      memory.tally[PHONES]++;
      memory.tally[RATES] += priors.durations().rate(phone.phone(), phone.end() - phone.start());
    }
    for (int branch = 0; branch < tree.branchCount(); branch++) {
      memory.tally[SCORES + branch] += speech.logLikelihood(tree.branchModel(branch));
    }
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    int branch = Matrices.best(memory.tally, SCORES, tallySize()) - SCORES;
    double rate = memory.tally[RATES] / Math.max(1, memory.tally[PHONES]);
    int leaf = tree.leafOf(branch, rate > 0);
    float[][] weights = priors.interpolationWeights(leaf);
    List<Mixtures> parts = new ArrayList<>(List.of(basis.mixtures, tree.branchModel(branch)));
    if (Math.abs(rate) > MEDIUM) {
      parts.add(tree.leafModel(leaf));
    } else {
      weights =
          Arrays.stream(weights).map(w -> new float[] {w[0], w[1] + w[2]}).toArray(float[][]::new);
    }
    return basis.model.with(new Interpolation(parts, basis.phoneOfState.get(), weights));
  }

  @Override
  public boolean isRapid() {
    return true;
  }
}
