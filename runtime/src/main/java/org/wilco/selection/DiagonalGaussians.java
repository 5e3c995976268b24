package org.wilco.selection;

import java.util.Random;
import org.wilco.frontend.Frames;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/** A model's Gaussians and weights, to be evaluated one at a time. */
final class DiagonalGaussians {
  final Mixtures model;
  final MixtureShape shape;
  final float[] means;
  final float[] variances;
  final float[] weights;

  DiagonalGaussians(Mixtures model) {
    this.model = model;
    shape = model.shape();
    means = model.means();
    variances = model.variances();
    weights = model.weights();
  }

  /** Writes the log density of each Gaussian of a codebook and stream, and returns the best. */
  float logDensities(int codebook, int stream, float[] frame, float[] densities) {
    float best = Float.NEGATIVE_INFINITY;
    for (int g = 0; g < densities.length; g++) {
      densities[g] = model.logDensity(codebook, stream, g, frame);
      best = Math.max(best, densities[g]);
    }
    return best;
  }

  /** Seeded draws from the mixtures of random states. */
  Frames draw(int count) {
    Random random = new Random(0);
    Frames frames = new Frames(shape.width(), count);
    float[] frame = new float[shape.width()];
    while (frames.count() < count) {
      int state = random.nextInt(model.stateCount());
      for (int s = 0; s < shape.streams(); s++) {
        int at = shape.meanIndex(model.codebookOf(state), s, drawGaussian(state, s, random));
        for (int d = 0; d < shape.width(s); d++) {
          double deviation = Math.sqrt(variances[at + d]) * random.nextGaussian();
          frame[shape.firstFeature(s) + d] = (float) (means[at + d] + deviation);
        }
      }
      frames.add(frame);
    }
    return frames;
  }

  private int drawGaussian(int state, int stream, Random random) {
    int first = shape.weightIndex(state, stream);
    int g = 0;
    for (float left = random.nextFloat(); g < shape.gaussians() - 1; g++) {
      left -= weights[first + g];
      if (left < 0) {
        break;
      }
    }
    return g;
  }
}
