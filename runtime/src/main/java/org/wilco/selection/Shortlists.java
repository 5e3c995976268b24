package org.wilco.selection;

import java.util.Arrays;
import org.wilco.frontend.Frames;
import org.wilco.model.Densities;
import org.wilco.model.MixtureShape;
import org.wilco.model.StateScorer;
import org.wilco.selection.Selection.Scoring;

/** Mixtures that evaluate only the Gaussians listed for each frame's codewords. */
public final class Shortlists implements Densities {
  /** The log likelihood of a stream whose list is empty. */
  private static final float IMPOSSIBLE = -1000;

  private final DiagonalGaussians gaussians;
  private final MixtureShape shape;
  private final Codewords[] codewords;

  /** By stream, codeword and codebook. */
  private final int[][][][] lists;

  private final Scoring scoring;

  Shortlists(
      DiagonalGaussians gaussians, Codewords[] codewords, int[][][][] lists, Scoring scoring) {
    this.gaussians = gaussians;
    this.codewords = codewords;
    this.lists = lists;
    this.scoring = scoring;
    shape = gaussians.shape;
  }

  @Override
  public int stateCount() {
    return gaussians.model.stateCount();
  }

  @Override
  public int width() {
    return shape.width();
  }

  /** The Gaussians and codewords that scoring every state at all of these frames evaluates. */
  public long evaluations(Frames frames) {
    long count = 0;
    float[] frame = new float[width()];
    for (int t = 0; t < frames.count(); t++) {
      for (int s = 0; s < codewords.length; s++) {
        count += codewords[s].comparisons();
        for (int[] list : lists[s][codewords[s].nearest(frames.copy(t, frame))]) {
          count += list.length;
        }
      }
    }
    return count;
  }

  @Override
  public StateScorer newScorer() {
    return new Scorer();
  }

  private final class Scorer implements StateScorer {
    private final float[] vector = new float[width()];
    private final int[] words = new int[shape.streams()];

    /** For each codebook: its listed densities over each stream's best, and those best's logs. */
    private final float[] densities = new float[shape.weightIndex(shape.codebooks(), 0)];

    private final float[] best = new float[shape.codebooks()];

    /** NaN until asked for in this frame, as is {@code best}. */
    private final float[] scores = new float[stateCount()];

    private Frames features = new Frames(1, 1);
    private int frame = -1;

    @Override
    public void start(Frames features) {
      this.features = features;
      frame = -1;
    }

    @Override
    public float score(int state, int frame) {
      if (frame != this.frame) {
        this.frame = frame;
        features.copy(frame, vector);
        Arrays.setAll(words, s -> codewords[s].nearest(vector));
        Arrays.fill(best, Float.NaN);
        Arrays.fill(scores, Float.NaN);
      }
      if (Float.isNaN(scores[state])) {
        scores[state] = weigh(state, gaussians.model.codebookOf(state));
      }
      return scores[state];
    }

    private float weigh(int state, int codebook) {
      if (Float.isNaN(best[codebook])) {
        best[codebook] = 0;
        for (int s = 0; s < words.length; s++) {
          best[codebook] += evaluate(codebook, s);
        }
      }
      double product = 1;
      for (int s = 0; s < words.length; s++) {
        int[] list = lists[s][words[s]][codebook];
        int weights = shape.weightIndex(state, s);
        int at = shape.weightIndex(codebook, s);
        float mixture = list.length == 0 ? 1 : 0;
        for (int i = 0; i < list.length; i++) {
          float term = gaussians.weights[weights + list[i]] * densities[at + i];
          mixture = scoring == Scoring.SUM ? mixture + term : Math.max(mixture, term);
        }
        product *= mixture;
      }
      return best[codebook] + (float) Math.log(product);
    }

    private float evaluate(int codebook, int stream) {
      int[] list = lists[stream][words[stream]][codebook];
      int at = shape.weightIndex(codebook, stream);
      float top = list.length == 0 ? IMPOSSIBLE : Float.NEGATIVE_INFINITY;
      for (int i = 0; i < list.length; i++) {
        densities[at + i] = gaussians.model.logDensity(codebook, stream, list[i], vector);
        top = Math.max(top, densities[at + i]);
      }
      for (int i = at; i < at + list.length; i++) {
        densities[i] = (float) Math.exp(Math.max(-40, densities[i] - top));
      }
      return top;
    }
  }
}
