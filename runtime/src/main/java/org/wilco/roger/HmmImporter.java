package org.wilco.roger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.Topology;
import org.wilco.roger.HmmFile.Gaussian;
import org.wilco.roger.HmmFile.Transition;

/**
 * Turns HMMs with densities on transitions into Wilco's, with densities on states, so that every
 * path keeps its probability. A new state stands for leaving one of Roger's with one mixture, and
 * equal mixtures are tied, across HMMs too.
 */
final class HmmImporter {
  private static final int MAX_STATES = 256;
  private static final long MAX_VALUES = 1 << 25;
  private static final double SAME_WEIGHT = 1e-9;

  private record Mixture(List<Gaussian> gaussians, double[] weights) {}

  /** Leaving Roger's state {@code from} while emitting the tied state {@code mixture}. */
  private record Departure(int from, int mixture) {}

  private final int width;
  private final List<Mixture> mixtures = new ArrayList<>();
  private final Map<List<Gaussian>, List<Integer>> mixturesOver = new HashMap<>();

  HmmImporter(int width) {
    this.width = width;
  }

  /** A fault in {@code file} is an {@link IllegalArgumentException}. */
  Hmm add(HmmFile file) {
    if (file.width() != width) {
      throw new IllegalArgumentException(
          "has " + file.width() + " features, but the front end gives " + width);
    } else if (file.size() > MAX_STATES) {
      throw tooLarge();
    }
    Map<Departure, double[]> departures = departures(file);
    List<Departure> states = List.copyOf(departures.keySet());
    List<double[]> arrivals = List.copyOf(departures.values());
    int size = states.size();
    double[] totals = arrivals.stream().mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    double[] entry = new double[size];
    double[][] moves = new double[size][size + 1];
    for (int s = 0; s < size; s++) {
      entry[s] = states.get(s).from == 0 ? totals[s] : 0;
      for (int next = 0; next < size; next++) {
        moves[s][next] = arrivals.get(s)[states.get(next).from] / totals[s] * totals[next];
      }
      moves[s][size] = arrivals.get(s)[file.size() - 1] / totals[s];
    }
    if (Arrays.stream(entry).sum() == 0 || Arrays.stream(moves).allMatch(row -> row[size] == 0)) {
      throw new IllegalArgumentException("has no path from its first state to its last");
    }
    return new Hmm(
        Topology.of(entry, moves), states.stream().mapToInt(Departure::mixture).toArray());
  }

  /** For each departure, the probability of arriving at each of Roger's states. */
  private Map<Departure, double[]> departures(HmmFile file) {
    Map<List<Integer>, List<Transition>> groups = new LinkedHashMap<>();
    for (Transition each : file.transitions()) {
      if (each.probability() > 0) {
        List<Integer> ends = List.of(each.from(), each.to());
        groups.computeIfAbsent(ends, unused -> new ArrayList<>()).add(each);
      }
    }
    Map<Departure, double[]> departures = new LinkedHashMap<>();
    for (List<Transition> group : groups.values()) {
      double total = group.stream().mapToDouble(Transition::probability).sum();
      Mixture mixture =
          new Mixture(
              group.stream().map(each -> file.distributions().get(each.distribution())).toList(),
              group.stream().mapToDouble(each -> each.probability() / total).toArray());
      Departure departure = new Departure(group.get(0).from(), tie(mixture));
      double[] arrivals = departures.computeIfAbsent(departure, unused -> new double[file.size()]);
      arrivals[group.get(0).to()] = total;
      if (departures.size() > MAX_STATES) {
        throw tooLarge();
      }
    }
    return departures;
  }

  private int tie(Mixture mixture) {
    List<Integer> alike = mixturesOver.computeIfAbsent(mixture.gaussians, g -> new ArrayList<>());
    for (int candidate : alike) {
      double[] weights = mixtures.get(candidate).weights;
      if (IntStream.range(0, weights.length)
          .allMatch(g -> Math.abs(weights[g] - mixture.weights[g]) < SAME_WEIGHT)) {
        return candidate;
      }
    }
    alike.add(mixtures.size());
    mixtures.add(mixture);
    return mixtures.size() - 1;
  }

  /** The tied states of all HMMs so far. Small mixtures are filled up with weightless copies. */
  Mixtures densities() {
    int most = mixtures.stream().mapToInt(mixture -> mixture.weights.length).max().orElseThrow();
    if ((long) mixtures.size() * most * width > MAX_VALUES) {
      throw new IllegalArgumentException("the model is over the limit of 33 million means");
    }
    MixtureShape shape = new MixtureShape(mixtures.size(), most, width);
    float[] means = new float[shape.meanCount()];
    float[] variances = new float[means.length];
    float[] weights = new float[mixtures.size() * most];
    for (int state = 0; state < mixtures.size(); state++) {
      Mixture mixture = mixtures.get(state);
      for (int g = 0; g < most; g++) {
        boolean own = g < mixture.weights.length;
        weights[shape.weightIndex(state, 0) + g] = own ? (float) mixture.weights[g] : 0;
        Gaussian gaussian = mixture.gaussians.get(own ? g : 0);
        for (int i = 0, at = shape.meanIndex(state, 0, g); i < width; i++) {
          means[at + i] = (float) gaussian.means()[i];
          variances[at + i] = (float) gaussian.variances()[i];
        }
      }
    }
    int[] ownCodebooks = IntStream.range(0, mixtures.size()).toArray();
    return Mixtures.of(shape, means, variances, ownCodebooks, weights);
  }

  private static IllegalArgumentException tooLarge() {
    return new IllegalArgumentException("is over the limit of " + MAX_STATES + " states");
  }
}
