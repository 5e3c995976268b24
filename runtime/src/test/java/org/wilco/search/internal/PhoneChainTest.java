package org.wilco.search.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wilco.frontend.Frames;
import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;
import org.wilco.search.internal.PhoneChain.Link;

class PhoneChainTest {
  private static final Topology MOVES = Topology.of(new double[][] {{.5, .3, .2}, {0, .6, .4}});
  private static final int FROM = 2;
  private static final int TO = 9;

  private record Scores(double[] values) implements StateScorer {
    @Override
    public void start(Frames features) {}

    @Override
    public float score(int state, int frame) {
      return (float) values[8 * frame + state];
    }
  }

  @Property(tries = 300, seed = "1")
  void findsTheBestOfAllPaths(@ForAll long seed) {
    Random random = new Random(seed);
    List<Link> links = new ArrayList<>();
    for (int i = 0, size = random.nextInt(1, 5); i < size; i++) {
      int from = i == 0 ? FROM : random.nextInt(FROM, FROM + 4);
      int to = i == size - 1 ? TO : random.nextInt(TO - 4, TO + 1);
      links.add(new Link(new Hmm(MOVES, 2 * i, 2 * i + 1), from, to, random.nextInt(3) == 0));
    }
    Scores scores = new Scores(random.doubles(8 * 12, -3, 3).toArray());
    PhoneChain chain = new PhoneChain(links);
    for (int frame = 0; frame < 12; frame++) {
      chain.step(scores, frame);
    }
    assertEquals(enter(links, FROM, scores), chain.score(), 1e-4);
  }

  private static double enter(List<Link> rest, int frame, Scores scores) {
    if (rest.isEmpty()) {
      return frame == TO ? 0 : Double.NEGATIVE_INFINITY;
    }
    double said = emit(rest, 0, frame, scores);
    return rest.get(0).optional()
        ? Math.max(said, enter(rest.subList(1, rest.size()), frame, scores))
        : said;
  }

  private static double emit(List<Link> rest, int state, int frame, Scores scores) {
    Link link = rest.get(0);
    if (frame < link.from() || frame >= link.to()) {
      return Double.NEGATIVE_INFINITY;
    }
    double best = MOVES.exit(state) + enter(rest.subList(1, rest.size()), frame + 1, scores);
    for (int next = state; next < 2; next++) {
      best = Math.max(best, MOVES.move(state, next) + emit(rest, next, frame + 1, scores));
    }
    return best + scores.score(link.hmm().state(state), frame);
  }
}
