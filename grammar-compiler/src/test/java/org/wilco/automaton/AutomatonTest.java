package org.wilco.automaton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AutomatonTest {
  @Property(seed = "1", tries = 200)
  void anyAutomatonBecomesDeterministicWithTheSameLanguage(@ForAll long seed) {
    Random random = new Random(seed);
    Automaton.Builder builder = Automaton.builder();
    for (int state = 0; state < 6; state++) {
      builder.setFinal(builder.addState(), random.nextInt(3) == 0 ? 1 : Double.POSITIVE_INFINITY);
    }
    for (int arc = 0; arc < 14; arc++) {
      builder.addArc(random.nextInt(6), random.nextInt(6), random.nextInt(3), random.nextDouble());
    }
    Automaton input = builder.build();
    Automaton output = input.deterministic(true);
    assertFalse(output.hasEmptyArcs());
    for (int trial = 0; trial < 40; trial++) {
      int[] labels = random.ints(random.nextInt(9), 1, 3).toArray();
      assertEquals(Double.isFinite(cost(input, labels)), Double.isFinite(cost(output, labels)));
      if (labels.length <= 2) {
        assertEquals(cost(input, labels), cost(output, labels), 1e-3);
      }
    }
  }

  @Example
  void aLoopOfPhrasesWithUncertainEndsKeepsItsSizeAndCosts() {
    Automaton.Builder builder = Automaton.builder();
    int hub = builder.addState();
    builder.setFinal(hub, 0);
    for (int phrase = 1; phrase <= 300; phrase++) {
      int middle = builder.addState();
      builder.addArc(hub, middle, phrase, phrase / 100.0);
      builder.addArc(middle, hub, Automaton.EMPTY, 0.5);
      builder.addArc(middle, hub, phrase % 7 + 1, 0.25);
    }
    Automaton input = builder.build();
    Automaton output = input.optimized(true);
    assertTrue(output.hasEmptyArcs() && output.arcCount() <= input.arcCount());
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int[] labels = random.ints(6, 1, 12).toArray();
      assertEquals(cost(input, labels), cost(output, labels), 1e-3);
    }
  }

  /** The cheapest path, by relaxing every arc until nothing changes. */
  private static double cost(Automaton automaton, int[] labels) {
    double[][] best = new double[labels.length + 1][automaton.stateCount()];
    Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    best[0][0] = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= labels.length; i++) {
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int state = 0; state < automaton.stateCount(); state++) {
          for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
            boolean empty = automaton.label(arc) == Automaton.EMPTY;
            double offer = best[i][state] + automaton.cost(arc);
            int row = empty ? i : i + 1;
            if ((empty || (i < labels.length && labels[i] == automaton.label(arc)))
                && offer < best[row][automaton.target(arc)]) {
              best[row][automaton.target(arc)] = offer;
              changed = true;
            }
          }
          if (i == labels.length) {
            least = Math.min(least, best[i][state] + automaton.finalCost(state));
          }
        }
      }
    }
    return least;
  }
}
