package org.wilco.quantization;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** What falls to each codeword when vectors go to their nearest. */
final class Cells {
  /** A split moves each half this share of the way to the cell's farthest vector, or from it. */
  private static final float NUDGE = 0.05f;

  private final Codebook codebook;
  private final int[] counts;
  private final double[][] sums;
  private final double[] distortions;
  private final float[][] farthest;

  Cells(Codebook codebook, float[][] vectors) {
    this.codebook = codebook;
    int size = codebook.size();
    counts = new int[size];
    sums = new double[size][codebook.width()];
    distortions = new double[size];
    farthest = new float[size][];
    Arrays.setAll(farthest, codebook::codeword);
    float[] reach = new float[size];
    float[] distances = new float[size];
    for (float[] vector : vectors) {
      int cell = codebook.nearest(vector, distances);
      counts[cell]++;
      distortions[cell] += distances[cell];
      for (int d = 0; d < vector.length; d++) {
        sums[cell][d] += vector[d];
      }
      if (distances[cell] > reach[cell]) {
        reach[cell] = distances[cell];
        farthest[cell] = vector;
      }
    }
  }

  double distortion() {
    return Arrays.stream(distortions).sum();
  }

  /** The codeword of an empty cell goes to the edge of one of the worst cells. */
  float[][] centroids() {
    int[] worst = worstFirst();
    float[][] centroids = new float[counts.length][codebook.width()];
    for (int k = 0, moved = 0; k < centroids.length; k++) {
      if (counts[k] == 0) {
        centroids[k] = farthest[worst[moved++]];
        continue;
      }
      for (int d = 0; d < centroids[k].length; d++) {
        centroids[k][d] = (float) (sums[k][d] / counts[k]);
      }
    }
    return centroids;
  }

  /** The codewords, with those of the worst cells split in two to make {@code size}. */
  float[][] split(int size) {
    int[] worst = worstFirst();
    float[][] codewords = new float[size][];
    Arrays.setAll(
        codewords, k -> codebook.codeword(k < counts.length ? k : worst[k - counts.length]));
    for (int twin = counts.length; twin < size; twin++) {
      int cell = worst[twin - counts.length];
      for (int d = 0; d < codebook.width(); d++) {
        float nudge = NUDGE * (farthest[cell][d] - codewords[cell][d]);
        codewords[cell][d] -= nudge;
        codewords[twin][d] += nudge;
      }
    }
    return codewords;
  }

  private int[] worstFirst() {
    return IntStream.range(0, counts.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -distortions[k]))
        .mapToInt(k -> k)
        .toArray();
  }
}
