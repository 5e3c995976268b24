package org.wilco.training.internal.neural;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.wilco.model.internal.neural.MelBands;
import org.wilco.model.internal.neural.Shape;
import org.wilco.model.internal.neural.StepFeatures;
import org.wilco.training.internal.neural.Batches.Batch;

/** What the network's stem is given for a batch: for each piece and step, three steps' features. */
final class Inputs {
  static final int WIDTH = Shape.STEM_STEPS * StepFeatures.WIDTH;

  private static final double MASKED = 0.4;
  private static final int MOST_MASKED = 7;

  private Inputs() {}

  /** Each piece as in another room, on another line, with another voice. */
  static float[] augmented(Batch batch, Disturbance disturbance, SplittableRandom random) {
    List<Piece> pieces = batch.pieces();
    float[] inputs = new float[pieces.size() * batch.steps() * WIDTH];
    for (int i = 0; i < pieces.size(); i++) {
      float[] sound = disturbance.apply(pieces.get(i), pieces.get((i + 1) % pieces.size()), random);
      float[] features =
          features(Colouring.bands(sound, StepFeatures.FRAMES * batch.steps(), random));
      if (random.nextDouble() < MASKED) {
        mask(features, random);
      }
      stack(features, inputs, i * batch.steps() * WIDTH);
    }
    return inputs;
  }

  static float[] clean(Batch batch) {
    float[] inputs = new float[batch.pieces().size() * batch.steps() * WIDTH];
    MelBands analysis = new MelBands();
    for (int i = 0; i < batch.pieces().size(); i++) {
      float[] sound = batch.pieces().get(i).samples();
      float[] bands = Colouring.bands(sound, StepFeatures.FRAMES * batch.steps(), analysis);
      stack(features(bands), inputs, i * batch.steps() * WIDTH);
    }
    return inputs;
  }

  /** With a step of zeros before and after. */
  private static float[] features(float[] bands) {
    int steps = bands.length / StepFeatures.BANDS;
    float[] features = new float[(steps + 2) * StepFeatures.WIDTH];
    StepFeatures maker = new StepFeatures();
    for (int step = 0; step < steps; step++) {
      maker.next(bands, step * StepFeatures.BANDS, features, (step + 1) * StepFeatures.WIDTH);
    }
    return features;
  }

  /** Hides some neighbouring bands throughout. */
  private static void mask(float[] features, SplittableRandom random) {
    int count = 1 + random.nextInt(MOST_MASKED);
    int first = random.nextInt(MelBands.COUNT - count + 1);
    for (int step = 0; step < features.length; step += StepFeatures.WIDTH) {
      for (int frame = 0; frame < StepFeatures.BANDS; frame += MelBands.COUNT) {
        Arrays.fill(features, step + frame + first, step + frame + first + count, 0);
      }
    }
  }

  private static void stack(float[] features, float[] inputs, int at) {
    for (int step = 0; step < features.length / StepFeatures.WIDTH - 2; step++) {
      System.arraycopy(features, step * StepFeatures.WIDTH, inputs, at + step * WIDTH, WIDTH);
    }
  }
}
