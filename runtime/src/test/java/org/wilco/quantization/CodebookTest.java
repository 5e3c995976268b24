package org.wilco.quantization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CodebookTest {
  @Test
  void refiningMovesCodewordsToTheCentroidsOfAWorkedCase() {
    float[][] points = {{1, 1}, {2, 1}, {4, 3}, {5, 4}};
    Codebook start = Codebook.of(new float[][] {{1, 1}, {2, 1}});

    assertArrayEquals(new float[] {11f / 3, 8f / 3}, start.refined(points, 1).codeword(1), 1e-6f);
    assertArrayEquals(new float[] {1.5f, 1}, start.refined(points, 9).codeword(0));
    assertArrayEquals(new float[] {4.5f, 3.5f}, start.refined(points, 9).codeword(1));
  }

  @Test
  void bothMethodsFindSeparateClusters() {
    float[][] centres = {{0, 0}, {30, 0}, {0, 40}, {35, 45}, {90, 90}};
    Random random = new Random(1);
    float[][] points = new float[1000][2];
    for (int i = 0; i < points.length; i++) {
      for (int d = 0; d < 2; d++) {
        points[i][d] = centres[i % 5][d] + (float) random.nextGaussian();
      }
    }
    for (Codebook found : List.of(Codebook.kMeans(points, 5), Codebook.binarySplit(points, 5))) {
      for (float[] centre : centres) {
        assertArrayEquals(centre, found.codeword(found.nearest(centre)), 0.3f);
      }
    }
  }

  @Property(tries = 50, seed = "1")
  void nearestEqualsBruteForceWhateverTheSizes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int count,
      @ForAll @IntRange(min = 1, max = 20) int size) {
    Random random = new Random(seed);
    float[][] points = new float[count][];
    for (int i = 0; i < count; i++) {
      points[i] = new float[] {random.nextInt(4), random.nextInt(4)};
    }
    for (Codebook found :
        List.of(Codebook.kMeans(points, size), Codebook.binarySplit(points, size))) {
      assertEquals(size, found.size());
      for (float[] point : points) {
        double least = distance(point, found.codeword(found.nearest(point)));
        for (int k = 0; k < size; k++) {
          assertTrue(least <= distance(point, found.codeword(k)) + 1e-5);
        }
      }
    }
  }

  private static double distance(float[] a, float[] b) {
    return Math.hypot(a[0] - b[0], a[1] - b[1]);
  }
}
