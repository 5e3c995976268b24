package org.wilco.search;

import java.util.Arrays;

/**
 * Chooses each frame's beam. It widens where few paths compete, as in a tight grammar, and narrows
 * where many do, as in a word loop; so one setting suits both.
 */
final class Pruning {
  /** The histogram spans twice the beam. */
  private static final int BINS = 128;

  private final SearchSettings settings;
  private final int[] histogram = new int[BINS + 1];

  Pruning(SearchSettings settings) {
    this.settings = settings;
  }

  /** The score at or under which paths are dropped. */
  float floor(float[] scores, int count, float best) {
    float binWidth = 2 * settings.beam() / BINS;
    float binsPerUnit = 1 / binWidth;
    Arrays.fill(histogram, 0);
    for (int i = 0; i < count; i++) {
      histogram[Math.min(BINS, (int) ((best - scores[i]) * binsPerUnit))]++;
    }
    int bins = 1;
    for (int kept = histogram[0]; bins < BINS; kept += histogram[bins++]) {
      boolean enough = bins >= BINS / 2 && kept >= settings.minActive();
      if (enough || kept + histogram[bins] > settings.maxActive()) {
        break;
      }
    }
    return best - bins * binWidth;
  }
}
