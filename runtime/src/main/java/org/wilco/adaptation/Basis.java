package org.wilco.adaptation;

import java.util.Arrays;
import org.wilco.internal.Lazy;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/** The model that a method starts from, matched to one band, and what all speakers share of it. */
final class Basis {
  /** Its densities are {@link #mixtures}, whatever those of the recognizer's model are. */
  final AcousticModel model;

  final Mixtures mixtures;
  final BandMatch match;
  final Lazy<int[]> phoneOfState;
  final Lazy<int[]> phoneOfGaussian;
  final Lazy<Spread> spread;

  /**
   * Over all Gaussians, for each feature: the mean and variance of means, and the mean variance.
   */
  record Spread(double[] centre, double[] between, double[] within) {}

  Basis(AcousticModel wide, Band band) {
    match = new BandMatch(wide, band);
    mixtures = match.apply((Mixtures) wide.densities());
    model = new AcousticModel(match.frontEnd(), wide.phones(), mixtures);
    phoneOfState = new Lazy<>(this::findPhonesOfStates);
    phoneOfGaussian = new Lazy<>(this::findPhonesOfGaussians);
    spread = new Lazy<>(this::measureSpread);
  }

  int phoneCount() {
    return model.phones().phones().size();
  }

  /** A state that no phone uses is given to the first. */
  private int[] findPhonesOfStates() {
    int[] owners = Arrays.copyOf(model.phones().phoneOfStates(), mixtures.stateCount());
    Arrays.setAll(owners, state -> Math.max(0, owners[state]));
    return owners;
  }

  /** Where phones share a codebook, a Gaussian belongs to the one that gives it most weight. */
  private int[] findPhonesOfGaussians() {
    MixtureShape shape = mixtures.shape();
    int[] owners = new int[shape.weightIndex(shape.codebooks(), 0)];
    float[] most = new float[owners.length];
    int[] phones = phoneOfState.get();
    int[] claimedBy = new int[shape.codebooks()];
    Arrays.fill(claimedBy, -1);
    for (int state = 0; state < phones.length; state++) {
      int codebook = mixtures.codebookOf(state);
      if (shape.codebooks() == 1 || claimedBy[codebook] != phones[state]) {
        claimedBy[codebook] = phones[state];
        float[] weights = mixtures.weights(state);
        for (int i = 0, g = shape.weightIndex(codebook, 0); i < weights.length; i++, g++) {
          owners[g] = weights[i] > most[g] ? phones[state] : owners[g];
          most[g] = Math.max(most[g], weights[i]);
        }
      }
    }
    return owners;
  }

  private Spread measureSpread() {
    MixtureShape shape = mixtures.shape();
    float[] means = mixtures.means();
    float[] variances = mixtures.variances();
    int width = shape.width();
    Spread sums = new Spread(new double[width], new double[width], new double[width]);
    double share = (double) width / means.length;
    for (int g = 0, at = 0; at < means.length; g++) {
      int stream = Statistics.stream(shape, g);
      for (int d = shape.firstFeature(stream); d < shape.firstFeature(stream + 1); d++, at++) {
        sums.centre[d] += share * means[at];
        sums.between[d] += share * means[at] * means[at];
        sums.within[d] += share * variances[at];
      }
    }
    for (int d = 0; d < width; d++) {
      sums.between[d] = Math.max(1e-6, sums.between[d] - sums.centre[d] * sums.centre[d]);
    }
    return sums;
  }
}
