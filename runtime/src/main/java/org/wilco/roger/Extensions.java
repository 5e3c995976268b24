package org.wilco.roger;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.wilco.io.TextFile;
import org.wilco.network.Position;

/**
 * What a Wilco model may have and Roger's formats cannot say. It stands in a file of its own beside
 * the phoneme dictionary, which Roger would not open.
 *
 * @param frontEnd the settings of a front end that is not Roger's; else empty
 * @param transform the rows of a feature transform, each ending in its offset
 */
record Extensions(Map<String, String> frontEnd, List<float[]> transform, List<Triphone> triphones) {
  static final String FILE = "wilco.ext";
  private static final int VERSION = 1;

  /** A phone in one context, and the name of its HMM. */
  record Triphone(String phone, String left, String right, Position position, String model) {}

  static Extensions none() {
    return new Extensions(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
  }

  static Extensions beside(Path dictionary) {
    Path file = dictionary.resolveSibling(FILE);
    Extensions extensions = none();
    if (!Files.exists(file)) {
      return extensions;
    }
    Lines lines = new Lines(TextFile.read(file), file.toString());
    lines.expectFields(2, "Version and its number");
    if (lines.whole(1) > VERSION) {
      throw lines.error("is of version " + lines.whole(1) + "; it needs a newer Wilco");
    }
    for (lines.advance(); !lines.fields().isEmpty(); lines.advance()) {
      extensions.take(lines);
    }
    return extensions;
  }

  private void take(Lines line) {
    List<String> fields = line.fields();
    switch (line.keyword()) {
      case "frontend" -> {
        line.expectFields(3, "FrontEnd, a setting and its value");
        frontEnd.put(fields.get(1), fields.get(2));
      }
      case "transform" -> {
        int count = transform.isEmpty() ? Math.max(2, fields.size() - 1) : transform.get(0).length;
        line.expectFields(1 + count, "Transform and " + count + " numbers");
        float[] row = new float[count];
        for (int i = 0; i < count; i++) {
          row[i] = (float) line.real(1 + i);
        }
        transform.add(row);
      }
      case "triphone" -> {
        line.expectFields(6, "Triphone, a phone, its neighbours, its position and its model");
        triphones.add(
            new Triphone(
                fields.get(1), fields.get(2), fields.get(3), position(line), fields.get(5)));
      }
      default -> throw line.error("expected FrontEnd, Transform or Triphone");
    }
  }

  private static Position position(Lines line) {
    return switch (line.fields().get(4).toLowerCase(Locale.ROOT)) {
      case "begin" -> Position.BEGIN;
      case "internal" -> Position.INTERNAL;
      case "end" -> Position.END;
      case "single" -> Position.SINGLE;
      default -> throw line.error("a position is begin, internal, end or single");
    };
  }

  boolean isEmpty() {
    return frontEnd.isEmpty() && transform.isEmpty() && triphones.isEmpty();
  }

  String write() {
    StringBuilder text = new StringBuilder("Version " + VERSION + "\n");
    new TreeMap<>(frontEnd)
        .forEach(
            (name, value) ->
                text.append("FrontEnd " + name + " " + value.replace(' ', ',') + "\n"));
    for (float[] row : transform) {
      text.append("Transform");
      for (float value : row) {
        text.append(' ').append(value);
      }
      text.append('\n');
    }
    for (Triphone each : triphones) {
      String position = each.position.name().toLowerCase(Locale.ROOT);
      text.append(
          String.join(" ", "Triphone", each.phone, each.left, each.right, position, each.model));
      text.append('\n');
    }
    return text.toString();
  }
}
