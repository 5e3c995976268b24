package org.wilco.model.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wilco.frontend.Frames;
import org.wilco.model.StateScorer;

class BiphoneLoopTest {
  private static final float PENALTY = 3;
  private static final float PLANTED = 12;

  @Property(tries = 30, seed = "1")
  void findsAPathThatIsPlantedAmongPoorScores(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> path = new ArrayList<>();
    double expected = 0;
    double leaving = 1;
    for (int left = Biphones.SILENCE; path.size() < 60; ) {
      int phone = random.nextInt(Biphones.COUNT);
      int first = Biphones.entered(left, phone, random.nextBoolean());
      path.add(first);
      expected += Math.log(leaving) - PENALTY;
      double stays = Biphones.LASTS;
      for (int more = random.nextInt(4); more > 0; more--) {
        path.add(Biphones.later(first));
        expected += Math.log(stays);
        stays = Biphones.stays(phone);
      }
      leaving = 1 - stays;
      left = phone;
    }
    StateScorer scorer =
        new StateScorer() {
          @Override
          public void start(Frames features) {}

          @Override
          public float score(int state, int step) {
            return state == path.get(step) ? PLANTED : -random.nextFloat();
          }
        };
    BiphoneLoop loop = new BiphoneLoop(PENALTY);
    double found = 0;
    for (int step = 0; step < path.size(); step++) {
      found += loop.advance(scorer, step);
    }
    assertEquals(expected + PLANTED * path.size(), found, 1e-3);
  }
}
