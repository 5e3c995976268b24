package org.wilco.search;

import java.util.Arrays;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.network.Position;

/**
 * A search in which any phone may follow any other. It explains all sound about equally well, so a
 * grammar's path that falls far behind it is not what was said.
 */
public final class PhoneLoop {
  private static final float PHONE_PENALTY = 4;

  private final Node[] nodes;

  /** The best score over the first {@code t} frames. */
  private double[] totals = new double[512];

  private int frame;
  private float best;
  private float bestExit;

  public PhoneLoop(PhoneModels models) {
    Junction hub = new Junction(0, new Junction.Place(0, 0, 0, -1));
    nodes = new Node[models.phones().size()];
    Arrays.setAll(
        nodes, p -> Node.of(new Unit(p, models.phones().get(p).hmm(), Position.FILLER, -1, hub)));
  }

  /** Searches one more frame, and returns what it adds to the best score. */
  public float step(StateScorer scorer) {
    float entry = bestExit - PHONE_PENALTY;
    float offset = best;
    best = Node.DEAD;
    bestExit = Node.DEAD;
    for (Node node : nodes) {
      node.entryScore = entry;
      best = Math.max(best, node.advance(scorer, frame, Node.DEAD, offset));
      bestExit = Math.max(bestExit, node.exitScore);
    }
    if (++frame == totals.length) {
      totals = Arrays.copyOf(totals, 2 * frame);
    }
    totals[frame] = totals[frame - 1] + best;
    return best;
  }

  /** The log likelihood that the loop gives the frames from {@code start} up to {@code end}. */
  public double score(int start, int end) {
    return totals[end] - totals[start];
  }
}
