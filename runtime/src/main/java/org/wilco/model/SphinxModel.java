package org.wilco.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/** Reads a CMU Sphinx model folder: continuous, phonetically tied or semi-continuous. */
final class SphinxModel {
  private SphinxModel() {}

  static AcousticModel read(ModelFolder folder) {
    try {
      List<Topology> topologies = folder.read("transition_matrices", SphinxModel::topologies);
      SphinxDefinition definition = folder.read("mdef", b -> SphinxDefinition.parse(b, topologies));
      return new AcousticModel(frontEnd(folder), definition.phones(), mixtures(folder, definition));
    } catch (IllegalArgumentException e) {
      throw new InputException(folder.name() + ": is not a usable model: " + e.getMessage(), e);
    }
  }

  private static List<Topology> topologies(byte[] bytes) {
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

  private static FrontEnd frontEnd(ModelFolder folder) {
    FrontEnd frontEnd =
        folder.has("feat.params")
            ? folder.read("feat.params", bytes -> FrontEnd.of(settings(bytes)))
            : FrontEnd.of(Map.of());
    if (folder.has("feature_transform")) {
      frontEnd = frontEnd.then(folder.read("feature_transform", SphinxModel::transform));
    }
    return frontEnd;
  }

  private static Map<String, String> settings(byte[] bytes) {
    String text = TextFile.decode(bytes, "its text").replaceAll("(?m)#.*$", "").strip();
    String[] fields = text.isEmpty() ? new String[0] : text.split("\\s+");
    Map<String, String> settings = new LinkedHashMap<>();
    for (int i = 0; i < fields.length; i += 2) {
      if (!fields[i].startsWith("-") || i + 1 == fields.length) {
        throw new IllegalArgumentException("expected \"-name value\" at \"" + fields[i] + "\"");
      }
      settings.put(fields[i], fields[i + 1]);
    }
    return settings;
  }

  private static AffineTransform transform(byte[] bytes) {
    SphinxArray array = SphinxArray.parse(bytes);
    int columns = array.sizes()[2];
    float[][] matrix = new float[array.sizes()[1]][];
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
