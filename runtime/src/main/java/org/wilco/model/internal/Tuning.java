package org.wilco.model.internal;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.io.TextFile;

/**
 * The beams, penalties and confidence weights that suit one model's scores, by name. Immutable.
 *
 * <p>As text it is the line {@code wilco-tuning 1}, then a name and a number on each line, with
 * comments after {@code #}. The resource {@code gaussians.tuning} lists and explains every name,
 * and gives the value of those that a text leaves out.
 */
public final class Tuning {
  /** Its name in a model's folder. */
  public static final String FILE = "tuning";

  private static final String TITLE = "wilco-tuning";
  private static final int VERSION = 1;
  private static final String MIN_ACTIVE = ".min-active";
  private static final String LISTING = "gaussians.tuning";

  public static final Tuning GAUSSIANS =
      new Tuning(
          numbers(
              TextFile.read(requireNonNull(Tuning.class.getResourceAsStream(LISTING)), LISTING)));

  private final Map<String, Double> values;

  private Tuning(Map<String, Double> values) {
    this.values = values;
  }

  /**
   * Reads the text of a model's file.
   *
   * @throws IllegalArgumentException with what is wrong in it
   */
  public static Tuning parse(String text) {
    Tuning tuning = GAUSSIANS;
    for (Map.Entry<String, Double> each : numbers(text).entrySet()) {
      tuning = tuning.with(each.getKey(), each.getValue());
    }
    tuning.values.keySet().stream()
        .filter(name -> name.endsWith(MIN_ACTIVE))
        .map(name -> name.replace(MIN_ACTIVE, ""))
        .forEach(tuning::requireUsable);
    return tuning;
  }

  private void requireUsable(String search) {
    if ((float) get(search + ".beam") == 0) {
      throw new IllegalArgumentException(search + ".beam must be above zero");
    } else if (get(search + MIN_ACTIVE) > get(search + ".max-active")) {
      throw new IllegalArgumentException(search + MIN_ACTIVE + " is above its max-active");
    }
  }

  private static Map<String, Double> numbers(String text) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      int comment = line.indexOf('#');
      line = (comment < 0 ? line : line.substring(0, comment)).replace('\t', ' ').strip();
      int gap = line.indexOf(' ');
      if (!line.isEmpty()) {
        double value = gap < 0 ? Double.NaN : number(line.substring(gap));
        if (!Double.isFinite(value)) {
          throw new IllegalArgumentException("line " + (i + 1) + " is not a name and a number");
        }
        numbers.put(line.substring(0, gap), value);
      }
    }
    Double version = numbers.remove(TITLE);
    if (version == null) {
      throw new IllegalArgumentException("lacks the line \"" + TITLE + " " + VERSION + "\"");
    } else if (version > VERSION) {
      throw new IllegalArgumentException(
          "has version %.0f, but this Wilco reads up to %d; upgrade it"
              .formatted(version, VERSION));
    }
    return numbers;
  }

  private static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public double get(String name) {
    Double value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("no setting is named \"" + name + "\"");
    }
    return value;
  }

  public Tuning with(String name, double value) {
    if (get(name) == value) {
      return this;
    } else if (value < 0 && isMagnitude(name)) {
      throw new IllegalArgumentException(name + " is " + value + ", but cannot be negative");
    }
    Map<String, Double> changed = new LinkedHashMap<>(values);
    changed.put(name, value);
    return new Tuning(changed);
  }

  private static boolean isMagnitude(String name) {
    return name.matches(".*(beam|active|language-weight|scale|spread|memory|frames)");
  }

  /** What {@link #parse} reads. */
  public String toText() {
    StringBuilder text = new StringBuilder(TITLE + " " + VERSION + "\n");
    values.forEach((name, value) -> text.append(name).append(' ').append(value).append('\n'));
    return text.toString();
  }
}
