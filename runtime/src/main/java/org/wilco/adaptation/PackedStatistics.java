package org.wilco.adaptation;

import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;

/**
 * Statistics in a few bits a value. Means and variances are kept as departures from a reference
 * model, in units of their own standard error, so rounding costs the same share of every estimate's
 * precision, and what was hardly heard becomes zeros.
 */
final class PackedStatistics {
  private final MixtureShape shape;
  private final float[] means;
  private final float[] variances;
  private final float step;

  /** Values are rounded to {@code step} standard errors. */
  PackedStatistics(Mixtures reference, float step) {
    shape = reference.shape();
    means = reference.means();
    variances = reference.variances();
    this.step = step;
  }

  void write(Statistics statistics, Packer out) {
    for (int g = 0; g < statistics.gaussians.length; g++) {
      float[] row = statistics.gaussians[g];
      int code = row == null ? 0 : code(row[0]);
      out.whole(code);
      if (row != null && code > 0) {
        writeMoments(row, Statistics.firstMean(shape, g), root(code), out);
      }
    }
    for (float[] row : statistics.states) {
      for (int i = 0, last = -1; row != null && i < row.length; i++) {
        if (code(row[i]) > 0) {
          out.whole(i - last).whole(code(row[i]));
          last = i;
        }
      }
      out.whole(0);
    }
  }

  private void writeMoments(float[] row, int at, float root, Packer out) {
    for (int d = 0, width = row.length / 2; d < width; d++) {
      double mean = row[1 + d] / row[0];
      double variance = row[1 + width + d] / row[0] - mean * mean;
      out.whole((int) Math.round((mean - means[at + d]) / meanStep(at + d, root)));
      out.whole((int) Math.round((variance - variances[at + d]) / varianceStep(at + d, root)));
    }
  }

  /** Adds what {@link #write} wrote to {@code statistics}, each frame counting {@code weight}. */
  void read(Unpacker in, float weight, Statistics statistics) {
    for (int g = 0; g < statistics.gaussians.length; g++) {
      int code = in.whole();
      if (code > 0) {
        readMoments(in, Statistics.firstMean(shape, g), root(code), weight, statistics.gaussian(g));
      }
    }
    for (int state = 0; state < statistics.states.length; state++) {
      readCounts(in, weight, statistics, state);
    }
  }

  private void readMoments(Unpacker in, int at, float root, float weight, float[] row) {
    float count = weight * root * root;
    row[0] += count;
    for (int d = 0, width = row.length / 2; d < width; d++) {
      float mean = means[at + d] + in.whole() * meanStep(at + d, root);
      float variance = variances[at + d] + in.whole() * varianceStep(at + d, root);
      row[1 + d] += count * mean;
      row[1 + width + d] += count * ((variance > 0 ? variance : 0) + mean * mean);
    }
  }

  private void readCounts(Unpacker in, float weight, Statistics statistics, int state) {
    int i = -1;
    for (int gap = in.whole(); gap > 0; gap = in.whole()) {
      i += gap;
      float root = root(in.whole());
      statistics.state(state)[i] += weight * root * root;
    }
  }

  /** The square root of a count has a standard error of one half. */
  private int code(float count) {
    return (int) Math.round(2 * Math.sqrt(count) / step);
  }

  private float root(int code) {
    return code * step / 2;
  }

  private float meanStep(int i, float root) {
    return step * (float) Math.sqrt(variances[i]) / root;
  }

  private float varianceStep(int i, float root) {
    return step * (float) Math.sqrt(2) * variances[i] / root;
  }
}
