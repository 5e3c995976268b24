package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.io.TextFile;
import org.wilco.io.internal.Resources;
import org.wilco.simulator.internal.Exercise;

/** The scenarios that can be chosen, by name: those that Wilco ships, and the user's own. */
final class ScenarioShelf {
  static final String STANDARD = "kennedy";

  private static final List<String> SHIPPED =
      List.of(
          "approach-1",
          STANDARD,
          "approach-3",
          "en-route-1",
          "en-route-2",
          "en-route-3",
          "tower-1",
          "tower-2",
          "tower-3");

  private final Map<String, Scenario> scenarios = new LinkedHashMap<>();

  ScenarioShelf() {
    SHIPPED.forEach(name -> scenarios.put(name, shipped(name)));
  }

  static Scenario shipped(String name) {
    String file = name + ".json";
    return ScenarioFile.parse(Resources.text(ScenarioShelf.class, file), file);
  }

  /** Takes a file, or else a shipped scenario's name, and returns its name on the shelf. */
  String put(Path given) {
    if (!Files.isRegularFile(given) && SHIPPED.contains(given.toString())) {
      return given.toString();
    }
    Scenario scenario = ScenarioFile.parse(TextFile.read(given), given.toString());
    String name = String.valueOf(given.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
    scenarios.put(name, scenario);
    return name;
  }

  Scenario get(String name) {
    if (!scenarios.containsKey(name)) {
      throw new InputException(
          "there is no scenario \""
              + name
              + "\", only "
              + String.join(", ", scenarios.keySet())
              + Spelling.suggestion(name, scenarios.keySet()));
    }
    return requireNonNull(scenarios.get(name));
  }

  Exercise.Listing listing(String name) {
    Scenario scenario = get(name);
    return new Exercise.Listing(name, scenario.title(), scenario.position(), scenario.grade());
  }

  List<Exercise.Listing> listings() {
    return scenarios.keySet().stream().map(this::listing).toList();
  }
}
