package org.wilco.search.internal;

import java.util.Arrays;
import java.util.List;
import org.wilco.model.Hmm;
import org.wilco.model.StateScorer;
import org.wilco.model.Topology;

/** The best path through given phones, in their order, over one stretch of frames. */
public final class PhoneChain {
  private static final float DEAD = Float.NEGATIVE_INFINITY;

  /**
   * A phone, which may take the frames from {@code from} up to {@code to}.
   *
   * @param optional whether it may take none
   */
  public record Link(Hmm hmm, int from, int to, boolean optional) {}

  private final List<Link> links;

  /** For each link: the best path into each of its states, and the best that has left it. */
  private final float[][] inside;

  private final float[] left;

  /** The scores of one link's states at the frame before. */
  private final float[] before;

  /** The stretch begins where the first link may, and ends where the last may. */
  public PhoneChain(List<Link> links) {
    this.links = List.copyOf(links);
    inside = new float[links.size()][];
    left = new float[links.size()];
    for (int i = 0; i < inside.length; i++) {
      inside[i] = new float[links.get(i).hmm.size()];
      Arrays.fill(inside[i], DEAD);
      left[i] = DEAD;
    }
    before = new float[links.stream().mapToInt(link -> link.hmm.size()).max().orElse(0)];
  }

  /** Takes the frames in order, and passes over those outside its stretch. */
  public void step(StateScorer scorer, int frame) {
    if (frame < links.get(0).from || frame >= links.get(links.size() - 1).to) {
      return;
    }
    float arriving = frame == links.get(0).from ? 0 : DEAD;
    for (int i = 0; i < inside.length; i++) {
      Link link = links.get(i);
      float leftBefore = left[i];
      boolean within = frame >= link.from && frame < link.to;
      left[i] = within ? advance(link.hmm, inside[i], arriving, scorer, frame) : DEAD;
      arriving = link.optional ? Math.max(arriving, leftBefore) : leftBefore;
    }
  }

  private float advance(Hmm hmm, float[] scores, float arriving, StateScorer scorer, int frame) {
    Topology moves = hmm.topology();
    System.arraycopy(scores, 0, before, 0, scores.length);
    float leaving = DEAD;
    for (int to = 0; to < scores.length; to++) {
      float best = arriving + moves.entry(to);
      for (int from = 0; from < scores.length; from++) {
        best = Math.max(best, before[from] + moves.move(from, to));
      }
      scores[to] = best > DEAD ? best + scorer.score(hmm.state(to), frame) : DEAD;
      leaving = Math.max(leaving, scores[to] + moves.exit(to));
    }
    return leaving;
  }

  /** The log likelihood of the whole stretch; minus infinity if the phones do not fit into it. */
  public float score() {
    float best = DEAD;
    for (int i = 0; i < left.length; i++) {
      best = links.get(i).optional ? Math.max(best, left[i]) : left[i];
    }
    return best;
  }
}
