package org.wilco.selection;

import java.util.Arrays;
import org.wilco.model.MixtureShape;
import org.wilco.quantization.Codebook;
import org.wilco.selection.Selection.Search;

/** The codewords of one stream. Features are measured in the model's mean standard deviations. */
final class Codewords {
  private final MixtureShape shape;
  private final int first;
  private final float[] scales;
  private final Codebook leaves;

  /** Node {@code n} chooses between {@code 2n} and {@code 2n + 1}; empty for a full search. */
  private final Codebook[] tree;

  Codewords(DiagonalGaussians gaussians, int stream, int size, Search search) {
    shape = gaussians.shape;
    first = shape.firstFeature(stream);
    scales = new float[shape.width(stream)];
    float[][] means = new float[shape.codebooks() * shape.gaussians()][];
    for (int i = 0; i < means.length; i++) {
      int at = shape.meanIndex(i / shape.gaussians(), stream, i % shape.gaussians());
      means[i] = Arrays.copyOfRange(gaussians.means, at, at + scales.length);
      for (int d = 0; d < scales.length; d++) {
        scales[d] += gaussians.variances[at + d] / means.length;
      }
    }
    for (int d = 0; d < scales.length; d++) {
      scales[d] = (float) (1 / Math.sqrt(scales[d]));
    }
    Arrays.setAll(means, i -> scaled(means[i], 0));
    tree = new Codebook[search == Search.TREE && size > 1 ? size : 0];
    leaves = tree.length == 0 ? Codebook.binarySplit(means, size) : grow(means);
  }

  private Codebook grow(float[][] means) {
    float[][][] cells = new float[2 * tree.length][][];
    cells[1] = means;
    for (int node = 1; node < tree.length; node++) {
      Codebook split = Codebook.binarySplit(cells[node], 2);
      tree[node] = split;
      for (int side = 0; side < 2; side++) {
        int wanted = side;
        float[][] cell =
            Arrays.stream(cells[node])
                .filter(v -> split.nearest(v) == wanted)
                .toArray(float[][]::new);
        cells[2 * node + side] = cell.length > 0 ? cell : new float[][] {split.codeword(side)};
      }
    }
    float[][] words = new float[tree.length][];
    Arrays.setAll(words, word -> tree[(tree.length + word) / 2].codeword(word % 2));
    return Codebook.of(words);
  }

  private float[] scaled(float[] values, int from) {
    float[] vector = new float[scales.length];
    for (int d = 0; d < vector.length; d++) {
      vector[d] = values[from + d] * scales[d];
    }
    return vector;
  }

  int nearest(float[] frame) {
    float[] vector = scaled(frame, first);
    if (tree.length == 0) {
      return leaves.nearest(vector);
    }
    int node = 1;
    while (node < tree.length) {
      node = 2 * node + tree[node].nearest(vector);
    }
    return node - tree.length;
  }

  /** The distances that {@link #nearest} takes, each about as costly as a Gaussian. */
  int comparisons() {
    return tree.length == 0 ? leaves.size() : 2 * Integer.numberOfTrailingZeros(tree.length);
  }

  /** A frame whose features in this stream are the codeword. */
  float[] frame(int word) {
    float[] frame = new float[shape.width()];
    float[] codeword = leaves.codeword(word);
    for (int d = 0; d < scales.length; d++) {
      frame[first + d] = codeword[d] / scales[d];
    }
    return frame;
  }
}
