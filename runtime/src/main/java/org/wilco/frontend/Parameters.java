package org.wilco.frontend;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wilco.io.InputException;

/** Range-checked reading of a front end's settings, which have the names of {@code feat.params}. */
record Parameters(Map<String, String> values) {
  Parameters {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  Parameters with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Parameters(changed);
  }

  String text(String name, String fallback) {
    return values.getOrDefault(name, fallback);
  }

  /** The first of {@code choices} is the default. */
  String choice(String name, List<String> choices) {
    String value = text(name, choices.get(0));
    if (!choices.contains(value)) {
      throw wrong(name, "one of " + String.join(", ", choices));
    }
    return value;
  }

  boolean flag(String name, boolean fallback) {
    if (!values.containsKey(name)) {
      return fallback;
    }
    return switch (text(name, "").toLowerCase(Locale.ROOT)) {
      case "yes", "true", "1" -> true;
      case "no", "false", "0" -> false;
      default -> throw wrong(name, "yes or no");
    };
  }

  double number(String name, double fallback, double least, double most) {
    String text = values.get(name);
    double value;
    try {
      value = text == null ? fallback : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value >= least && value <= most)) {
      throw wrong(name, "a number from " + least + " to " + most);
    }
    return value;
  }

  int whole(String name, int fallback, int least, int most) {
    return (int) number(name, fallback, least, most);
  }

  InputException wrong(String name, String expected) {
    return new InputException(name + " is " + text(name, "unset") + ", but must be " + expected);
  }
}
