package org.wilco.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.GaussianCodebook;
import org.wilco.model.Quantizer;
import org.wilco.quantization.Codebook;
import org.wilco.training.Recipe.Clustering;
import org.wilco.training.Recipe.Step;
import org.wilco.training.internal.OrderedWorkers;

/** Makes the codebooks of discrete and semi-continuous models. */
record Codebooks(Recipe recipe) {
  /** Clustering looks at no more frames than this, taken evenly from the corpus. */
  private static final int SAMPLE = 50_000;

  private static final int MOST_CODEWORDS = 256;
  private static final int FRAMES_PER_CODEWORD = 100;

  /** The energy's codebook is this many times smaller than the others. */
  private static final int ENERGY_SHARE = 4;

  private static final int GAUSSIAN_ITERATIONS = 4;
  private static final int SOFT_CODEWORDS = 16;

  /** For each feature, the covariance of all cells together counts as this many frames in each. */
  private static final double POOLED_FRAMES = 1.5;

  /** Class's four streams: energy, cepstra, deltas and double deltas. */
  List<Quantizer> forStreams(Corpus corpus, FrontEnd frontEnd, OrderedWorkers workers) {
    float[][] sample = sample(corpus, frontEnd);
    int third = frontEnd.width() / 3;
    int[] edges = {0, 1, third, 2 * third, 3 * third};
    int fitting = Math.min(MOST_CODEWORDS, sample.length / FRAMES_PER_CODEWORD);
    int size = recipe.codewords() > 0 ? recipe.codewords() : Math.max(ENERGY_SHARE, fitting);
    List<Quantizer> streams = new ArrayList<>();
    workers.run(
        edges.length - 1,
        s ->
            quantizer(
                Arrays.stream(sample)
                    .map(frame -> Arrays.copyOfRange(frame, edges[s], edges[s + 1]))
                    .toArray(float[][]::new),
                s == 0 ? Math.max(2, size / ENERGY_SHARE) : size),
        streams::add);
    return streams;
  }

  private static float[][] sample(Corpus corpus, FrontEnd frontEnd) {
    long stride = (corpus.frames() + SAMPLE - 1) / SAMPLE;
    List<float[]> sample = new ArrayList<>();
    long next = 0;
    for (int utterance : corpus.utterances().toArray()) {
      Frames features = corpus.features(utterance, frontEnd);
      for (; next < features.count(); next += stride) {
        sample.add(features.copy((int) next, new float[features.width()]));
      }
      next -= features.count();
    }
    return sample.toArray(float[][]::new);
  }

  Quantizer quantizer(float[][] vectors, int size) {
    Quantizer quantizer =
        new Quantizer.Nearest(
            recipe.clustering() == Clustering.K_MEANS
                ? Codebook.kMeans(vectors, size)
                : Codebook.binarySplit(vectors, size));
    if (recipe.kind() == Recipe.Kind.SEMI_CONTINUOUS) {
      int refinements = recipe.has(Step.TWO_STAGE_CODEBOOKS) ? GAUSSIAN_ITERATIONS : 0;
      for (int i = 0; i <= refinements; i++) {
        quantizer = gaussians(cells(quantizer, vectors));
      }
    }
    return quantizer;
  }

  private static List<Scatter> cells(Quantizer quantizer, float[][] vectors) {
    Sums sums = new Sums();
    List<Scatter> cells =
        IntStream.range(0, quantizer.size())
            .mapToObj(cell -> Scatter.in(sums, cell, quantizer.width()))
            .toList();
    float[] scratch = new float[quantizer.size()];
    float[] symbols = new float[2 * quantizer.kept()];
    for (float[] vector : vectors) {
      quantizer.quantize(vector, scratch, symbols, 0);
      cells.get((int) symbols[0]).add(vector, 1);
    }
    return cells;
  }

  /** A Gaussian for each cell that is not empty. */
  GaussianCodebook gaussians(List<Scatter> all) {
    List<Scatter> cells = all.stream().filter(cell -> cell.count() > 0).toList();
    int width = cells.get(0).width();
    List<RealMatrix> covariances = Scatter.covariances(cells, POOLED_FRAMES * width);
    float[][] gaussians = new float[cells.size()][];
    Arrays.setAll(gaussians, k -> gaussian(cells.get(k), covariances.get(k)));
    int kept = recipe.has(Step.SOFT_QUANTIZATION) ? SOFT_CODEWORDS : 1;
    return new GaussianCodebook(gaussians, width, Math.min(kept, gaussians.length));
  }

  private float[] gaussian(Scatter cell, RealMatrix covariance) {
    int width = cell.width();
    float[] gaussian = new float[(1 + width) * width];
    for (int i = 0; i < width; i++) {
      gaussian[i] = (float) cell.mean(i);
      for (int j = 0; j < width; j++) {
        if (i == j || recipe.has(Step.FULL_COVARIANCES)) {
          gaussian[(1 + i) * width + j] = (float) covariance.getEntry(i, j);
        }
      }
    }
    return gaussian;
  }
}
