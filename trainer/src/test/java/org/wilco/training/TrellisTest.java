package org.wilco.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.Frames;
import org.wilco.io.InputException;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;
import org.wilco.network.Position;
import org.wilco.training.Recipe.Alignment;

class TrellisTest {
  private static final float BEAM = 100;
  private static final int STATES = 40;
  private static final List<String> NAMES = List.of("SIL", "A", "B");
  private static final Topology SKIPPING =
      Topology.of(new double[][] {{0.5, 0.3, 0.2}, {0, 0.6, 0.4}});
  private static final Transcript TWO_WORDS =
      new Transcript(List.of(List.of(List.of("A", "B"), List.of("B")), List.of(List.of("A"))));

  private record Table(float[][] scores) implements StateScorer {
    @Override
    public void start(Frames features) {}

    @Override
    public float score(int state, int frame) {
      return scores[frame][state];
    }
  }

  @Test
  void sharesFramesAsInAWorkedCase() {
    Topology even = Topology.of(new double[][] {{0.5, 0.5}});
    PhoneModels models =
        PhoneModels.builder(
                List.of(
                    new Phone("SIL", true, new Hmm(even, 0)),
                    new Phone("A", false, new Hmm(even, 1))))
            .build();
    UtteranceGraph graph =
        new UtteranceGraph(new Transcript(List.of(List.of(List.of("A")))), models, false);
    Table table = new Table(new float[][] {{log(0.2), log(0.4)}, {log(0.5), log(0.1)}});

    // A A is 0.04, SIL A 0.02 and A SIL 0.2; the moves of each are 1/4.
    Trellis all = new Trellis(graph, table, 2, Alignment.BAUM_WELCH, BEAM);
    assertEquals(log(0.26 / 4), all.logLikelihood(), 1e-5);
    assertEquals(0.24 / 0.26, occupancy(all, 2)[0][1], 1e-5);
    assertEquals(0.06 / 0.26, occupancy(all, 2)[1][1], 1e-5);

    Trellis best = new Trellis(graph, table, 2, Alignment.VITERBI, BEAM);
    assertEquals(log(0.2 / 4), best.logLikelihood(), 1e-5);
    assertEquals(1, occupancy(best, 2)[1][0]);
  }

  @Property(tries = 25, seed = "6")
  void equalsTheSumAndTheBestOfAllPaths(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 8) int frames) {
    Random random = new Random(seed);
    PhoneModels models = randomTriphones(random);
    float[][] scores = new float[frames][STATES];
    for (float[] row : scores) {
      for (int state = 0; state < STATES; state++) {
        row[state] = -4 * random.nextFloat();
      }
    }
    AllPaths paths = new AllPaths(models, scores);
    UtteranceGraph graph = new UtteranceGraph(TWO_WORDS, models, true);

    Trellis all = new Trellis(graph, new Table(scores), frames, Alignment.BAUM_WELCH, BEAM);
    assertEquals(Math.log(paths.total), all.logLikelihood(), 1e-3);
    for (int t = 0; t < frames; t++) {
      double[] expected = Arrays.stream(paths.mass[t]).map(mass -> mass / paths.total).toArray();
      assertArrayEquals(expected, occupancy(all, frames)[t], 3e-3);
    }
    double loops =
        all.usages().stream()
            .filter(usage -> usage.move().from() == usage.move().to())
            .mapToDouble(Trellis.Usage::count)
            .sum();
    assertEquals(paths.loops / paths.total, loops, 1e-2);

    Trellis best = new Trellis(graph, new Table(scores), frames, Alignment.VITERBI, BEAM);
    assertEquals(Math.log(paths.best), best.logLikelihood(), 1e-3);
    assertEquals(frames, best.visits().size());
  }

  @Test
  void tooFewFramesWillNotAlign() {
    UtteranceGraph graph = new UtteranceGraph(TWO_WORDS, randomTriphones(new Random(1)), true);
    Table table = new Table(new float[1][STATES]);

    assertThrows(
        InputException.class, () -> new Trellis(graph, table, 1, Alignment.BAUM_WELCH, BEAM));
  }

  private static float log(double probability) {
    return (float) Math.log(probability);
  }

  private static double[][] occupancy(Trellis trellis, int frames) {
    double[][] occupancy = new double[frames][STATES];
    trellis.visits().forEach(v -> occupancy[v.frame()][v.node().tied()] += v.weight());
    return occupancy;
  }

  private static PhoneModels randomTriphones(Random random) {
    PhoneModels.Builder models =
        PhoneModels.builder(
            NAMES.stream().map(n -> new Phone(n, n.equals("SIL"), randomHmm(random))).toList());
    for (int context = 9; context < 27; context++) {
      for (Position position : List.of(Position.BEGIN, Position.END, Position.SINGLE)) {
        models.triphone(context / 9, context / 3 % 3, context % 3, position, randomHmm(random));
      }
    }
    return models.build();
  }

  private static Hmm randomHmm(Random random) {
    return new Hmm(SKIPPING, random.nextInt(STATES), random.nextInt(STATES));
  }

  /** Walks every path of every way to say the two words; a small letter is a word of one phone. */
  private static final class AllPaths {
    final float[][] scores;
    final double[][] mass;
    final int[] path;
    double total;
    double best;
    double loops;

    AllPaths(PhoneModels models, float[][] scores) {
      this.scores = scores;
      mass = new double[scores.length][STATES];
      path = new int[scores.length];
      for (int way = 0; way < 16; way++) {
        String said =
            ((way & 1) == 0 ? "" : "_")
                + ((way & 2) == 0 ? "AB" : "b")
                + ((way & 4) == 0 ? "a" : "_a")
                + ((way & 8) == 0 ? "" : "_");
        walk(hmms(models, said), 0, 0, 1, 0);
      }
    }

    private static List<Hmm> hmms(PhoneModels models, String said) {
      Position[] positions = {
        Position.FILLER, Position.BEGIN, Position.END, Position.SINGLE, Position.SINGLE
      };
      int[] phoneOf = {0, 1, 2, 1, 2};
      int[] kinds = ("_" + said + "_").chars().map("_ABab"::indexOf).toArray();
      List<Hmm> hmms = new ArrayList<>();
      for (int i = 1; i + 1 < kinds.length; i++) {
        int phone = phoneOf[kinds[i]];
        hmms.add(
            models.hmm(phone, phoneOf[kinds[i - 1]], phoneOf[kinds[i + 1]], positions[kinds[i]]));
      }
      return hmms;
    }

    /** {@code place} counts states through all the HMMs, two to each. */
    private void walk(List<Hmm> hmms, int place, int t, double probability, int looped) {
      if (t == path.length && place == 2 * hmms.size()) {
        total += probability;
        best = Math.max(best, probability);
        loops += probability * looped;
        for (int frame = 0; frame < t; frame++) {
          mass[frame][path[frame]] += probability;
        }
      } else if (t < path.length && place < 2 * hmms.size()) {
        path[t] = hmms.get(place / 2).state(place % 2);
        double[] steps = place % 2 == 0 ? new double[] {0.5, 0.3, 0.2} : new double[] {0.6, 0.4};
        double emitted = probability * Math.exp(scores[t][path[t]]);
        for (int step = 0; step < steps.length; step++) {
          walk(hmms, place + step, t + 1, emitted * steps[step], looped + (step == 0 ? 1 : 0));
        }
      }
    }
  }
}
