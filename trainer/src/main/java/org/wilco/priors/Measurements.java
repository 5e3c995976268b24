package org.wilco.priors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.wilco.adaptation.Durations;
import org.wilco.adaptation.PhoneOffsets.Token;
import org.wilco.adaptation.References;

/** The priors that are plain moments of the speakers' tokens. */
final class Measurements {
  /** A speaker's offset for a phone is drawn towards all speakers' by this many tokens. */
  private static final double SMOOTHING = 2;

  private Measurements() {}

  static Durations durations(List<List<Token>> speakers, int phones) {
    SummaryStatistics[] lengths = new SummaryStatistics[phones];
    Arrays.setAll(lengths, unused -> new SummaryStatistics());
    speakers.stream().flatMap(List::stream).forEach(t -> lengths[t.phone()].addValue(t.frames()));
    Durations durations = new Durations(new float[phones], new float[phones]);
    for (int phone = 0; phone < phones; phone++) {
      boolean known = lengths[phone].getN() > 1;
      durations.means()[phone] = known ? (float) lengths[phone].getMean() : 0;
      durations.deviations()[phone] =
          known ? (float) Math.max(1, lengths[phone].getStandardDeviation()) : Float.MAX_VALUE / 2;
    }
    return durations;
  }

  static References references(List<List<Token>> speakers, int[] leaves, int phones, int width) {
    float[] overall =
        means(speakers.stream().flatMap(List::stream).toList(), new float[phones * width], width);
    float[][] vectors =
        speakers.stream().map(t -> means(t, overall, width)).toArray(float[][]::new);
    List<Token> squares = new ArrayList<>();
    for (int r = 0; r < vectors.length; r++) {
      for (Token token : speakers.get(r)) {
        float[] square = new float[width];
        for (int d = 0; d < width; d++) {
          square[d] =
              (float) Math.pow(token.offset()[d] - vectors[r][token.phone() * width + d], 2);
        }
        squares.add(new Token(token.phone(), token.frames(), 1, square));
      }
    }
    float[] pooled = new float[phones * width];
    for (Token square : squares) {
      for (int i = 0; i < pooled.length; i++) {
        pooled[i] += square.offset()[i % width] / squares.size();
      }
    }
    return new References(vectors, leaves, means(squares, pooled, width));
  }

  /** Each phone's mean token, smoothed towards {@code prior}. */
  private static float[] means(List<Token> tokens, float[] prior, int width) {
    double[] counts = new double[prior.length / width];
    float[] means = prior.clone();
    for (Token token : tokens) {
      double share = 1 / (++counts[token.phone()] + SMOOTHING);
      for (int d = 0, at = token.phone() * width; d < width; d++) {
        means[at + d] += (float) (share * (token.offset()[d] - means[at + d]));
      }
    }
    return means;
  }
}
