package org.wilco.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.model.internal.Tuning;
import org.wilco.model.internal.neural.NeuralModel;
import org.wilco.model.internal.neural.Weights;
import org.wilco.quantization.Codebook;

/**
 * The model folder that Wilco writes: Sphinx's files, files of the same form for shared codebooks,
 * and an index with a name and its values on each line.
 *
 * <pre>
 * wilco-model 1
 * codebooks gaussian:8 gaussian:8    for shared codebooks only: a stream's kind and codewords kept
 * files codebook_0 codebook_1 codeword_weights feat.params mdef ...
 * </pre>
 *
 * <p>Version 2 adds the neural model, whose files are {@code network} and {@code tuning}. Other
 * models are still written as version 1, which every release reads.
 */
final class WilcoModel {
  static final String INDEX = "wilco-model";
  private static final int VERSION = 2;
  private static final int GAUSSIAN_VERSION = 1;
  private static final String NETWORK = "network";
  private static final String NEAREST = "nearest";
  private static final String GAUSSIAN = "gaussian:";

  private WilcoModel() {}

  static AcousticModel read(ModelFolder folder) {
    Map<String, List<String>> index = folder.read(INDEX, WilcoModel::index);
    if (index.getOrDefault("files", List.of()).contains(NETWORK)) {
      return NeuralModel.of(folder.read(NETWORK, Weights::parse), folder.tuning());
    }
    List<String> kinds = index.get("codebooks");
    return kinds == null
        ? SphinxModel.read(folder)
        : SphinxModel.read(folder, definition -> codebooks(folder, kinds));
  }

  /** The files that belong to the model in a folder. */
  static List<String> files(ModelFolder folder) {
    return folder.read(INDEX, WilcoModel::index).getOrDefault("files", List.of());
  }

  private static Map<String, List<String>> index(byte[] bytes) {
    Map<String, List<String>> index = new HashMap<>();
    for (String line : TextFile.decode(bytes, "its text").lines().toList()) {
      List<String> fields = List.of(line.strip().split("\\s+"));
      index.put(fields.get(0), fields.subList(1, fields.size()));
    }
    String version = String.join(" ", index.getOrDefault(INDEX, List.of()));
    if (!version.matches("[1-9][0-9]{0,8}")) {
      throw new IllegalArgumentException("is damaged: it gives no version");
    } else if (Integer.parseInt(version) > VERSION) {
      throw new IllegalArgumentException(
          "has version " + version + ", but this Wilco reads up to " + VERSION + "; upgrade it");
    }
    return index;
  }

  private static SharedCodebooks codebooks(ModelFolder folder, List<String> kinds) {
    List<Quantizer> streams = new ArrayList<>();
    for (String kind : kinds) {
      if (!kind.matches(NEAREST + "|" + GAUSSIAN + "[0-9]{1,6}")) {
        throw new IllegalArgumentException("\"" + kind + "\" is no kind of codebook");
      }
      String file = "codebook_" + streams.size();
      streams.add(folder.read(file, bytes -> quantizer(kind, SphinxArray.parse(bytes))));
    }
    SphinxArray weights = folder.read("codeword_weights", SphinxArray::parse);
    return new SharedCodebooks(streams, weights.values());
  }

  /** The sizes are the codewords, the rows of each, and the width. */
  private static Quantizer quantizer(String kind, SphinxArray array) {
    int width = array.sizes()[2];
    int length = array.sizes()[1] * width;
    if (array.sizes()[1] != (kind.equals(NEAREST) ? 1 : 1 + width)) {
      throw new IllegalArgumentException("is not a codebook of the kind " + kind);
    }
    float[][] codewords = new float[array.sizes()[0]][];
    Arrays.setAll(codewords, k -> Arrays.copyOfRange(array.values(), k * length, (k + 1) * length));
    return kind.equals(NEAREST)
        ? new Quantizer.Nearest(Codebook.of(codewords))
        : new GaussianCodebook(
            codewords, width, Integer.parseInt(kind.substring(GAUSSIAN.length())));
  }

  /** Fills an empty folder; {@code more} may add files before the index lists them. */
  static void write(AcousticModel model, Path folder, Consumer<Path> more) {
    String index;
    if (model.densities() instanceof NeuralModel neural) {
      AtomicFile.write(folder.resolve(NETWORK), neural.weights()::write);
      index = INDEX + " " + VERSION + "\n";
    } else {
      index = writeGaussians(model, new SphinxWriter(folder));
    }
    if (!model.phones().tuning().equals(Tuning.GAUSSIANS)) {
      AtomicFile.write(folder.resolve(Tuning.FILE), model.phones().tuning().toText());
    }
    more.accept(folder);
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names = files.map(file -> file.getFileName().toString()).sorted().toList();
      AtomicFile.write(folder.resolve(INDEX), index + "files " + String.join(" ", names) + "\n");
    } catch (IOException e) {
      throw InputException.of(folder, e);
    }
  }

  /** Returns the first lines of the index. */
  private static String writeGaussians(AcousticModel model, SphinxWriter writer) {
    writer.frontEnd(model.frontEnd());
    writer.phones(model.phones(), model.densities().stateCount());
    String index = INDEX + " " + GAUSSIAN_VERSION + "\n";
    if (model.densities() instanceof Mixtures mixtures) {
      writer.mixtures(mixtures, model.phones());
      return index;
    } else if (model.densities() instanceof SharedCodebooks shared) {
      return index + "codebooks " + String.join(" ", write(shared, writer)) + "\n";
    }
    throw new IllegalArgumentException("a model folder cannot hold these densities");
  }

  private static List<String> write(SharedCodebooks shared, SphinxWriter writer) {
    List<String> kinds = new ArrayList<>();
    for (Quantizer stream : shared.streams()) {
      String file = "codebook_" + kinds.size();
      float[][] codewords = new float[stream.size()][];
      if (stream instanceof GaussianCodebook gaussians) {
        Arrays.setAll(codewords, gaussians::gaussian);
        kinds.add(GAUSSIAN + stream.kept());
      } else {
        Arrays.setAll(codewords, ((Quantizer.Nearest) stream).codebook()::codeword);
        kinds.add(NEAREST);
      }
      int width = stream.width();
      writer.rows(file, codewords, stream.size(), codewords[0].length / width, width);
    }
    writer.array("codeword_weights", shared.weights(), shared.stateCount(), 1, shared.codewords());
    return kinds;
  }
}
