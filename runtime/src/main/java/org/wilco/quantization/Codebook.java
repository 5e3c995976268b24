package org.wilco.quantization;

import java.util.Arrays;
import java.util.Random;

/**
 * Codewords that stand for the vectors nearest them, by Euclidean distance. Immutable. For a
 * Mahalanobis distance, scale the vectors first.
 */
public final class Codebook {
  private static final int K_MEANS_ITERATIONS = 30;
  private static final int ITERATIONS_PER_SPLIT = 10;

  /** Refining stops when an iteration takes less than this share off the distortion. */
  private static final double SETTLED = 1e-3;

  /** {@code columns[dimension][codeword]}, so that the JIT vectorizes across codewords. */
  private final float[][] columns;

  private Codebook(float[][] columns) {
    this.columns = columns;
  }

  public static Codebook of(float[][] codewords) {
    if (codewords.length == 0 || codewords[0].length == 0) {
      throw new IllegalArgumentException("a codebook needs codewords");
    }
    float[][] columns = new float[codewords[0].length][codewords.length];
    for (int k = 0; k < codewords.length; k++) {
      for (int d = 0; d < columns.length; d++) {
        columns[d][k] = codewords[k][d];
      }
    }
    return new Codebook(columns);
  }

  /** K-means, from seeded draws among the vectors that favour those far from earlier draws. */
  public static Codebook kMeans(float[][] vectors, int size) {
    requireWork(vectors, size);
    Random random = new Random(0);
    Codebook all = of(vectors);
    float[] gaps = new float[vectors.length];
    float[] distances = new float[vectors.length];
    Arrays.fill(gaps, Float.MAX_VALUE);
    float[][] seeds = new float[size][];
    for (int k = 0; k < size; k++) {
      seeds[k] = vectors[draw(gaps, random)];
      all.nearest(seeds[k], distances);
      for (int i = 0; i < gaps.length; i++) {
        gaps[i] = Math.min(gaps[i], distances[i]);
      }
    }
    return of(seeds).refined(vectors, K_MEANS_ITERATIONS);
  }

  /**
   * Linde, Buzo and Gray's algorithm: from one codeword, split every cell and refine, until there
   * are {@code size}. If that is no power of two, the last round splits the worst cells.
   */
  public static Codebook binarySplit(float[][] vectors, int size) {
    requireWork(vectors, size);
    Codebook codebook = of(new float[][] {vectors[0]}).refined(vectors, 1);
    while (codebook.size() < size) {
      float[][] split = new Cells(codebook, vectors).split(Math.min(size, 2 * codebook.size()));
      codebook = of(split).refined(vectors, ITERATIONS_PER_SPLIT);
    }
    return codebook;
  }

  private static void requireWork(float[][] vectors, int size) {
    if (vectors.length == 0 || size < 1) {
      throw new IllegalArgumentException("a codebook needs vectors and a positive size");
    }
  }

  private static int draw(float[] weights, Random random) {
    double total = 0;
    for (float weight : weights) {
      total += weight;
    }
    double left = random.nextDouble() * total;
    int drawn = 0;
    while (drawn < weights.length - 1 && left >= weights[drawn]) {
      left -= weights[drawn++];
    }
    return drawn;
  }

  /** Moves each codeword to the centroid of its cell, up to {@code iterations} times. */
  public Codebook refined(float[][] vectors, int iterations) {
    Codebook codebook = this;
    double before = Double.POSITIVE_INFINITY;
    for (int i = 0; i < iterations; i++) {
      Cells cells = new Cells(codebook, vectors);
      codebook = of(cells.centroids());
      if (cells.distortion() >= before * (1 - SETTLED)) {
        break;
      }
      before = cells.distortion();
    }
    return codebook;
  }

  public int size() {
    return columns[0].length;
  }

  public int width() {
    return columns.length;
  }

  public float[] codeword(int index) {
    float[] codeword = new float[width()];
    for (int d = 0; d < codeword.length; d++) {
      codeword[d] = columns[d][index];
    }
    return codeword;
  }

  /** The index of the nearest codeword; of equals, the first. */
  public int nearest(float[] vector) {
    return nearest(vector, new float[size()]);
  }

  /** As {@link #nearest(float[])}; {@code distances} receives each codeword's squared distance. */
  public int nearest(float[] vector, float[] distances) {
    Arrays.fill(distances, 0, size(), 0);
    for (int d = 0; d < columns.length; d++) {
      addSquares(columns[d], vector[d], distances);
    }
    int nearest = 0;
    float least = distances[0];
    for (int k = 1; k < columns[0].length; k++) {
      if (distances[k] < least) {
        least = distances[k];
        nearest = k;
      }
    }
    return nearest;
  }

  private static void addSquares(float[] column, float value, float[] distances) {
    for (int k = 0; k < column.length; k++) {
      float difference = column[k] - value;
      distances[k] += difference * difference;
    }
  }
}
