package org.wilco.training.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.model.internal.neural.Biphones.ANY;
import static org.wilco.model.internal.neural.Biphones.COUNT;
import static org.wilco.model.internal.neural.Biphones.LASTS;
import static org.wilco.model.internal.neural.Biphones.OPENINGS;
import static org.wilco.model.internal.neural.Biphones.SILENCE;
import static org.wilco.model.internal.neural.Biphones.STATES;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.training.internal.neural.Batches.Batch;

class CriterionTest {
  private static final int[] SAID = {SILENCE, 7, 3, 21, SILENCE};

  @Property(tries = 2, seed = "1")
  void allPathsSumsWhatListingThemDoes(@ForAll long seed) {
    AllPaths all = new AllPaths(bigram());
    float[][] likelihoods = likelihoods(3, new Random(seed));
    float[][] posteriors = new float[3][STATES];
    double[][] listed = new double[3][STATES];
    double sum = enter(all, likelihoods, 0, SILENCE, 1, listed);
    sum += visit(all, likelihoods, 0, Biphones.first(ANY, SILENCE), 1, listed);

    assertEquals(Math.log(sum), all.sum(likelihoods, 3, posteriors), 1e-4);
    for (int step = 0; step < 3; step++) {
      for (int state = 0; state < STATES; state++) {
        assertEquals(listed[step][state] / sum, posteriors[step][state], 1e-5);
      }
    }
  }

  /** The weight of all whole paths that go on by leaving {@code left} before {@code step}. */
  private static double enter(
      AllPaths all, float[][] likelihoods, int step, int left, double weight, double[][] through) {
    if (step == likelihoods.length) {
      return weight;
    }
    double sum = 0;
    for (int phone = 0; phone < COUNT; phone++) {
      int first = Biphones.first(left, phone);
      for (int state : new int[] {first, OPENINGS + first, Biphones.first(ANY, phone)}) {
        sum += visit(all, likelihoods, step, state, weight * all.entry(left, state), through);
      }
    }
    return sum;
  }

  private static double visit(
      AllPaths all, float[][] likelihoods, int step, int state, double before, double[][] through) {
    double weight = before * likelihoods[step][state];
    double stays = state == Biphones.later(state) ? Biphones.stays(state % COUNT) : LASTS;
    double sum = enter(all, likelihoods, step + 1, state % COUNT, weight * (1 - stays), through);
    if (step + 1 < likelihoods.length) {
      sum += visit(all, likelihoods, step + 1, Biphones.later(state), weight * stays, through);
    }
    through[step][state] += sum;
    return sum;
  }

  @Property(tries = 5, seed = "2")
  void theGradientIsTheSlopeOfTheLoss(@ForAll long seed) {
    int steps = 12;
    float[][] likelihoods = likelihoods(steps, new Random(seed));
    float[] gradient = new float[steps * STATES];
    double loss = loss(likelihoods, gradient);
    int checked = 0;
    for (int at = 0; at < gradient.length; at++) {
      if (gradient[at] < -0.1 || at % 4001 == 0) {
        float value = likelihoods[at / STATES][at % STATES];
        likelihoods[at / STATES][at % STATES] *= (float) Math.exp(0.02);
        double slope = (loss(likelihoods, new float[gradient.length]) - loss) / 0.02;
        likelihoods[at / STATES][at % STATES] = value;
        assertEquals(slope, gradient[at], 0.01);
        checked++;
      }
    }
    assertTrue(checked > 2 * steps);
  }

  @Test
  void aPieceWithMorePhonesThanStepsTeachesNothing() {
    float[] gradient = new float[4 * STATES];
    assertTrue(Double.isNaN(loss(likelihoods(4, new Random(3)), gradient)));
    for (float value : gradient) {
      assertEquals(0, value);
    }
  }

  private static double loss(float[][] likelihoods, float[] gradient) {
    FloatBuffer rows = FloatBuffer.allocate(gradient.length);
    for (float[] row : likelihoods) {
      rows.put(row);
    }
    Criterion criterion = new Criterion(bigram(), 0);
    Piece piece = new Piece(new float[6000], phones());
    Batch batch = new Batch(likelihoods.length, List.of(piece));
    criterion.judge(batch, rows.flip(), FloatBuffer.wrap(gradient), new SplittableRandom(1));
    return criterion.takeLoss() * likelihoods.length;
  }

  private static List<Clip.Phone> phones() {
    List<Clip.Phone> phones = new ArrayList<>();
    for (int i = 0; i < SAID.length; i++) {
      phones.add(new Clip.Phone(SAID[i], i != 2, 1200 * i, 1200 * (i + 1)));
    }
    return phones;
  }

  private static PhoneBigram bigram() {
    PhoneBigram bigram = new PhoneBigram();
    bigram.count(new Clip(new short[6000], phones()), 50);
    return bigram;
  }

  private static float[][] likelihoods(int steps, Random random) {
    float[][] likelihoods = new float[steps][STATES];
    for (float[] row : likelihoods) {
      for (int state = 0; state < STATES; state++) {
        row[state] = (float) Math.exp(random.nextGaussian() - 4);
      }
    }
    return likelihoods;
  }
}
