package org.wilco.adaptation;

import java.util.Optional;
import org.apache.commons.math3.util.MathArrays;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;
import org.wilco.recognizer.Recognition;

/**
 * Hazen's whole system (7.2), on one utterance. The first pass's best path weighs the clusters and
 * the reference speakers; the weighted clusters, translated to the weighted speakers' centres of
 * mass, make the second pass; and the consistency model rescores its N best.
 */
final class Instantaneous extends Unchanged {
  private final Basis basis;
  private final Priors priors;
  private final ClusterWeighting clusters;
  private final ModelTranslation speakers;
  private final Rescoring rescoring;

  Instantaneous(Basis basis, Priors priors) {
    super(basis);
    this.basis = basis;
    this.priors = priors;
    clusters = new ClusterWeighting(basis, priors.tree());
    speakers = ModelTranslation.byReferences(basis, priors.references(), References.ZETA);
    rescoring = new Rescoring(basis, priors.speakerMixtures());
  }

  @Override
  public Optional<AcousticModel> provisional(AlignedSpeech aligned, Basis unused) {
    double[] vector = speakers.vector(Memory.of(aligned, basis, speakers));
    Memory weights = Memory.of(aligned, basis, clusters);
    return Optional.of(clusters.estimate(weights, node -> translated(node, vector)));
  }

  /**
   * A cluster's model has already moved by its speakers' mean, and goes only the rest of the way.
   */
  private Mixtures translated(int node, double[] vector) {
    ClusterTree tree = priors.tree();
    double[] moved =
        node == 0
            ? new double[vector.length]
            : priors.references().meanOf(leaf -> tree.share(node, leaf));
    return speakers.translate(tree.nodeModel(node), MathArrays.ebeSubtract(vector, moved));
  }

  @Override
  public Recognition rescore(Recognition result) {
    return rescoring.rescore(result);
  }
}
