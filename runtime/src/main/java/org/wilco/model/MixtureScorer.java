package org.wilco.model;

import static org.wilco.model.Kernel.ROW;

import java.util.Arrays;
import org.wilco.frontend.Frames;

/**
 * Scores mixtures in full, a block of frames at a time. A codebook or a state is evaluated when it
 * is first asked for in a block, so those that the search does not reach cost nothing.
 */
final class MixtureScorer implements StateScorer {
  private final MixtureShape shape;
  private final Gaussians gaussians;
  private final int[] codebookOf;
  private final float[][] weights;
  private final Kernel kernel;

  /** For each stream, a row for each feature. */
  private final float[][] block;

  /**
   * For each codebook and stream, the rows that {@link Kernel#exponentiate} leaves. Where states
   * share no codebooks, it holds one at a time.
   */
  private final float[] densities;

  private final boolean tied;

  /** A row for each state. */
  private final float[] scores;

  /** The block for which each codebook and state was last evaluated. */
  private final int[] codebookStamp;

  private final int[] stateStamp;
  private int stamp;

  private Frames features = new Frames(1, 1);
  private int firstFrame;
  private int endFrame;

  MixtureScorer(
      MixtureShape shape, Gaussians gaussians, int[] codebookOf, float[][] weights, Kernel kernel) {
    this.shape = shape;
    this.gaussians = gaussians;
    this.codebookOf = codebookOf;
    this.weights = weights;
    this.kernel = kernel;
    block = new float[shape.streams()][];
    Arrays.setAll(block, s -> new float[shape.width(s) * ROW]);
    tied = shape.codebooks() < codebookOf.length;
    densities = new float[densityIndex(tied ? shape.codebooks() : 1, 0)];
    scores = new float[codebookOf.length * ROW];
    codebookStamp = new int[shape.codebooks()];
    stateStamp = new int[codebookOf.length];
  }

  @Override
  public void start(Frames features) {
    this.features = features;
    endFrame = 0;
  }

  @Override
  public float score(int state, int frame) {
    if (frame < firstFrame || frame >= endFrame) {
      beginBlock(frame);
    }
    if (stateStamp[state] != stamp) {
      evaluateState(state);
    }
    return scores[state * ROW + frame - firstFrame];
  }

  private void beginBlock(int frame) {
    stamp++;
    firstFrame = frame;
    endFrame = Math.min(frame + ROW, features.count());
    for (int s = 0; s < block.length; s++) {
      for (int lane = 0; lane < ROW; lane++) {
        int source = Math.min(frame + lane, endFrame - 1);
        for (int d = 0; d < shape.width(s); d++) {
          block[s][d * ROW + lane] = features.get(source, shape.firstFeature(s) + d);
        }
      }
    }
  }

  private void evaluateState(int state) {
    int codebook = codebookOf[state];
    int place = tied ? codebook : 0;
    if (!tied || codebookStamp[codebook] != stamp) {
      evaluateCodebook(codebook, place);
    }
    stateStamp[state] = stamp;
    Arrays.fill(scores, state * ROW, (state + 1) * ROW, 0);
    for (int s = 0; s < block.length; s++) {
      int first = shape.weightIndex(0, s);
      int at = densityIndex(place, s);
      kernel.addMixture(
          weights[state], first, densities, at, shape.gaussians(), scores, state * ROW);
    }
  }

  private void evaluateCodebook(int codebook, int place) {
    codebookStamp[codebook] = stamp;
    int count = shape.gaussians();
    for (int s = 0; s < block.length; s++) {
      int first = shape.weightIndex(codebook, s);
      int firstMean = shape.meanIndex(codebook, s, 0);
      int at = densityIndex(place, s);
      kernel.logDensities(
          gaussians, first, firstMean, count, block[s], shape.width(s), densities, at);
      kernel.exponentiate(densities, at, count);
    }
  }

  private int densityIndex(int place, int stream) {
    return (place * shape.streams() + stream) * (shape.gaussians() + 1) * ROW;
  }
}
