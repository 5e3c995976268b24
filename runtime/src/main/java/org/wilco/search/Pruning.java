package org.wilco.search;

import java.util.Arrays;
import org.wilco.model.internal.Tuning;

/**
 * Chooses each frame's beam. It widens where few paths compete, as in a tight grammar, and narrows
 * where many do, as in a word loop; so one setting suits both. It also widens while even the best
 * path fits badly, as with a strong accent: scores are then a poor guide to which path is right.
 */
final class Pruning {
  /** The histogram spans twice the beam. */
  private static final int BINS = 128;

  /** The share of the lag behind the phone loop that is remembered from frame to frame. */
  private final float lagMemory;

  private final SearchSettings settings;
  private final int[] histogram = new int[BINS + 1];
  private float lag;

  Pruning(SearchSettings settings, Tuning tuning) {
    lagMemory = (float) tuning.get("pruning.lag-memory");
    this.settings = settings;
  }

  void start() {
    lag = 0;
  }

  /** Notes by how much the best path fell short, in the last frame, of what was to be had. */
  void fellShort(float shortfall) {
    lag = Math.max(0, lagMemory * lag + shortfall);
  }

  /** The score at or under which paths are dropped. */
  float floor(float[] scores, int count, float best) {
    float binWidth = 2 * (settings.beam() + lag) / BINS;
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
