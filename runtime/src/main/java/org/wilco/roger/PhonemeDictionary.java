package org.wilco.roger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/**
 * Roger's list of the HMMs to load.
 *
 * @param width the number of features; 0 if the file does not say
 */
record PhonemeDictionary(int width, List<String> models) {
  static PhonemeDictionary read(Path file) {
    String text = TextFile.read(file).replace("{", " { ").replace("}", " } ");
    Lines lines = new Lines(text, file.toString());
    int width = Integer.parseInt(lines.header().getOrDefault("distribparam", "0"));
    if (!lines.keyword().equals("models")) {
      throw lines.error("expected \"Models {\" and the models' names");
    }
    List<String> fields = new ArrayList<>();
    for (; !lines.fields().isEmpty(); lines.advance()) {
      fields.addAll(lines.fields());
    }
    if (fields.indexOf("{") != 1 || fields.indexOf("}") != fields.size() - 1) {
      throw lines.error("the models' names must stand between { and }, which ends the file");
    }
    Set<String> names = new LinkedHashSet<>(fields.subList(2, fields.size() - 1));
    if (names.isEmpty()) {
      throw new InputException(file + ": lists no models");
    }
    return new PhonemeDictionary(width, List.copyOf(names));
  }

  String write() {
    return "Name          "
        + models.size()
        + "\nType          Continuous\nDistribParam  "
        + width
        + "\nModels {\n    "
        + String.join("\n    ", models)
        + "\n}\n";
  }
}
