package org.wilco.adaptation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.util.MathArrays;
import org.wilco.internal.Lazy;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * Maximum likelihood linear regression of the means (Boucher 6.4), with a transform for each stream
 * at each node of a regression tree that has frames enough. A transform's prior is its parent's,
 * and the root's is the identity, so few frames make a small change and never a wild one.
 */
final class Mllr {
  /** No Gaussian counts as sharper than this share of the mean variance; some are degenerate. */
  private static final double LEAST_VARIANCE = 0.02;

  /** The offset's prior is this much weaker than the matrix's. */
  private static final double OFFSET_PRIOR = 0.3;

  private final Basis basis;
  private final Lazy<RegressionTree> tree;
  private final double enough;
  private final double priorFrames;

  /** A node needs {@code enough} frames, and its prior counts as {@code priorFrames}. */
  Mllr(Basis basis, double enough, double priorFrames) {
    this.basis = basis;
    this.enough = enough;
    this.priorFrames = priorFrames;
    tree = new Lazy<>(() -> new RegressionTree(basis));
  }

  /** The transformed means of {@code model}. */
  float[] means(Mixtures model, Statistics heard) {
    int[] phones = basis.phoneOfGaussian.get();
    double[] frames = new double[basis.phoneCount()];
    for (int g = 0; g < phones.length; g++) {
      float[] row = heard.gaussians[g];
      frames[phones[g]] += row == null ? 0 : row[0] / heard.shape.streams();
    }
    int[] classes = tree.get().classes(frames, enough);
    float[] means = model.means();
    float[] variances = model.variances();
    for (int stream = 0; stream < heard.shape.streams(); stream++) {
      StreamRegression regression = new StreamRegression(stream, classes, means);
      regression.gather(heard, variances);
      regression.move();
    }
    return means;
  }

  /** Regresses each mean's error on the standardized mean, so that zero is the identity. */
  private final class StreamRegression {
    private final MixtureShape shape = basis.mixtures.shape();
    private final Basis.Spread spread = basis.spread.get();
    private final int[] phones = basis.phoneOfGaussian.get();
    private final Map<Integer, double[][]> sums = new HashMap<>();
    private final Map<Integer, double[][]> transforms = new HashMap<>();
    private final int stream;
    private final int first;
    private final int width;
    private final int[] classes;
    private final float[] means;
    private final NormalEquations equations;
    private final double[] scales;
    private final double[] regressors;

    StreamRegression(int stream, int[] classes, float[] means) {
      this.stream = stream;
      this.classes = classes;
      this.means = means;
      first = shape.firstFeature(stream);
      width = shape.width(stream);
      equations = new NormalEquations(width);
      scales = new double[width];
      Arrays.setAll(scales, d -> 1 / Math.sqrt(spread.between()[first + d]));
      regressors = new double[width + 1];
      regressors[width] = 1;
    }

    void gather(Statistics heard, float[] variances) {
      double[] precisions = new double[width];
      double[] errors = new double[width];
      double[] scratch = new double[equations.rowLength()];
      forEachGaussian(
          g -> {
            float[] row = heard.gaussians[g];
            if (row != null) {
              int at = standardize(g);
              for (int d = 0; d < width; d++) {
                double least = LEAST_VARIANCE * spread.within()[first + d];
                double variance = Math.max(least, variances[at + d]);
                precisions[d] = row[0] / variance;
                errors[d] = (row[1 + d] - row[0] * means[at + d]) / variance;
              }
              equations.add(regressors, precisions, errors, scratch, sums(classes[phones[g]]));
            }
          });
      for (int node = tree.get().size() - 1; node > 0; node--) {
        if (sums.containsKey(node)) {
          addTo(sums(tree.get().parent(node)), sums(node));
        }
      }
    }

    private void addTo(double[][] total, double[][] part) {
      Arrays.setAll(total, i -> MathArrays.ebeAdd(total[i], part[i]));
    }

    private double[][] sums(int node) {
      return sums.computeIfAbsent(node, unused -> equations.newSums());
    }

    void move() {
      forEachGaussian(
          g -> {
            double[][] transform = transform(classes[phones[g]]);
            int at = standardize(g);
            for (int d = 0; d < width; d++) {
              double shift = 0;
              for (int j = 0; j <= width; j++) {
                shift += transform[d][j] * regressors[j];
              }
              means[at + d] += (float) shift;
            }
          });
    }

    private double[][] transform(int node) {
      double[][] transform = node < 0 ? new double[width][width + 1] : transforms.get(node);
      if (transform == null) {
        double[][] prior = transform(tree.get().parent(node));
        transform = new double[width][];
        Arrays.setAll(transform, d -> solve(d, sums(node)[d], prior[d]));
        transforms.put(node, transform);
      }
      return transform;
    }

    private double[] solve(int feature, double[] row, double[] prior) {
      double[] ridge = new double[width + 1];
      Arrays.fill(ridge, priorFrames / spread.within()[first + feature]);
      ridge[width] *= OFFSET_PRIOR;
      double[] right = equations.rightSide(row);
      Arrays.setAll(right, j -> right[j] + ridge[j] * prior[j]);
      return equations.solver(row, ridge).solve(new ArrayRealVector(right, false)).toArray();
    }

    /** Sets the regressors, and returns where the Gaussian's means begin. */
    private int standardize(int gaussian) {
      int at = Statistics.firstMean(shape, gaussian);
      for (int d = 0; d < width; d++) {
        regressors[d] = (means[at + d] - spread.centre()[first + d]) * scales[d];
      }
      return at;
    }

    private void forEachGaussian(IntConsumer action) {
      for (int codebook = 0; codebook < shape.codebooks(); codebook++) {
        for (int k = 0; k < shape.gaussians(); k++) {
          action.accept(shape.weightIndex(codebook, stream) + k);
        }
      }
    }
  }
}
