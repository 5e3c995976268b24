package org.wilco.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Comparator;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.Frames;

class MixtureScoringTest {
  /** Scoring keeps eight bits of a weight, in each of three streams. */
  private static final double TOLERANCE = 0.015;

  @Property(seed = "1", tries = 25)
  void everyKernelGivesTheTextbookDensity(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 11) int gaussians,
      @ForAll @IntRange(min = 1, max = 4) int codebooks) {
    Random random = new Random(seed);
    MixtureShape shape = new MixtureShape(codebooks, gaussians, 3, 1, 2);
    int[] codebookOf = random.ints(4, 0, codebooks).toArray();
    Mixtures mixtures =
        Mixtures.of(
            shape,
            uniform(random, shape.meanCount(), -2, 2),
            uniform(random, shape.meanCount(), 0.3f, 2),
            codebookOf,
            uniform(random, shape.weightIndex(4, 0), 0.01f, 1));
    Frames frames = frames(random, 21, 6, 3);

    for (Kernel kernel : new Kernel[] {new PlainKernel(), Kernel.FASTEST}) {
      StateScorer scorer = mixtures.newScorer(kernel);
      scorer.start(frames);
      for (int t = 0; t < frames.count(); t++) {
        float[] x = frames.copy(t, new float[6]);
        for (int state = 0; state < 4; state++) {
          assertEquals(textbook(mixtures, state, x, 4), scorer.score(state, t), TOLERANCE);
          double expected = textbook(mixtures, state, x, gaussians);
          assertEquals(
              expected, mixtures.posteriors(state, x, new float[3 * gaussians]), TOLERANCE);
        }
      }
    }
  }

  @Test
  void vectorAndPlainKernelsAgreeOnTheStandardModel() {
    assumeFalse(Kernel.FASTEST instanceof PlainKernel, "this JVM has no vector instructions");
    Mixtures mixtures = (Mixtures) AcousticModel.standard().densities();
    Frames frames = frames(new Random(1), 20, 39, 15);
    StateScorer vector = mixtures.newScorer();
    StateScorer plain = mixtures.newScorer(new PlainKernel());
    vector.start(frames);
    plain.start(frames);

    for (int t = 0; t < frames.count(); t++) {
      for (int state = 0; state < mixtures.stateCount(); state += 7) {
        assertEquals(plain.score(state, t), vector.score(state, t), 0.01);
      }
    }
  }

  /** The mixture over the {@code nearest} densest Gaussians of each stream. */
  private static double textbook(Mixtures mixtures, int state, float[] x, int nearest) {
    MixtureShape shape = mixtures.shape();
    double total = 0;
    for (int s = 0; s < shape.streams(); s++) {
      TreeMap<Double, Float> weightByDensity = new TreeMap<>(Comparator.reverseOrder());
      for (int g = 0; g < shape.gaussians(); g++) {
        double density = 1;
        for (int d = 0; d < shape.width(s); d++) {
          int i = shape.meanIndex(mixtures.codebookOf(state), s, g) + d;
          double deviation = Math.sqrt(mixtures.variances()[i]);
          density *=
              new NormalDistribution(null, mixtures.means()[i], deviation)
                  .density(x[shape.firstFeature(s) + d]);
        }
        weightByDensity.put(density, mixtures.weights()[shape.weightIndex(state, s) + g]);
      }
      total +=
          Math.log(
              weightByDensity.entrySet().stream()
                  .limit(nearest)
                  .mapToDouble(e -> e.getKey() * e.getValue())
                  .sum());
    }
    return total;
  }

  private static Frames frames(Random random, int count, int width, float reach) {
    Frames frames = new Frames(width);
    for (int t = 0; t < count; t++) {
      frames.add(uniform(random, width, -reach, reach));
    }
    return frames;
  }

  private static float[] uniform(Random random, int count, float from, float to) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = random.nextFloat(from, to);
    }
    return values;
  }
}
