package org.wilco.roger;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.io.InputException;

/** A cursor over the lines of a text, each cut into fields. It passes blank lines and comments. */
final class Lines {
  private static final List<String> HEADER =
      List.of("name", "type", "distribparam", "size", "transitions");

  private final Iterator<String> lines;
  private final String name;
  private List<String> fields = List.of();
  private int number;

  Lines(String text, String name) {
    lines = text.lines().iterator();
    this.name = name;
    advance();
  }

  /** The fields of the current line; none at the end. */
  List<String> fields() {
    return fields;
  }

  /** The first field in lower case; empty at the end. */
  String keyword() {
    return fields.isEmpty() ? "" : fields.get(0).toLowerCase(Locale.ROOT);
  }

  void advance() {
    fields = List.of();
    while (fields.isEmpty() && lines.hasNext()) {
      number++;
      String line = lines.next().strip();
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith(";")) {
        fields = List.of(line.split("\\s+"));
      }
    }
  }

  /** Reads the header that HMMs and the phoneme dictionary share. Its keys are in lower case. */
  Map<String, String> header() {
    Map<String, String> header = new HashMap<>();
    for (; HEADER.contains(keyword()); advance()) {
      if (fields.size() < 2) {
        throw error(fields.get(0) + " has no value");
      } else if (keyword().equals("type") && !fields.get(1).equalsIgnoreCase("continuous")) {
        throw error("the type is " + fields.get(1) + "; only Continuous models are read");
      } else if (!keyword().equals("type") && !keyword().equals("name")) {
        whole(1);
      }
      header.put(keyword(), fields.get(1));
    }
    return header;
  }

  void expectFields(int count, String what) {
    if (fields.size() != count) {
      throw error("expected " + what + (fields.isEmpty() ? ", but the file ends" : ""));
    }
  }

  int whole(int field) {
    try {
      return Integer.parseInt(fields.get(field));
    } catch (NumberFormatException e) {
      throw error("\"" + fields.get(field) + "\" is not a whole number");
    }
  }

  double real(int field) {
    try {
      return Double.parseDouble(fields.get(field));
    } catch (NumberFormatException e) {
      throw error("\"" + fields.get(field) + "\" is not a number, such as 2.5e-02");
    }
  }

  InputException error(String cause) {
    return new InputException(name + ":" + Math.max(1, number) + ": " + cause);
  }
}
