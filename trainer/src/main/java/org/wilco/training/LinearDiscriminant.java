package org.wilco.training;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.training.Trellis.Visit;

/** Class's LDA: from nine stacked frames to the 32 directions that best tell states apart. */
final class LinearDiscriminant {
  private static final int DIMENSIONS = 32;
  private static final String ALL = "all";

  /** This share of the mean variance is added to each, in case frames are fewer than features. */
  private static final double RIDGE = 1e-4;

  private LinearDiscriminant() {}

  /**
   * The front end that makes such features, with the model's states as the classes. It needs only
   * their means and the scatter of all frames; the states' covariances, which Class transforms,
   * come out the same and twelve times smaller when they are taken after the transform.
   */
  static FrontEnd frontEnd(AcousticModel model, Aligner aligner) {
    Corpus corpus = aligner.corpus();
    FrontEnd stacked = model.frontEnd().with("-feat", "1s_4c");
    int width = stacked.width();
    Sums total =
        aligner.pass(
            "LDA",
            model,
            (aligned, sums) ->
                count(corpus.features(aligned.utterance(), stacked), aligned.trellis(), sums));
    List<Moments> classes =
        IntStream.range(0, model.densities().stateCount())
            .mapToObj(state -> new Moments(total.row(state, Moments.length(width))))
            .toList();
    return stacked.then(transform(Scatter.in(total, ALL, width), classes, DIMENSIONS));
  }

  private static void count(Frames features, Trellis trellis, Sums sums) {
    float[] frame = new float[features.width()];
    double[] weights = new double[features.count()];
    for (Visit visit : trellis.visits()) {
      new Moments(sums.row(visit.node().tied(), Moments.length(frame.length)))
          .add(features.copy(visit.frame(), frame), 0, visit.weight());
      weights[visit.frame()] += visit.weight();
    }
    Scatter all = Scatter.in(sums, ALL, frame.length);
    for (int t = 0; t < weights.length; t++) {
      all.add(features.copy(t, frame), weights[t]);
    }
  }

  /** Its rows make the covariance within classes the identity; the most telling comes first. */
  static AffineTransform transform(Scatter all, List<Moments> classes, int dimensions) {
    RealMatrix between = between(all, classes).scalarMultiply(1 / all.count());
    RealMatrix total = all.matrix().scalarMultiply(1 / all.count());
    double ridge = RIDGE * Math.max(1, total.getTrace() / all.width());
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(all.width());
    RealMatrix within = symmetric(total.subtract(between).add(identity.scalarMultiply(ridge)));
    RealMatrix whitening = MatrixUtils.inverse(new CholeskyDecomposition(within).getL());
    RealMatrix whitened = whitening.multiply(between).multiply(whitening.transpose());
    // These are its eigenvectors. EigenDecomposition may not converge when classes are few.
    SingularValueDecomposition directions = new SingularValueDecomposition(whitened);
    return linear(
        directions.getVT().multiply(whitening).getSubMatrix(0, dimensions - 1, 0, all.width() - 1));
  }

  static AffineTransform linear(RealMatrix matrix) {
    float[][] rows = new float[matrix.getRowDimension()][matrix.getColumnDimension()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = (float) matrix.getEntry(i, j);
      }
    }
    return new AffineTransform(rows, new float[rows.length]);
  }

  private static RealMatrix between(Scatter all, List<Moments> classes) {
    Scatter means = Scatter.in(new Sums(), ALL, all.width());
    float[] mean = new float[all.width()];
    for (Moments one : classes) {
      if (one.count() > 0) {
        for (int d = 0; d < mean.length; d++) {
          mean[d] = (float) one.mean(d);
        }
        means.add(mean, one.count());
      }
    }
    return means.matrix();
  }

  private static RealMatrix symmetric(RealMatrix nearly) {
    return nearly.add(nearly.transpose()).scalarMultiply(0.5);
  }
}
