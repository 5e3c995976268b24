package org.wilco.adaptation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.frontend.AffineTransform;

/**
 * Hazen's consistency model (ch. 6): for pairs of phones, how much more likely two tokens are from
 * one speaker than from two. Each pair has a mixture of diagonal Gaussians over both tokens.
 *
 * @param projection from a token's offset to its principal components
 * @param sides halves of mixtures, which pairs may share: a row for each component, with its means
 *     and then its variances
 */
public record Consistency(AffineTransform projection, List<float[][]> sides, List<Pair> pairs) {
  /** Two phones, the side that models each, and the weights of the components. */
  public record Pair(int first, int second, int firstSide, int secondSide, float[] weights) {}

  /** The sum, over all modelled pairs of tokens, of their mutual information (6.13). */
  public double score(List<Token> tokens) {
    Map<Integer, double[][]> known = new HashMap<>();
    double sum = 0;
    for (Pair pair : pairs) {
      for (int j = 0; j < tokens.size(); j++) {
        for (int k = 0; tokens.get(j).phone() == pair.first && k < tokens.size(); k++) {
          if (tokens.get(k).phone() == pair.second && (pair.first != pair.second || j < k)) {
            double[] first = likelihoods(tokens, j, pair.firstSide, known);
            double[] second = likelihoods(tokens, k, pair.secondSide, known);
            sum += information(first, second, pair.weights);
          }
        }
      }
    }
    return sum;
  }

  /** A token's likelihood in each component, relative to the best. */
  private double[] likelihoods(
      List<Token> tokens, int i, int side, Map<Integer, double[][]> known) {
    double[][] rows = known.computeIfAbsent(side, unused -> new double[tokens.size()][0]);
    if (rows[i].length == 0) {
      float[] point = new float[projection.outputs()];
      projection.apply(tokens.get(i).offset(), point);
      double[] logs =
          Arrays.stream(sides.get(side)).mapToDouble(c -> logDensity(c, point)).toArray();
      double peak = Arrays.stream(logs).max().orElseThrow();
      rows[i] = Arrays.stream(logs).map(log -> Math.exp(Math.max(-50, log - peak))).toArray();
    }
    return rows[i];
  }

  /** Of a Gaussian given as its means and then its variances, but for a constant. */
  public static double logDensity(float[] gaussian, float[] point) {
    double distance = 0;
    double volume = 1;
    for (int d = 0; d < point.length; d++) {
      float variance = gaussian[point.length + d];
      distance += (point[d] - gaussian[d]) * (point[d] - gaussian[d]) / variance;
      volume *= variance;
    }
    return -(distance + Math.log(volume)) / 2;
  }

  private static double information(double[] first, double[] second, float[] weights) {
    double joint = 0;
    double firstAlone = 0;
    double secondAlone = 0;
    for (int c = 0; c < weights.length; c++) {
      joint += weights[c] * first[c] * second[c];
      firstAlone += weights[c] * first[c];
      secondAlone += weights[c] * second[c];
    }
    return Math.log(joint / (firstAlone * secondAlone));
  }

  static Consistency read(Unpacker in) {
    AffineTransform projection = new AffineTransform(in.roughRows(), in.rough());
    List<float[][]> sides = Stream.generate(in::roughRows).limit(in.count()).toList();
    List<Pair> pairs =
        Stream.generate(() -> new Pair(in.whole(), in.whole(), in.whole(), in.whole(), in.rough()))
            .limit(in.count())
            .toList();
    return new Consistency(projection, sides, pairs);
  }

  /** Whether it can score tokens of this width. */
  boolean fits(int width) {
    return pairs.stream()
        .allMatch(
            pair ->
                projection.inputs() == width
                    && hasSide(pair.firstSide, pair.weights.length)
                    && hasSide(pair.secondSide, pair.weights.length));
  }

  private boolean hasSide(int side, int components) {
    return components > 0
        && Matrices.hasShape(sides.get(side), components, 2 * projection.outputs());
  }

  void write(Packer out) {
    out.rough(projection.matrix()).rough(projection.offset()).whole(sides.size());
    sides.forEach(out::rough);
    out.whole(pairs.size());
    for (Pair pair : pairs) {
      out.whole(pair.first).whole(pair.second).whole(pair.firstSide).whole(pair.secondSide);
      out.rough(pair.weights);
    }
  }
}
