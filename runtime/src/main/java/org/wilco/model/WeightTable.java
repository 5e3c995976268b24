package org.wilco.model;

import static org.wilco.model.Kernel.BATCH;
import static org.wilco.model.Kernel.ROW;

/**
 * Mixture weights in the form that scoring reads. At one frame all states of a codebook want the
 * weights of the same few Gaussians, so those lie side by side, and a vector instruction scores a
 * batch of states. Memory is what limits that, so a weight is only the upper 16 bits of its float.
 */
final class WeightTable {
  /** With more, the product of the streams' sums could underflow. */
  private static final int MAX_STREAMS = 5;

  /**
   * For each codebook, by stream and Gaussian: {@code strides[codebook]} ints of two weights each.
   * A row's worth of padding follows, for the last batch to read.
   */
  final int[][] weights;

  final int[] strides;

  /**
   * For each state, its place among the batches' scores. A batch takes a row of ints, and gives a
   * row of scores for their lower halves and then one for their upper halves.
   */
  final int[] slots;

  /** The batches of codebook {@code c} are {@code firstBatch[c]} up to the next. */
  final int[] firstBatch;

  WeightTable(MixtureShape shape, int[] codebookOf, float[][] rows) {
    if (shape.streams() > MAX_STREAMS) {
      throw new IllegalArgumentException("mixtures are limited to " + MAX_STREAMS + " streams");
    }
    int[] sizes = new int[shape.codebooks()];
    for (int codebook : codebookOf) {
      sizes[codebook]++;
    }
    strides = new int[sizes.length];
    weights = new int[sizes.length][];
    firstBatch = new int[sizes.length + 1];
    for (int c = 0; c < sizes.length; c++) {
      strides[c] = (sizes[c] + 1) / 2;
      weights[c] = new int[shape.weightIndex(strides[c], 0) + ROW];
      firstBatch[c + 1] = firstBatch[c] + (sizes[c] + BATCH - 1) / BATCH;
    }
    slots = new int[codebookOf.length];
    int[] placed = new int[sizes.length];
    for (int state = 0; state < slots.length; state++) {
      int c = codebookOf[state];
      int column = placed[c] / 2;
      int half = placed[c]++ % 2;
      slots[state] = (firstBatch[c] + column / ROW) * BATCH + half * ROW + column % ROW;
      store(rows[state], weights[c], column, strides[c], 16 * half);
    }
  }

  private static void store(float[] row, int[] to, int column, int stride, int shift) {
    for (int g = 0; g < row.length; g++) {
      to[g * stride + column] |= ((Float.floatToRawIntBits(row[g]) + 0x8000) >>> 16) << shift;
    }
  }

  int batchCount() {
    return firstBatch[strides.length];
  }
}
