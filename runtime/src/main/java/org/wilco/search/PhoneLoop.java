package org.wilco.search;

import java.util.Arrays;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.model.internal.FreeScores;
import org.wilco.network.Position;

/**
 * A search in which any phone may follow any other. It explains all sound about equally well, so a
 * grammar's path that falls far behind it is not what was said.
 */
public final class PhoneLoop {
  private final float penalty;
  private final Node[] nodes;

  /** The best score over the first {@code t} frames. */
  private double[] totals = new double[512];

  private int frame;
  private float best;
  private float bestExit;

  public PhoneLoop(PhoneModels models) {
    penalty = (float) models.tuning().get("penalty.phone-loop");
    Junction hub = new Junction(0, new Junction.Place(0, 0, 0, -1));
    nodes = new Node[models.phones().size()];
    Arrays.setAll(
        nodes, p -> Node.of(new Unit(p, models.phones().get(p).hmm(), Position.FILLER, -1, hub)));
  }

  /** Searches one more frame, and returns what it adds to the best score. */
  public float step(StateScorer scorer) {
    float gain = scorer instanceof FreeScores own ? own.freeScore(frame) : advance(scorer);
    if (++frame == totals.length) {
      totals = Arrays.copyOf(totals, 2 * frame);
    }
    totals[frame] = totals[frame - 1] + gain;
    return gain;
  }

  private float advance(StateScorer scorer) {
    float entry = bestExit - penalty;
    float offset = best;
    best = Node.DEAD;
    bestExit = Node.DEAD;
    for (Node node : nodes) {
      node.entryScore = entry;
      best = Math.max(best, node.advance(scorer, frame, Node.DEAD, offset));
      bestExit = Math.max(bestExit, node.exitScore);
    }
    return best;
  }

  /** The log likelihood that the loop gives the frames from {@code start} up to {@code end}. */
  public double score(int start, int end) {
    return totals[end] - totals[start];
  }
}
