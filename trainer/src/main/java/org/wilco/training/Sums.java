package org.wilco.training;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Statistics that merge by addition: a row of numbers for each key, made on first use. Their size
 * follows the model's and not the corpus's. Keys stay in the order of first use.
 */
final class Sums {
  private final Map<Object, double[]> rows = new LinkedHashMap<>();

  double[] row(Object key, int length) {
    double[] row = rows.get(key);
    if (row == null) {
      row = new double[length];
      rows.put(key, row);
    }
    return row;
  }

  Map<Object, double[]> rows() {
    return Collections.unmodifiableMap(rows);
  }

  void add(Sums other) {
    other.rows.forEach((key, row) -> add(row, row(key, row.length)));
  }

  static void add(double[] row, double[] total) {
    for (int i = 0; i < row.length; i++) {
      total[i] += row[i];
    }
  }
}
