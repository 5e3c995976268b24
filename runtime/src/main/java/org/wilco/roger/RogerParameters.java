package org.wilco.roger;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.io.TextFile;

/** A Roger parameter file: lines of {@code Name=value}, with comments after {@code ;}. */
final class RogerParameters {
  private record Value(String text, String place) {}

  private final Path file;
  private final Map<Setting, Value> values = new EnumMap<>(Setting.class);
  private final List<String> notes = new ArrayList<>();

  /** The defaults, with {@code file} as the place from which paths start. */
  RogerParameters(Path file) {
    this.file = file;
  }

  static RogerParameters read(Path file) {
    RogerParameters parameters = new RogerParameters(file);
    List<String> lines = TextFile.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).split(";", -1)[0].strip();
      if (!line.isEmpty()) {
        parameters.take(line, file + ":" + (i + 1));
      }
    }
    return parameters;
  }

  private void take(String line, String place) {
    String[] sides = line.split("=", 2);
    if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
      throw new InputException(place + ": expected a setting such as SampleRate=16000");
    }
    String name = sides[0].strip();
    Setting setting = Setting.named(name);
    if (setting == null) {
      String suggestion = Spelling.suggestion(name, Setting.names());
      notes.add(place + ": " + name + " has no effect: it is not one of Roger's" + suggestion);
      return;
    }
    Value value = new Value(sides[1].strip().replaceAll("^\"(.+)\"$", "$1"), place);
    Value earlier = values.put(setting, value);
    if (earlier != null && !earlier.text.equals(value.text)) {
      notes.add(earlier.place + ": " + name + " has no effect: it is set again at " + place);
    }
    if (setting.whyIdle != null) {
      notes.add(place + ": " + name + " has no effect: " + setting.whyIdle);
    }
  }

  /** One line for each setting that changes nothing here. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  boolean has(Setting setting) {
    return values.containsKey(setting);
  }

  String text(Setting setting, String fallback) {
    Value value = values.get(setting);
    return value == null ? fallback : value.text;
  }

  /** Finds a path from the parameter file's folder. */
  Path resolve(String path) {
    try {
      return file.resolveSibling(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InputException(file + ": \"" + path + "\" is not a valid path here", e);
    }
  }

  @Nullable Path path(Setting setting) {
    return has(setting) ? resolve(text(setting, "")) : null;
  }

  boolean flag(Setting setting) {
    return number(setting, 0, 0, 1) != 0;
  }

  double number(Setting setting, double fallback, double least, double most) {
    double value;
    try {
      value = has(setting) ? Double.parseDouble(text(setting, "")) : fallback;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!(value >= least && value <= most)) {
      throw error(setting, "must be a number from " + plain(least) + " to " + plain(most));
    }
    return value;
  }

  /** A remark on a setting, with its place. */
  String remark(Setting setting, String remark) {
    Value value = values.get(setting);
    return (value == null ? file : value.place) + ": " + setting.written + " " + remark;
  }

  InputException error(Setting setting, String cause) {
    return new InputException(remark(setting, cause));
  }

  int sampleRate() {
    return (int) number(Setting.SAMPLE_RATE, 16_000, 4000, 96_000);
  }

  /**
   * Mel cepstra and the energy term c0, and the slope of each: 26 features by default. The mean is
   * left in, as Roger leaves it.
   */
  FrontEnd frontEnd() {
    Map<String, String> settings = new LinkedHashMap<>();
    double advance = number(Setting.ADVANCE, 10, 2, 50);
    double window = number(Setting.WINDOW_SIZE, 20, advance, 100) / 1000;
    double filters = number(Setting.FILTERS, 24, 2, 256);
    settings.put("-samprate", plain(sampleRate()));
    settings.put("-frate", plain(1000 / advance));
    settings.put("-wlen", plain(window));
    settings.put("-alpha", plain(number(Setting.PRE_EMPH, 0.95, 0, 1)));
    if (has(Setting.DFT_LEN)) {
      double size = number(Setting.DFT_LEN, 0, Math.rint(window * sampleRate()), 16_384);
      if (Integer.bitCount((int) size) != 1) {
        throw error(Setting.DFT_LEN, "must be a power of two");
      }
      settings.put("-nfft", plain(size));
    }
    settings.put("-nfilt", plain(filters));
    settings.put("-lowerf", "0");
    settings.put("-upperf", plain(sampleRate() / 2.0));
    settings.put("-ncep", plain(number(Setting.MEL_COEFS, 12, 1, filters - 1) + 1));
    settings.putAll(Map.of("-transform", "dct", "-cmn", "none", "-feat", "1s_c_d"));
    try {
      return FrontEnd.of(settings);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The lines of a file whose {@link #frontEnd()} is the one given; null if there is none. */
  static @Nullable String linesFor(FrontEnd frontEnd) {
    Map<String, String> settings = frontEnd.settings();
    if (!settings.keySet().containsAll(List.of("-frate", "-wlen", "-alpha", "-nfilt", "-ncep"))) {
      return null;
    }
    ToDoubleFunction<String> number = name -> Double.parseDouble(settings.getOrDefault(name, "0"));
    List<String> lines = new ArrayList<>();
    lines.add("SampleRate=" + frontEnd.sampleRate());
    lines.add("Advance=" + plain(1000 / number.applyAsDouble("-frate")));
    lines.add("WindowSize=" + plain(1000 * number.applyAsDouble("-wlen")));
    lines.add("PreEmph=" + settings.get("-alpha"));
    lines.add("Filters=" + settings.get("-nfilt"));
    lines.add("MelCoefs=" + plain(number.applyAsDouble("-ncep") - 1));
    if (settings.containsKey("-nfft")) {
      lines.add("DFTlen=" + settings.get("-nfft"));
    }
    RogerParameters trial = new RogerParameters(Path.of(RogerModel.PARAMETERS));
    lines.forEach(line -> trial.take(line, RogerModel.PARAMETERS));
    return trial.frontEnd().settings().equals(settings) ? String.join("\n", lines) + "\n" : null;
  }

  private static String plain(double value) {
    return value == Math.rint(value) ? Long.toString((long) value) : Double.toString(value);
  }
}
