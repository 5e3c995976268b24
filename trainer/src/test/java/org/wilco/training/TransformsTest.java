package org.wilco.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.wilco.model.Quantizer;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Recipe.Clustering;
import org.wilco.training.Recipe.Kind;
import org.wilco.training.Recipe.Step;

/** Worked cases of all that uses full covariances. */
class TransformsTest {
  @Test
  void ldaFindsFishersDirection() {
    // Both classes have the covariance [1 1; 1 2], and their means differ by (4, 0).
    float[][] offsets = {{1, 2}, {1, 0}, {-1, 0}, {-1, -2}};
    Scatter all = Scatter.in(new Sums(), "all", 2);
    List<Moments> classes = List.of(new Moments(new double[5]), new Moments(new double[5]));
    for (int c = 0; c < 2; c++) {
      for (float[] offset : offsets) {
        float[] point = {offset[0] + 4 * c, offset[1]};
        all.add(point, 1);
        classes.get(c).add(point, 0, 1);
      }
    }

    float[] row = LinearDiscriminant.transform(all, classes, 1).matrix()[0];

    // The inverse covariance times (4, 0) lies along (2, -1), where the variance is 2.
    float scale = (float) Math.copySign(Math.sqrt(0.5), row[0]);
    assertArrayEquals(new float[] {2 * scale, -scale}, row, 5e-3f);
  }

  @Test
  void theSemiTiedTransformMakesCovariancesDiagonalWhereOneCan() {
    RealMatrix mixing = MatrixUtils.createRealMatrix(new double[][] {{1, 0.5}, {0.3, 1}});
    List<RealMatrix> covariances = new ArrayList<>();
    for (double[] variances : new double[][] {{1, 4}, {3, 1}, {2, 2}}) {
      RealMatrix diagonal = MatrixUtils.createRealDiagonalMatrix(variances);
      covariances.add(mixing.multiply(diagonal).multiply(mixing.transpose()));
    }

    RealMatrix turn = SemiTied.transform(covariances, new double[] {10, 20, 5});

    for (RealMatrix covariance : covariances) {
      assertEquals(0, turn.multiply(covariance).multiply(turn.transpose()).getEntry(0, 1), 0.01);
    }
  }

  @Test
  void theSecondStageGivesAWideClusterBackItsOuterPoints() {
    Random random = new Random(1);
    float[][] points = new float[4000][1];
    for (int i = 0; i < points.length; i++) {
      points[i][0] =
          (float) (i % 2 == 0 ? 0.3 * random.nextGaussian() : 8 + 3 * random.nextGaussian());
    }
    Quantizer oneStage = codebook(points, Set.of(Step.TWO_STAGE_CODEBOOKS));
    Quantizer twoStages = codebook(points, Set.of());

    // 1.8 is six deviations from the narrow cluster, and two from the wide one.
    assertEquals(cell(oneStage, 0), cell(oneStage, 1.8f));
    assertEquals(cell(twoStages, 8), cell(twoStages, 1.8f));
    assertNotEquals(cell(twoStages, 8), cell(twoStages, 0));
  }

  private static Quantizer codebook(float[][] points, Set<Step> without) {
    Recipe recipe =
        new Recipe(
            Kind.SEMI_CONTINUOUS, Alignment.BAUM_WELCH, Clustering.BINARY_SPLIT, without, 0, 0);
    return new Codebooks(recipe).quantizer(points, 2);
  }

  private static float cell(Quantizer quantizer, float value) {
    float[] symbols = new float[4];
    quantizer.quantize(new float[] {value}, new float[2], symbols, 0);
    return symbols[0];
  }
}
