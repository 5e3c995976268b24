package org.wilco.training;

/**
 * The statistics of a diagonal Gaussian, in a row of {@link Sums} from {@code at} on: the count,
 * the sum of each feature, and the sum of each feature's square.
 */
record Moments(double[] row, int at, int width) {
  Moments(double[] row) {
    this(row, 0, row.length / 2);
  }

  static int length(int width) {
    return 1 + 2 * width;
  }

  /** Counts the {@code width} features from {@code first} on. */
  void add(float[] features, int first, double weight) {
    row[at] += weight;
    for (int d = 0; d < width; d++) {
      double weighted = weight * features[first + d];
      row[at + 1 + d] += weighted;
      row[at + 1 + width + d] += weighted * features[first + d];
    }
  }

  double count() {
    return row[at];
  }

  double sum(int d) {
    return row[at + 1 + d];
  }

  double mean(int d) {
    return sum(d) / count();
  }

  /** The summed squares of the distances from {@code centre}. */
  double scatter(int d, double centre) {
    return row[at + 1 + width + d] - centre * (2 * sum(d) - count() * centre);
  }

  double variance(int d) {
    return scatter(d, mean(d)) / count();
  }
}
