package org.wilco.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.frontend.Frames;
import org.wilco.quantization.Codebook;

class CodebookViewTest {
  /** Two correlated Gaussians in the first stream, and three plain codewords in the second. */
  private static final SharedCodebooks MODEL =
      new SharedCodebooks(
          List.of(
              new GaussianCodebook(
                  new float[][] {{0, 0, 1, 0.5f, 0.5f, 1}, {5, 5, 4, 0, 0, 1}}, 2, 2),
              new Quantizer.Nearest(Codebook.of(new float[][] {{0}, {2}, {6}}))),
          new float[] {0.9f, 0.1f, 0.5f, 0.3f, 0.2f, 0.2f, 0.8f, 0.1f, 0.1f, 0.8f});

  private final MixtureView view = MixtureView.of(MODEL);

  private static float score(Densities densities, int state, float... features) {
    Frames frames = new Frames(3);
    frames.add(features);
    StateScorer scorer = densities.newScorer();
    scorer.start(frames);
    return scorer.score(state, 0);
  }

  @Test
  void padsTheSmallerStreamWithGaussiansThatHaveNoWeight() {
    assertArrayEquals(
        new float[] {0.2f, 0.8f, 0, 0.1f, 0.1f, 0.8f}, view.mixtures().weights(1), 1e-6f);
    assertArrayEquals(new float[] {1, 1, 4, 1, 1, 1, 4, 4, 16}, view.mixtures().variances());
    assertSame(MODEL, view.restore(view.mixtures()));
  }

  @Test
  void aModelScaledAndShiftedThroughTheViewScoresSuchFeaturesAsBefore() {
    float[] means = view.mixtures().means();
    float[] variances = view.mixtures().variances();
    for (int i = 0; i < means.length; i++) {
      means[i] = 2 * means[i] + 10;
      variances[i] *= 4;
    }
    Densities moved = view.restore(view.mixtures().withGaussians(means, variances));
    for (int state = 0; state < 2; state++) {
      assertEquals(score(MODEL, state, 2, 2.6f, 5), score(moved, state, 14, 15.2f, 20), 1e-3);
    }
  }
}
