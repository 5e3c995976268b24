package org.wilco.training.internal.neural;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wilco.model.internal.neural.Shape;
import org.wilco.model.internal.neural.Weights;

/** A network that knows nothing yet, and passes its signal on at about the same size. */
final class InitialWeights {
  private InitialWeights() {}

  static Weights of(Shape shape) {
    SplittableRandom random = new SplittableRandom(1);
    Weights weights = Weights.of(shape, float[]::new);
    int width = shape.width();
    scatter(weights.stem(), 1 / Math.sqrt(Inputs.WIDTH), random);
    for (int i = 0; i < shape.blocks(); i++) {
      Weights.Block block = weights.blocks().get(i);
      scatter(block.taps(), 0.2, random);
      int present = Shape.TAPS - 1 - Shape.ahead(i);
      for (int channel = 0; channel < width; channel += 2) {
        block.taps()[present * width + channel] += 0.6f;
      }
      Arrays.fill(block.norm().gain(), 1);
      scatter(block.up(), 1 / Math.sqrt(width), random);
      scatter(block.down(), 0.5 / Math.sqrt(shape.hidden()), random);
    }
    Arrays.fill(weights.norm().gain(), 1);
    scatter(weights.head(), 1 / Math.sqrt(width), random);
    scatter(weights.states(), 0.01, random);
    return weights;
  }

  private static void scatter(float[] values, double deviation, SplittableRandom random) {
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (deviation * random.nextGaussian());
    }
  }
}
