package org.wilco.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;

/** Reads a CMU Sphinx model folder: continuous, phonetically tied or semi-continuous. */
final class SphinxModel {
  private static final int MOST_FEATURES = 4096;

  private SphinxModel() {}

  static AcousticModel read(ModelFolder folder) {
    return read(folder, definition -> mixtures(folder, definition));
  }

  /** Reads a folder that has Sphinx's phones and front end, but densities of its own. */
  static AcousticModel read(ModelFolder folder, Function<SphinxDefinition, Densities> reader) {
    try {
      List<Topology> topologies = folder.read("transition_matrices", SphinxModel::topologies);
      SphinxDefinition definition = folder.read("mdef", b -> SphinxDefinition.parse(b, topologies));
      Densities densities = reader.apply(definition);
      return new AcousticModel(frontEnd(folder, densities.width()), definition.phones(), densities);
    } catch (IllegalArgumentException e) {
      throw new InputException(folder.name() + ": is not a usable model: " + e.getMessage(), e);
    }
  }

  static List<Topology> topologies(byte[] bytes) {
    SphinxArray counts = SphinxArray.parse(bytes);
    List<Topology> topologies = new ArrayList<>();
    for (int at = 0; at < counts.values().length; ) {
      double[][] moves = new double[counts.sizes()[1]][counts.sizes()[2]];
      for (double[] row : moves) {
        double sum = Double.MIN_NORMAL;
        for (int to = 0; to < row.length; to++) {
          row[to] = Math.max(0, counts.values()[at++]);
          sum += row[to];
        }
        for (int to = 0; to < row.length; to++) {
          row[to] /= sum;
        }
      }
      topologies.add(Topology.of(moves));
    }
    return topologies;
  }

  private static FrontEnd frontEnd(ModelFolder folder, int width) {
    String name = folder.name() + "/" + FeatParams.FILE;
    FrontEnd frontEnd =
        folder.has(FeatParams.FILE)
            ? folder.read(FeatParams.FILE, bytes -> FrontEnd.of(FeatParams.settings(bytes, name)))
            : FrontEnd.of(Map.of());
    if (folder.has("feature_transform")) {
      frontEnd = frontEnd.then(folder.read("feature_transform", b -> transform(b, width)));
      String kept = frontEnd.settings().getOrDefault("-ldadim", "0");
      if (!kept.equals("0") && !kept.equals(Integer.toString(frontEnd.width()))) {
        throw new IllegalArgumentException("-ldadim is " + kept + ", but it has " + width);
      }
    }
    String streams = frontEnd.settings().get("-svspec");
    return streams == null ? frontEnd : inStreamOrder(frontEnd, streams);
  }

  /** Streams such as {@code 1-12/14-25/0,13,26} may pick features out of order. */
  private static FrontEnd inStreamOrder(FrontEnd frontEnd, String streams) {
    List<float[]> rows = new ArrayList<>();
    boolean inOrder = true;
    for (String range : streams.split("[/,]")) {
      if (!range.matches("[0-9]{1,4}(-[0-9]{1,4})?") || rows.size() > MOST_FEATURES) {
        throw new IllegalArgumentException("-svspec must list features, such as 0-12/13-25/26-38");
      }
      String[] ends = range.split("-", 2);
      for (int i = Integer.parseInt(ends[0]); i <= Integer.parseInt(ends[ends.length - 1]); i++) {
        if (i >= frontEnd.width()) {
          throw new IllegalArgumentException("-svspec names feature " + i + ", which it lacks");
        }
        inOrder &= i == rows.size();
        float[] row = new float[frontEnd.width()];
        row[i] = 1;
        rows.add(row);
      }
    }
    return inOrder && rows.size() == frontEnd.width()
        ? frontEnd
        : frontEnd.then(new AffineTransform(rows.toArray(new float[0][]), new float[rows.size()]));
  }

  /** An LDA's file is square; the model uses its first {@code width} rows. */
  private static AffineTransform transform(byte[] bytes, int width) {
    SphinxArray array = SphinxArray.parse(bytes);
    int columns = array.sizes()[2];
    float[][] matrix = new float[Math.min(width, array.sizes()[1])][];
    Arrays.setAll(matrix, i -> Arrays.copyOfRange(array.values(), i * columns, (i + 1) * columns));
    return new AffineTransform(matrix, new float[matrix.length]);
  }

  private static Mixtures mixtures(ModelFolder folder, SphinxDefinition definition) {
    SphinxArray means = folder.read("means", SphinxArray::parseGaussians);
    SphinxArray variances = folder.read("variances", SphinxArray::parseGaussians);
    int[] sizes = means.sizes();
    MixtureShape shape =
        new MixtureShape(sizes[0], sizes[1], Arrays.copyOfRange(sizes, 2, sizes.length));
    int states = definition.states();
    float[] weights =
        folder.has("sendump") && !folder.has("mixture_weights")
            ? folder.read("sendump", bytes -> SphinxWeights.parse(bytes, shape, states))
            : folder.read("mixture_weights", SphinxArray::parse).values();
    if (weights.length != (long) states * shape.weightIndex(1, 0)) {
      throw new IllegalArgumentException("the mixture weights do not fit the states in mdef");
    }
    int[] codebookOf = codebooks(shape.codebooks(), definition);
    return Mixtures.of(shape, means.values(), variances.values(), codebookOf, weights);
  }

  /** The files do not say how states are tied; the number of codebooks does. */
  private static int[] codebooks(int codebooks, SphinxDefinition definition) {
    int states = definition.states();
    if (codebooks == states || codebooks == 1) {
      return IntStream.range(0, states).map(state -> state % codebooks).toArray();
    }
    if (codebooks != definition.phones().phones().size()) {
      throw new IllegalArgumentException(
          "its " + codebooks + " codebooks are not one for all, for each phone or for each state");
    }
    int[] phoneOf = Arrays.copyOf(definition.phones().phoneOfStates(), states);
    Arrays.setAll(phoneOf, state -> Math.max(0, phoneOf[state]));
    return phoneOf;
  }
}
