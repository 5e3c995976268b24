package org.wilco.training;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;

/**
 * Gales's semi-tied covariances (MLLT): one transform of the features, chosen so that diagonal
 * Gaussians lose as little as possible against full ones.
 */
final class SemiTied {
  private static final int ITERATIONS = 10;

  /** The covariance of all states together counts as this many frames in each. */
  private static final double POOLED_FRAMES = 30;

  private SemiTied() {}

  /**
   * A model with one Gaussian a state, from each state's frames as {@code frontEnd} makes them;
   * without {@code turned}, in those features as they are.
   */
  static AcousticModel model(
      FrontEnd frontEnd, PhoneModels phones, List<Scatter> states, boolean turned) {
    List<RealMatrix> covariances = Scatter.covariances(states, POOLED_FRAMES);
    int width = frontEnd.width();
    double[] counts = states.stream().mapToDouble(Scatter::count).toArray();
    RealMatrix turn =
        turned ? transform(covariances, counts) : MatrixUtils.createRealIdentityMatrix(width);
    float[] means = new float[states.size() * width];
    float[] variances = new float[means.length];
    for (int i = 0; i < means.length; i++) {
      double[] row = turn.getRow(i % width);
      Scatter state = states.get(i / width);
      means[i] = (float) IntStream.range(0, width).mapToDouble(j -> row[j] * state.mean(j)).sum();
      variances[i] = (float) variance(covariances.get(i / width), row);
    }
    int[] codebookOf = IntStream.range(0, states.size()).toArray();
    MixtureShape shape = new MixtureShape(states.size(), 1, width);
    return new AcousticModel(
        frontEnd.then(LinearDiscriminant.linear(turn)),
        phones,
        Mixtures.of(shape, means, variances, codebookOf, new float[states.size()]));
  }

  /** Improves one row at a time: each has a closed form while the others stand. */
  static RealMatrix transform(List<RealMatrix> covariances, double[] counts) {
    int width = covariances.get(0).getRowDimension();
    double frames = Arrays.stream(counts).sum();
    List<double[][]> entries = covariances.stream().map(RealMatrix::getData).toList();
    RealMatrix turn = MatrixUtils.createRealIdentityMatrix(width);
    for (int n = 0; n < ITERATIONS * width; n++) {
      int i = n % width;
      double[][] weighted = new double[width][width];
      for (int s = 0; s < counts.length; s++) {
        addTimes(
            counts[s] / variance(covariances.get(s), turn.getRow(i)), entries.get(s), weighted);
      }
      RealVector unit = new ArrayRealVector(width);
      unit.setEntry(i, 1);
      RealVector cofactors = solve(turn, unit);
      RealVector row = solve(MatrixUtils.createRealMatrix(weighted), cofactors);
      turn.setRowVector(i, row.mapMultiply(Math.sqrt(frames / row.dotProduct(cofactors))));
    }
    return turn;
  }

  private static void addTimes(double factor, double[][] matrix, double[][] sum) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        sum[i][j] += factor * matrix[i][j];
      }
    }
  }

  private static RealVector solve(RealMatrix matrix, RealVector right) {
    return new LUDecomposition(matrix, 0).getSolver().solve(right);
  }

  private static double variance(RealMatrix covariance, double[] direction) {
    return new ArrayRealVector(covariance.operate(direction), false)
        .dotProduct(new ArrayRealVector(direction, false));
  }
}
