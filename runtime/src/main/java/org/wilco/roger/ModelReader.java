package org.wilco.roger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.network.PhoneNetwork;
import org.wilco.roger.Extensions.Triphone;

/** Loads the HMMs that a phoneme dictionary lists, with the front end of a parameter file. */
final class ModelReader {
  /** The names that silence goes by, in the order of preference. */
  private static final List<String> SILENCES = List.of("sil", "h#", "silence", "pau");

  private final RogerParameters parameters;
  private final Path dictionaryFile;
  private final Extensions extensions;
  private final FrontEnd frontEnd;
  private final HmmImporter importer;
  private final Map<String, Hmm> hmms = new HashMap<>();

  private ModelReader(RogerParameters parameters) {
    this.parameters = parameters;
    dictionaryFile = dictionaryOf(parameters);
    extensions = Extensions.beside(dictionaryFile);
    frontEnd = frontEnd();
    importer = new HmmImporter(frontEnd.width());
  }

  static AcousticModel read(RogerParameters parameters) {
    try {
      return new ModelReader(parameters).model();
    } catch (IllegalArgumentException e) {
      throw new InputException(dictionaryOf(parameters) + ": " + e.getMessage(), e);
    }
  }

  static Path dictionaryOf(RogerParameters parameters) {
    return parameters.resolve(parameters.text(Setting.HMM_DICT_FILE, RogerModel.DICTIONARY));
  }

  private FrontEnd frontEnd() {
    FrontEnd plain =
        extensions.frontEnd().isEmpty()
            ? parameters.frontEnd()
            : FrontEnd.of(extensions.frontEnd());
    List<float[]> rows = extensions.transform();
    float[][] matrix = new float[rows.size()][];
    float[] offsets = new float[rows.size()];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = Arrays.copyOf(rows.get(i), rows.get(i).length - 1);
      offsets[i] = rows.get(i)[matrix[i].length];
    }
    return rows.isEmpty() ? plain : plain.then(new AffineTransform(matrix, offsets));
  }

  private AcousticModel model() {
    PhonemeDictionary dictionary = PhonemeDictionary.read(dictionaryFile);
    if (dictionary.width() != 0 && dictionary.width() != frontEnd.width()) {
      throw new IllegalArgumentException(
          "DistribParam is " + dictionary.width() + ", but MelCoefs gives " + frontEnd.width());
    }
    List<String> names = dictionary.models();
    String silence = silence(names);
    List<Phone> phones = new ArrayList<>();
    for (String name : names) {
      boolean silent = name.equals(silence);
      boolean noise = name.equalsIgnoreCase("garbage") || name.startsWith("+");
      phones.add(new Phone(silent ? PhoneNetwork.SILENCE : name, silent || noise, hmm(name)));
    }
    PhoneModels.Builder builder = PhoneModels.builder(phones);
    for (Triphone each : extensions.triphones()) {
      builder.triphone(
          index(names, each.phone()),
          index(names, each.left()),
          index(names, each.right()),
          each.position(),
          hmm(each.model()));
    }
    return new AcousticModel(frontEnd, builder.build(), importer.densities());
  }

  private static String silence(List<String> names) {
    return SILENCES.stream()
        .flatMap(silence -> names.stream().filter(silence::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("lists no model of silence, such as sil"));
  }

  private static int index(List<String> names, String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("lacks " + name + ", which " + Extensions.FILE + " names");
    }
    return index;
  }

  private Hmm hmm(String name) {
    return hmms.computeIfAbsent(name, unused -> load(find(name)));
  }

  private Hmm load(Path file) {
    try {
      return importer.add(HmmFile.read(file));
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The thesis gives no suffix. With no prefix, the HMMs lie beside the dictionary. */
  private Path find(String name) {
    Path prefix = parameters.path(Setting.HMM_PREFIX);
    Path folder = prefix == null ? dictionaryFile.resolveSibling("") : prefix;
    for (String stem : List.of(name, name.toLowerCase(Locale.ROOT))) {
      for (String suffix : List.of("", ".hmm", ".bin", ".txt")) {
        if (Files.isRegularFile(folder.resolve(stem + suffix))) {
          return folder.resolve(stem + suffix);
        }
      }
    }
    throw new InputException(
        folder.resolve(name) + ": no such HMM, also with .hmm, .bin or .txt; is HmmPrefix right?");
  }
}
