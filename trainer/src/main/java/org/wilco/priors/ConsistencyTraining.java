package org.wilco.priors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wilco.adaptation.Consistency;
import org.wilco.adaptation.Consistency.Pair;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.frontend.AffineTransform;
import org.wilco.model.PhoneModels;

/** Trains the consistency model in both of Hazen's ways (6.4.3), on the same pairs of phones. */
final class ConsistencyTraining {
  private static final int COMPONENTS = 10;
  private static final int PAIRS = 60;

  /** A pair of phones is trained on this many joint vectors, drawn from at least as many. */
  private static final int SAMPLES = 1500;

  private static final int TRIALS = 6;
  private static final int GAUSSIANS = 5;

  private final int width;
  private final AffineTransform projection;

  /** For each phone and speaker, the tokens in principal components. */
  private final List<List<List<float[]>>> points = new ArrayList<>();

  private final List<Chosen> chosen;

  private record Chosen(int first, int second, double correlation) {}

  ConsistencyTraining(List<List<Token>> speakers, PhoneModels phones) {
    projection = principalComponents(speakers.stream().flatMap(List::stream).toList());
    width = projection.outputs();
    for (int p = 0; p < phones.phones().size(); p++) {
      int phone = phones.phones().get(p).filler() ? -1 : p;
      points.add(speakers.stream().map(tokens -> project(tokens, phone)).toList());
    }
    chosen = choosePairs();
  }

  /** Each component comes out with unit variance. */
  private static AffineTransform principalComponents(List<Token> tokens) {
    int inputs = tokens.get(0).offset().length;
    double[][] rows = new double[tokens.size()][inputs];
    for (int i = 0; i < rows.length; i++) {
      float[] offset = tokens.get(i).offset();
      Arrays.setAll(rows[i], d -> offset[d]);
    }
    EigenDecomposition axes = new EigenDecomposition(new Covariance(rows).getCovarianceMatrix());
    float[][] matrix = new float[Math.min(COMPONENTS, inputs)][inputs];
    for (int c = 0; c < matrix.length; c++) {
      double deviation = Math.sqrt(Math.max(1e-9, axes.getRealEigenvalue(c)));
      for (int d = 0; d < inputs; d++) {
        matrix[c][d] = (float) (axes.getEigenvector(c).getEntry(d) / deviation);
      }
    }
    return new AffineTransform(matrix, new float[matrix.length]);
  }

  private List<float[]> project(List<Token> tokens, int phone) {
    List<float[]> projected = new ArrayList<>();
    for (Token token : tokens) {
      if (token.phone() == phone) {
        projected.add(new float[width]);
        projection.apply(token.offset(), projected.get(projected.size() - 1));
      }
    }
    return projected;
  }

  /** The pairs whose tokens are most correlated within a speaker (6.4.5). */
  private List<Chosen> choosePairs() {
    List<Chosen> pairs = new ArrayList<>();
    for (int first = 0; first < points.size(); first++) {
      for (int second = first; second < points.size(); second++) {
        List<float[]> joint = jointVectors(first, second);
        if (!joint.isEmpty()) {
          pairs.add(new Chosen(first, second, correlation(joint)));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -pair.correlation));
    return pairs.subList(0, Math.min(PAIRS, pairs.size()));
  }

  private double correlation(List<float[]> joint) {
    double sum = 0;
    for (int d = 0; d < width; d++) {
      SimpleRegression regression = new SimpleRegression();
      for (float[] vector : joint) {
        regression.addData(vector[d], vector[width + d]);
      }
      sum += regression.getR();
    }
    return sum;
  }

  /** Two different tokens of one speaker, side by side; none if there are too few to draw from. */
  private List<float[]> jointVectors(int first, int second) {
    int same = first == second ? 1 : 0;
    List<Integer> speakers = new ArrayList<>();
    long available = 0;
    for (int r = 0; r < points.get(first).size(); r++) {
      int combinations =
          points.get(first).get(r).size() * (points.get(second).get(r).size() - same);
      available += combinations;
      // A speaker with few tokens would seem consistent only because they are drawn so often.
      if (combinations >= 6) {
        speakers.add(r);
      }
    }
    SplittableRandom random = new SplittableRandom(first * 1000L + second);
    List<float[]> joint = new ArrayList<>();
    while (available >= SAMPLES && !speakers.isEmpty() && joint.size() < SAMPLES) {
      int speaker = speakers.get(joint.size() % speakers.size());
      List<float[]> firsts = points.get(first).get(speaker);
      List<float[]> seconds = points.get(second).get(speaker);
      int i = random.nextInt(firsts.size());
      int j = (i + same + random.nextInt(seconds.size() - same)) % seconds.size();
      float[] vector = Arrays.copyOf(firsts.get(i), 2 * width);
      System.arraycopy(seconds.get(j), 0, vector, width, width);
      joint.add(vector);
    }
    return joint;
  }

  /** One Gaussian for each speaker and phone, so the side of a phone serves all its pairs. */
  Consistency speakerMixtures() {
    List<float[][]> sides = new ArrayList<>();
    for (List<List<float[]>> speakers : points) {
      List<float[]> all = speakers.stream().flatMap(List::stream).toList();
      float[] pooled = DiagonalMixture.gaussian(all, DiagonalMixture.standard(width));
      sides.add(
          speakers.stream()
              .map(own -> DiagonalMixture.gaussian(own, pooled))
              .toArray(float[][]::new));
    }
    float[] weights = new float[points.get(0).size()];
    Arrays.fill(weights, 1f / weights.length);
    List<Pair> pairs =
        chosen.stream().map(c -> new Pair(c.first, c.second, c.first, c.second, weights)).toList();
    return new Consistency(projection, sides, pairs);
  }

  /** Mixtures trained on the joint vectors themselves, from several starts, and aggregated. */
  Consistency aggregated() {
    List<float[][]> sides = new ArrayList<>();
    List<Pair> pairs = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    for (Chosen pair : chosen) {
      List<float[]> joint = jointVectors(pair.first, pair.second);
      DiagonalMixture mixture =
          DiagonalMixture.aggregate(
              Stream.generate(() -> DiagonalMixture.train(joint, GAUSSIANS, random))
                  .limit(TRIALS)
                  .toList());
      pairs.add(
          new Pair(pair.first, pair.second, sides.size(), sides.size() + 1, mixture.weights()));
      sides.add(mixture.marginal(0, width));
      sides.add(mixture.marginal(width, 2 * width));
    }
    return new Consistency(projection, sides, pairs);
  }
}
