package org.wilco.adaptation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/** Model translation (Hazen 3.3.5): all Gaussians of a phone move by one offset. */
final class ModelTranslation implements Learner {
  /** Without priors, a phone's present place counts as this many tokens. */
  static final double PRIOR_TOKENS = 5;

  private final Basis basis;
  private final PhoneOffsets offsets;
  private final UnaryOperator<double[]> estimator;
  private final boolean rapid;

  private ModelTranslation(Basis basis, UnaryOperator<double[]> estimator, boolean rapid) {
    this.basis = basis;
    this.estimator = estimator;
    this.rapid = rapid;
    offsets = new PhoneOffsets(basis.mixtures, basis.model.phones());
  }

  static ModelTranslation byMap(Basis basis, Optional<References> references) {
    return new ModelTranslation(
        basis,
        sums -> references.map(known -> known.byMap(sums)).orElseGet(() -> shrunk(basis, sums)),
        false);
  }

  private static double[] shrunk(Basis basis, double[] sums) {
    int width = basis.mixtures.width();
    double[] vector = new double[basis.phoneCount() * width];
    Arrays.setAll(vector, i -> sums[i] / (PRIOR_TOKENS + sums[vector.length + i / width]));
    return vector;
  }

  static ModelTranslation byReferences(Basis basis, References references, double zeta) {
    return new ModelTranslation(basis, sums -> references.byWeighting(sums, zeta), true);
  }

  @Override
  public int tallySize() {
    return offsets.sumsSize();
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    offsets.add(offsets.tokens(aligned.evidence()), memory.tally);
  }

  /** The speaker's offset for each phone and feature. */
  double[] vector(Memory memory) {
    return estimator.apply(memory.tally);
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return basis.model.with(translate(basis.mixtures, vector(memory)));
  }

  Mixtures translate(Mixtures model, double[] vector) {
    MixtureShape shape = model.shape();
    int[] phones = basis.phoneOfGaussian.get();
    float[] means = model.means();
    for (int g = 0, at = 0; g < phones.length; g++) {
      int stream = Statistics.stream(shape, g);
      for (int d = shape.firstFeature(stream); d < shape.firstFeature(stream + 1); d++) {
        means[at++] += (float) vector[phones[g] * shape.width() + d];
      }
    }
    return model.withMeans(means);
  }

  @Override
  public boolean isRapid() {
    return rapid;
  }
}
