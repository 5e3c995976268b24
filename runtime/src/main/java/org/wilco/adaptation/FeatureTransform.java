package org.wilco.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;

/**
 * An affine transform of each stream's features towards the means of the Gaussians that they are
 * aligned with. The tally holds the count of frames, then each feature's {@link NormalEquations}.
 */
final class FeatureTransform implements Learner {
  enum Criterion {
    /** Class's supervised mapping onto reference vectors. It learns from known text only. */
    LEAST_SQUARES,
    /** fMLLR, where the Jacobian keeps the features from shrinking onto the means. */
    LIKELIHOOD
  }

  /** The identity counts as this many frames. */
  static final double PRIOR_FRAMES = 100;

  private static final int SWEEPS = 10;

  private final Basis basis;
  private final MixtureShape shape;
  private final Criterion criterion;
  private final float[] means;
  private final float[] variances;

  /** Where each stream's sums begin in the tally, and where the last one's end. */
  private final int[] firstSum;

  FeatureTransform(Basis basis, Criterion criterion) {
    this.basis = basis;
    this.criterion = criterion;
    shape = basis.mixtures.shape();
    means = basis.mixtures.means();
    variances = basis.mixtures.variances();
    firstSum = new int[shape.streams() + 1];
    firstSum[0] = 1;
    for (int s = 0; s < shape.streams(); s++) {
      firstSum[s + 1] = firstSum[s] + shape.width(s) * equations(s).rowLength();
    }
  }

  private NormalEquations equations(int stream) {
    return new NormalEquations(shape.width(stream));
  }

  @Override
  public int tallySize() {
    return firstSum[shape.streams()];
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    if (aligned.known() || criterion == Criterion.LIKELIHOOD) {
      FrontEnd frontEnd = basis.model.frontEnd();
      add(frontEnd.features(aligned.speech().cepstra(frontEnd)), aligned.evidence(), memory.tally);
    }
  }

  /** {@code plain} are the features before any transform; the evidence has them after. */
  void add(Frames plain, Evidence evidence, double[] tally) {
    List<StreamSums> streams =
        IntStream.range(0, shape.streams()).mapToObj(StreamSums::new).toList();
    float[] frame = new float[shape.width()];
    float[] shares = new float[shape.weightIndex(1, 0)];
    for (int t = 0; t < evidence.states().length; t++) {
      int state = evidence.states()[t];
      basis.mixtures.posteriors(state, evidence.features().copy(t, frame), shares);
      plain.copy(t, frame);
      for (StreamSums stream : streams) {
        stream.add(frame, basis.mixtures.codebookOf(state), shares, evidence.trust()[t]);
      }
    }
    tally[0] += evidence.weight();
    streams.forEach(stream -> stream.addTo(tally));
  }

  private final class StreamSums {
    private final int stream;
    private final NormalEquations equations;
    private final double[][] sums;
    private final double[] scratch;

    StreamSums(int stream) {
      this.stream = stream;
      equations = equations(stream);
      sums = equations.newSums();
      scratch = new double[equations.rowLength()];
    }

    void add(float[] frame, int codebook, float[] shares, float trust) {
      int width = shape.width(stream);
      double[] precisions = new double[width];
      double[] targets = new double[width];
      for (int g = 0; g < shape.gaussians(); g++) {
        float share = trust * shares[shape.weightIndex(0, stream) + g];
        for (int d = 0, at = shape.meanIndex(codebook, stream, g); share > 1e-3 && d < width; d++) {
          precisions[d] += share / variances[at + d];
          targets[d] += share / variances[at + d] * means[at + d];
        }
      }
      double[] regressors = new double[width + 1];
      Arrays.setAll(regressors, d -> d < width ? frame[shape.firstFeature(stream) + d] : 1);
      equations.add(regressors, precisions, targets, scratch, sums);
    }

    void addTo(double[] tally) {
      int at = firstSum[stream];
      for (double[] row : sums) {
        for (double sum : row) {
          tally[at++] += sum;
        }
      }
    }
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return basis.model.with(basis.model.frontEnd().then(transform(memory.tally)));
  }

  AffineTransform transform(double[] tally) {
    float[][] matrix = new float[shape.width()][shape.width()];
    float[] offset = new float[shape.width()];
    for (int s = 0; s < shape.streams(); s++) {
      float[][] rows = Matrices.floats(solve(s, tally));
      for (int i = 0, first = shape.firstFeature(s); i < rows.length; i++) {
        System.arraycopy(rows[i], 0, matrix[first + i], first, rows.length);
        offset[first + i] = rows[i][rows.length];
      }
    }
    return new AffineTransform(matrix, offset);
  }

  /** The rows of one stream's transform, each ending with its offset. */
  private RealMatrix solve(int stream, double[] tally) {
    int width = shape.width(stream);
    int first = shape.firstFeature(stream);
    NormalEquations equations = equations(stream);
    Basis.Spread spread = basis.spread.get();
    DecompositionSolver[] solvers = new DecompositionSolver[width];
    RealMatrix leastSquares = new Array2DRowRealMatrix(width, width + 1);
    for (int i = 0; i < width; i++) {
      int at = firstSum[stream] + i * equations.rowLength();
      double[] sums = Arrays.copyOfRange(tally, at, at + equations.rowLength());
      double[] ridge = new double[width + 1];
      for (int j = 0; j <= width; j++) {
        double square = j < width ? spread.between()[first + j] + spread.within()[first + j] : 1;
        ridge[j] = PRIOR_FRAMES * square / spread.within()[first + i];
      }
      double[] right = equations.rightSide(sums);
      right[i] += criterion == Criterion.LIKELIHOOD ? ridge[i] - PRIOR_FRAMES : ridge[i];
      solvers[i] = equations.solver(sums, ridge);
      double[] row = solvers[i].solve(new ArrayRealVector(right, false)).toArray();
      leastSquares.setRow(
          i, criterion == Criterion.LIKELIHOOD ? row : keepSpread(row, i, equations, sums));
    }
    return criterion == Criterion.LIKELIHOOD
        ? withJacobian(leastSquares, solvers, tally[0] + PRIOR_FRAMES)
        : leastSquares;
  }

  /** Least squares shrinks a feature towards the means; this gives it back the spread it had. */
  private static double[] keepSpread(
      double[] row, int feature, NormalEquations equations, double[] sums) {
    double[] identity = new double[row.length];
    identity[feature] = 1;
    double[] after = equations.moments(sums, row);
    double scale = Math.sqrt(equations.moments(sums, identity)[1] / after[1]);
    if (!Double.isFinite(scale) || scale == 0) {
      return row;
    }
    double[] scaled = MathArrays.scale(scale, row);
    scaled[row.length - 1] += (1 - scale) * after[0];
    return scaled;
  }

  /**
   * Each row in turn is its least-squares one plus the best multiple of its cofactors' solution.
   */
  private static RealMatrix withJacobian(
      RealMatrix leastSquares, DecompositionSolver[] solvers, double frames) {
    int width = solvers.length;
    RealMatrix rows =
        MatrixUtils.createRealIdentityMatrix(width + 1).getSubMatrix(0, width - 1, 0, width);
    for (int step = 0; step < SWEEPS * width; step++) {
      int i = step % width;
      RealVector unit = new ArrayRealVector(width);
      unit.setEntry(i, 1);
      RealMatrix square = rows.getSubMatrix(0, width - 1, 0, width - 1);
      RealVector cofactors = new LUDecomposition(square).getSolver().solve(unit).append(0);
      RealVector direction = solvers[i].solve(cofactors);
      double a = cofactors.dotProduct(direction);
      double b = cofactors.dotProduct(leastSquares.getRowVector(i));
      double multiple = (Math.sqrt(b * b + 4 * a * frames) - b) / (2 * a);
      rows.setRowVector(i, leastSquares.getRowVector(i).combine(1, multiple, direction));
    }
    return rows;
  }
}
