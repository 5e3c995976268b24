package org.wilco.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wilco.quantization.Codebook;

/**
 * Shared codebooks as mixtures with one codebook. A Gaussian codeword is seen through its diagonal,
 * and keeps its correlations on the way back. A stream with fewer codewords is padded with
 * Gaussians that have no weight.
 */
final class CodebookView implements MixtureView {
  private final SharedCodebooks original;
  private final MixtureShape shape;
  private final Mixtures mixtures;

  CodebookView(SharedCodebooks original) {
    this.original = original;
    List<Quantizer> streams = original.streams();
    int most = streams.stream().mapToInt(Quantizer::size).max().orElseThrow();
    shape = new MixtureShape(1, most, streams.stream().mapToInt(Quantizer::width).toArray());
    float[] means = new float[shape.meanCount()];
    float[] variances = new float[means.length];
    for (int s = 0; s < streams.size(); s++) {
      for (int k = 0; k < most; k++) {
        describe(
            streams.get(s), k % streams.get(s).size(), means, variances, shape.meanIndex(0, s, k));
      }
    }
    float[] packed = original.weights();
    float[] padded = new float[shape.weightIndex(original.stateCount(), 0)];
    forEachRun(
        (packedAt, paddedAt, size) -> System.arraycopy(packed, packedAt, padded, paddedAt, size));
    mixtures = Mixtures.of(shape, means, variances, new int[original.stateCount()], padded);
  }

  private static void describe(Quantizer stream, int k, float[] means, float[] variances, int at) {
    int width = stream.width();
    if (stream instanceof GaussianCodebook gaussians) {
      for (int d = 0; d < width; d++) {
        means[at + d] = gaussians.gaussian(k)[d];
        variances[at + d] = gaussians.gaussian(k)[(1 + d) * width + d];
      }
    } else if (stream instanceof Quantizer.Nearest nearest) {
      System.arraycopy(nearest.codebook().codeword(k), 0, means, at, width);
      Arrays.fill(variances, at, at + width, gap(nearest.codebook(), k) / width);
    }
  }

  /** The squared distance to the nearest other codeword, which is about the size of a cell. */
  private static float gap(Codebook codebook, int k) {
    float[] own = codebook.codeword(k);
    float least = codebook.size() == 1 ? 1 : Float.MAX_VALUE;
    for (int other = 0; other < codebook.size(); other++) {
      float[] codeword = codebook.codeword(other);
      float distance = 0;
      for (int d = 0; d < own.length; d++) {
        distance += (own[d] - codeword[d]) * (own[d] - codeword[d]);
      }
      least = other == k ? least : Math.min(least, distance);
    }
    return least;
  }

  private interface Run {
    void copy(int packedAt, int paddedAt, int size);
  }

  /** Visits the weights of each state and stream. */
  private void forEachRun(Run run) {
    for (int state = 0, at = 0; state < original.stateCount(); state++) {
      for (int s = 0; s < shape.streams(); s++) {
        int size = original.streams().get(s).size();
        run.copy(at, shape.weightIndex(state, s), size);
        at += size;
      }
    }
  }

  @Override
  public Mixtures mixtures() {
    return mixtures;
  }

  @Override
  public Densities restore(Mixtures adapted) {
    if (adapted.equals(mixtures)) {
      return original;
    }
    float[] padded = adapted.weights();
    float[] packed = original.weights();
    forEachRun(
        (packedAt, paddedAt, size) -> System.arraycopy(padded, paddedAt, packed, packedAt, size));
    return new SharedCodebooks(
        IntStream.range(0, shape.streams()).mapToObj(s -> restore(s, adapted)).toList(), packed);
  }

  private Quantizer restore(int stream, Mixtures adapted) {
    Quantizer before = original.streams().get(stream);
    int width = before.width();
    float[] means = adapted.means();
    float[] variances = adapted.variances();
    float[][] rows = new float[before.size()][];
    for (int k = 0; k < rows.length; k++) {
      int at = shape.meanIndex(0, stream, k);
      rows[k] =
          before instanceof GaussianCodebook gaussians
              ? rescaled(gaussians.gaussian(k), Arrays.copyOfRange(variances, at, at + width))
              : new float[width];
      System.arraycopy(means, at, rows[k], 0, width);
    }
    return before instanceof GaussianCodebook
        ? new GaussianCodebook(rows, width, before.kept())
        : new Quantizer.Nearest(Codebook.of(rows));
  }

  private static float[] rescaled(float[] gaussian, float[] variances) {
    int width = variances.length;
    double[] scales = new double[width];
    Arrays.setAll(scales, d -> Math.sqrt(variances[d] / gaussian[(1 + d) * width + d]));
    float[] changed = gaussian.clone();
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < width; j++) {
        changed[(1 + i) * width + j] *= (float) (scales[i] * scales[j]);
      }
    }
    return changed;
  }
}
