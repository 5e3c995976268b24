package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wilco.model.MixtureShape;
import org.wilco.model.PhoneModels;

/**
 * A binary tree of phones for MLLR: fillers apart from speech, and below that, two-means on the
 * centres of their Gaussians. Node 0 is the root, and a parent comes before its children.
 */
final class RegressionTree {
  private final List<Integer> parents = new ArrayList<>();
  private final int[] leafOfPhone;
  private final double[][] centres;

  RegressionTree(Basis basis) {
    centres = centres(basis);
    leafOfPhone = new int[centres.length];
    List<PhoneModels.Phone> phones = basis.model.phones().phones();
    parents.add(-1);
    divide(IntStream.range(0, centres.length).toArray(), p -> phones.get(p).filler(), 0);
  }

  /** Scaled so that every feature counts alike. */
  private static double[][] centres(Basis basis) {
    MixtureShape shape = basis.mixtures.shape();
    float[] means = basis.mixtures.means();
    int[] phones = basis.phoneOfGaussian.get();
    double[][] centres = new double[basis.phoneCount()][shape.width()];
    int[][] counts = new int[centres.length][shape.width()];
    for (int g = 0, at = 0; g < phones.length; g++) {
      int stream = Statistics.stream(shape, g);
      for (int d = shape.firstFeature(stream); d < shape.firstFeature(stream + 1); d++) {
        centres[phones[g]][d] += means[at++];
        counts[phones[g]][d]++;
      }
    }
    double[] within = basis.spread.get().within();
    for (int p = 0; p < centres.length; p++) {
      for (int d = 0; d < within.length; d++) {
        centres[p][d] /= Math.max(1, counts[p][d]) * Math.sqrt(within[d]);
      }
    }
    return centres;
  }

  private void divide(int[] phones, IntPredicate side, int node) {
    for (boolean first : new boolean[] {true, false}) {
      int[] part = Arrays.stream(phones).filter(p -> side.test(p) == first).toArray();
      if (part.length > 0) {
        parents.add(node);
        int child = parents.size() - 1;
        Arrays.stream(part).forEach(p -> leafOfPhone[p] = child);
        split(part, child);
      }
    }
  }

  private void split(int[] phones, int node) {
    double[][] poles = new double[2][];
    poles[0] = farthest(phones, mean(phones));
    poles[1] = farthest(phones, poles[0]);
    IntPredicate nearFirst = p -> distance(p, poles[0]) < distance(p, poles[1]);
    for (int round = 0; round < 4; round++) {
      int[] first = Arrays.stream(phones).filter(nearFirst).toArray();
      int[] second = Arrays.stream(phones).filter(nearFirst.negate()).toArray();
      if (first.length == 0 || second.length == 0) {
        return;
      }
      poles[0] = mean(first);
      poles[1] = mean(second);
    }
    divide(phones, nearFirst, node);
  }

  private double[] mean(int[] phones) {
    double[] mean = new double[centres[0].length];
    for (int phone : phones) {
      for (int d = 0; d < mean.length; d++) {
        mean[d] += centres[phone][d] / phones.length;
      }
    }
    return mean;
  }

  private double[] farthest(int[] phones, double[] from) {
    double[] distances = Arrays.stream(phones).mapToDouble(p -> distance(p, from)).toArray();
    return centres[phones[Matrices.best(distances, 0, phones.length)]];
  }

  private double distance(int phone, double[] point) {
    return MathArrays.distance(centres[phone], point);
  }

  int size() {
    return parents.size();
  }

  /** The root's is -1. */
  int parent(int node) {
    return parents.get(node);
  }

  /** For each phone, the lowest node above it that has {@code enough} frames, or else the root. */
  int[] classes(double[] framesOfPhone, double enough) {
    double[] frames = new double[size()];
    for (int phone = 0; phone < leafOfPhone.length; phone++) {
      for (int node = leafOfPhone[phone]; node >= 0; node = parent(node)) {
        frames[node] += framesOfPhone[phone];
      }
    }
    int[] classes = leafOfPhone.clone();
    for (int phone = 0; phone < classes.length; phone++) {
      while (classes[phone] > 0 && frames[classes[phone]] < enough) {
        classes[phone] = parent(classes[phone]);
      }
    }
    return classes;
  }
}
