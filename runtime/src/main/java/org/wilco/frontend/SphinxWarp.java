package org.wilco.frontend;

import java.util.Arrays;
import java.util.List;

/**
 * The scale on which Sphinx spaces its filters ({@code -warp_type} and {@code -warp_params}). Up to
 * the knee a frequency is {@code slope * hz + offset}; from there a line leads to the band's edge.
 */
record SphinxWarp(double slope, double offset, double knee, double nyquist) {
  private static final String PARAMS = "-warp_params";
  private static final List<String> TYPES =
      List.of("inverse_linear", "inverse", "affine", "linear", "piecewise_linear", "piecewise");

  static SphinxWarp of(Parameters parameters, double nyquist) {
    String type = parameters.choice("-warp_type", TYPES);
    double[] values = values(parameters);
    double factor = values[0];
    double second = values.length > 1 ? values[1] : 0;
    if (!(factor >= 0.5 && factor <= 2 && Math.abs(second) < nyquist) || values.length > 2) {
      throw parameters.wrong(PARAMS, "a factor from 0.5 to 2, and at most a frequency after it");
    }
    if (type.startsWith("piecewise") && second != 0) {
      if (second < 0 || factor * second >= nyquist) {
        throw parameters.wrong(PARAMS, "a factor, and a frequency that it keeps inside the band");
      }
      return new SphinxWarp(factor, 0, second, nyquist);
    }
    return type.startsWith("inverse")
        ? new SphinxWarp(1 / factor, 0, Double.POSITIVE_INFINITY, nyquist)
        : new SphinxWarp(factor, second, Double.POSITIVE_INFINITY, nyquist);
  }

  private static double[] values(Parameters parameters) {
    try {
      return Arrays.stream(parameters.text(PARAMS, "1").strip().split("[\\s,]+"))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (NumberFormatException e) {
      return new double[] {Double.NaN};
    }
  }

  double warped(double hz) {
    return hz < knee ? slope * hz + offset : slope * knee + (hz - knee) * slopeAboveKnee();
  }

  double unwarped(double hz) {
    return hz < slope * knee
        ? (hz - offset) / slope
        : knee + (hz - slope * knee) / slopeAboveKnee();
  }

  private double slopeAboveKnee() {
    return (nyquist - slope * knee) / (nyquist - knee);
  }
}
