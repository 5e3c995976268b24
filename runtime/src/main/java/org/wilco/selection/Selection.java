package org.wilco.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wilco.frontend.Frames;
import org.wilco.io.InputException;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * How often each Gaussian was of use to the frames of each codeword (Boucher, chapter 5). Each
 * stream has its own codewords, made from the model's means by binary split.
 *
 * <p>{@link #countWinners} counts as Boucher did, from decoding. The {@code count} methods need no
 * decoder, and so guess at what it would use: every Gaussian near the best of a likely codebook.
 */
public final class Selection {
  /** How a frame's codeword is found. */
  public enum Search {
    /** Among all codewords. */
    FULL,
    /** By one comparison at each level of the splits. */
    TREE
  }

  /** How the Gaussians on a shortlist make a state's score. */
  public enum Scoring {
    SUM,
    /** The best weighted Gaussian stands for the mixture, as Roger's {@code QuickStep} has it. */
    BEST
  }

  /** An utterance's features, and the tied state that decoding chose for each frame. */
  public record Decoded(Frames features, int[] states) {
    public Decoded {
      if (states.length != features.count()) {
        throw new IllegalArgumentException("each frame needs one state");
      }
    }
  }

  public static final int MAX_CODEWORDS = 1024;

  private static final int MAX_COUNTS = 20_000_000;

  /** A codebook this far behind a frame's best, in log density, is out of the running. */
  private static final float RIVAL_BEAM = 12;

  /** A Gaussian this close to the best of its codebook is of use. */
  private static final float USE_BEAM = 1.5f;

  private final DiagonalGaussians gaussians;
  private final MixtureShape shape;
  private final Codewords[] codewords;

  /** By stream, codeword, codebook and Gaussian. */
  private final int[][][][] uses;

  private Selection(Mixtures model, int size, Search search) {
    if (size < 1 || size > MAX_CODEWORDS || Integer.bitCount(size) != 1) {
      throw new IllegalArgumentException("codewords are a power of two up to " + MAX_CODEWORDS);
    }
    shape = model.shape();
    if ((long) size * shape.weightIndex(shape.codebooks(), 0) > MAX_COUNTS) {
      throw new InputException(
          "%d codewords for this model are over the limit of %d counts; use fewer"
              .formatted(size, MAX_COUNTS));
    }
    gaussians = new DiagonalGaussians(model);
    codewords = new Codewords[shape.streams()];
    for (int s = 0; s < codewords.length; s++) {
      codewords[s] = new Codewords(gaussians, s, size, search);
    }
    uses = new int[shape.streams()][size][shape.codebooks()][shape.gaussians()];
  }

  /** Counts uses on the features of some speech. */
  public static Selection count(Mixtures model, int codewords, Search search, List<Frames> speech) {
    Selection selection = new Selection(model, codewords, search);
    for (Frames frames : speech) {
      selection.count(frames);
    }
    return selection;
  }

  /** Counts uses on frames drawn from the model itself, so it needs no recordings. */
  public static Selection count(Mixtures model, int codewords, Search search) {
    Selection selection = new Selection(model, codewords, search);
    selection.count(selection.gaussians.draw(Math.max(8000, 100 * codewords)));
    return selection;
  }

  /** Counts, for each frame and stream, only the winning state's best weighted Gaussian. */
  public static Selection countWinners(
      Mixtures model, int codewords, Search search, List<Decoded> speech) {
    Selection selection = new Selection(model, codewords, search);
    speech.forEach(selection::countWinners);
    return selection;
  }

  /** A floor that keeps every state possible at little cost: 3/16 of a codebook. */
  public static int usualFloor(Mixtures model) {
    return Math.max(1, 3 * model.shape().gaussians() / 16);
  }

  private void count(Frames frames) {
    float[] frame = new float[frames.width()];
    float[][][] densities = new float[shape.codebooks()][shape.streams()][shape.gaussians()];
    float[][] best = new float[shape.codebooks()][shape.streams()];
    float[] totals = new float[shape.codebooks()];
    for (int t = 0; t < frames.count(); t++) {
      frames.copy(t, frame);
      float top = Float.NEGATIVE_INFINITY;
      for (int c = 0; c < totals.length; c++) {
        totals[c] = 0;
        for (int s = 0; s < shape.streams(); s++) {
          best[c][s] = gaussians.logDensities(c, s, frame, densities[c][s]);
          totals[c] += best[c][s];
        }
        top = Math.max(top, totals[c]);
      }
      for (int s = 0; s < shape.streams(); s++) {
        int[][] counts = uses[s][codewords[s].nearest(frame)];
        for (int c = 0; c < totals.length; c++) {
          for (int g = 0; totals[c] > top - RIVAL_BEAM && g < shape.gaussians(); g++) {
            counts[c][g] += densities[c][s][g] > best[c][s] - USE_BEAM ? 1 : 0;
          }
        }
      }
    }
  }

  private void countWinners(Decoded decoded) {
    float[] frame = new float[shape.width()];
    for (int t = 0; t < decoded.states.length; t++) {
      decoded.features.copy(t, frame);
      int state = decoded.states[t];
      int codebook = gaussians.model.codebookOf(state);
      for (int s = 0; s < shape.streams(); s++) {
        uses[s][codewords[s].nearest(frame)][codebook][winner(state, s, frame)]++;
      }
    }
  }

  private int winner(int state, int stream, float[] frame) {
    float[] terms = new float[shape.gaussians()];
    gaussians.logDensities(gaussians.model.codebookOf(state), stream, frame, terms);
    int best = 0;
    for (int g = 0; g < terms.length; g++) {
      terms[g] += (float) Math.log(gaussians.weights[shape.weightIndex(state, stream) + g]);
      best = terms[g] > terms[best] ? g : best;
    }
    return best;
  }

  /**
   * The model's densities, scored from shortlists.
   *
   * @param cutoff a Gaussian is listed if it was of use more often than this
   * @param floor this many of each codebook's Gaussians, those nearest the codeword, are always
   *     listed; with none, an empty list makes its states impossible
   */
  public Shortlists shortlists(int cutoff, int floor, Scoring scoring) {
    int[][][][] lists = new int[shape.streams()][][][];
    for (int s = 0; s < lists.length; s++) {
      lists[s] = new int[uses[s].length][shape.codebooks()][];
      for (int word = 0; word < uses[s].length; word++) {
        for (int c = 0; c < shape.codebooks(); c++) {
          lists[s][word][c] = shortlist(s, word, c, cutoff, floor);
        }
      }
    }
    return new Shortlists(gaussians, codewords, lists, scoring);
  }

  private int[] shortlist(int stream, int word, int codebook, int cutoff, int floor) {
    float[] atCodeword = new float[shape.gaussians()];
    gaussians.logDensities(codebook, stream, codewords[stream].frame(word), atCodeword);
    float[] sorted = atCodeword.clone();
    Arrays.sort(sorted);
    float least = floor == 0 ? Float.POSITIVE_INFINITY : sorted[Math.max(0, sorted.length - floor)];
    int[] counts = uses[stream][word][codebook];
    return IntStream.range(0, counts.length)
        .filter(g -> counts[g] > cutoff || atCodeword[g] >= least)
        .toArray();
  }
}
