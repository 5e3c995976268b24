package org.wilco.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wilco.frontend.Frames;
import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;
import org.wilco.network.Position;

class OnsetNodeTest {
  @Property(tries = 50, seed = "1")
  void movesPathsAsTheGeneralNodeDoes(@ForAll long seed) {
    Random random = new Random(seed);
    Topology topology = Topology.of(new double[][] {{0, 0.7, 0.3}, {0, 0.6, 0.4}});
    Junction next = new Junction(0, new Junction.Place(0, 0, 0, -1));
    Unit unit = new Unit(0, new Hmm(topology, 0, 1), Position.SINGLE, -1, next);
    Node flat = assertInstanceOf(OnsetNode.class, Node.of(unit));
    Node general = new GeneralNode(unit);
    double[] scores = random.doubles(80, -3, 3).toArray();
    StateScorer scorer =
        new StateScorer() {
          @Override
          public void start(Frames features) {}

          @Override
          public float score(int state, int frame) {
            return (float) scores[2 * frame + state];
          }
        };
    for (int frame = 0; frame < 40; frame++) {
      float entry = random.nextBoolean() ? random.nextFloat(-6, 0) : Node.DEAD;
      for (Node node : new Node[] {flat, general}) {
        node.entryScore = entry;
        node.entryOrigin = frame;
      }
      assertEquals(general.advance(scorer, frame, -5, 1), flat.advance(scorer, frame, -5, 1));
      assertEquals(general.exitScore, flat.exitScore);
      if (general.exitScore > Node.DEAD) {
        assertEquals(general.exitOrigin, flat.exitOrigin);
      }
    }
  }
}
