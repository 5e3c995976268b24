package org.wilco.adaptation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * Makes a model and its features deaf to the same frequencies. Cepstra are taken back to filter
 * energies, the filters outside the band are given the mean of those inside, and the cosine
 * transform is applied again. That is linear, so it maps features, means and variances alike.
 */
final class BandMatch {
  private final FrontEnd frontEnd;

  /** The map on one frame's cepstra, or their differences; empty where nothing is matched. */
  private final float[][] map;

  BandMatch(AcousticModel wide, Band band) {
    FrontEnd original = wide.frontEnd();
    map = band != Band.WIDE && suits(wide) ? map(original, band) : new float[0][];
    frontEnd = map.length == 0 ? original : original.then(onEachBlock(original.width()));
  }

  /** Features and streams must be whole blocks of cepstra. */
  private static boolean suits(AcousticModel model) {
    FrontEnd frontEnd = model.frontEnd();
    MixtureShape shape = ((Mixtures) model.densities()).shape();
    int cepstra = frontEnd.cosineTransform().outputs();
    return frontEnd.transform().isEmpty()
        && frontEnd.settings().getOrDefault("-feat", "1s_c").matches("(1s_[34]?c|cep).*")
        && IntStream.range(0, shape.streams()).allMatch(s -> shape.width(s) % cepstra == 0);
  }

  private static float[][] map(FrontEnd frontEnd, Band band) {
    double[] centres = frontEnd.filterCentres();
    int[] inside =
        IntStream.range(0, centres.length)
            .filter(i -> centres[i] >= band.low && centres[i] <= band.high)
            .toArray();
    RealMatrix fill = MatrixUtils.createRealMatrix(centres.length, centres.length);
    for (int i = 0; i < centres.length; i++) {
      boolean kept = Arrays.binarySearch(inside, i) >= 0;
      for (int j : inside) {
        fill.setEntry(i, j, !kept ? 1.0 / inside.length : i == j ? 1 : 0);
      }
    }
    RealMatrix cosines = Matrices.of(frontEnd.cosineTransform().matrix());
    RealMatrix inverse = new SingularValueDecomposition(cosines).getSolver().getInverse();
    return Matrices.floats(cosines.multiply(fill).multiply(inverse));
  }

  private AffineTransform onEachBlock(int width) {
    float[][] matrix = new float[width][width];
    for (int i = 0; i < width; i++) {
      System.arraycopy(map[i % map.length], 0, matrix[i], i - i % map.length, map.length);
    }
    return new AffineTransform(matrix, new float[width]);
  }

  FrontEnd frontEnd() {
    return frontEnd;
  }

  Mixtures apply(Mixtures wide) {
    if (map.length == 0) {
      return wide;
    }
    float[] means = wide.means();
    float[] variances = wide.variances();
    float[] newMeans = new float[means.length];
    float[] newVariances = new float[means.length];
    for (int at = 0; at < means.length; at += map.length) {
      for (int i = 0; i < map.length; i++) {
        for (int j = 0; j < map.length; j++) {
          newMeans[at + i] += map[i][j] * means[at + j];
          newVariances[at + i] += map[i][j] * map[i][j] * variances[at + j];
        }
      }
    }
    return wide.withGaussians(newMeans, newVariances);
  }
}
