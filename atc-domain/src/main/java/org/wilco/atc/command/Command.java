package org.wilco.atc.command;

import java.util.Map;

/**
 * One instruction, in the shape of SESAR's ontology: type, value, unit, qualifier and condition. A
 * command with a condition is wrapped in {@link Conditional}, so that code which knows no
 * conditions cannot fly it at once by mistake.
 */
public sealed interface Command
    permits Lateral,
        Vertical,
        CrossAtTime,
        ChangeSpeed,
        ChangeSpeedBy,
        Airport,
        Ground,
        RouteClearance,
        Radio,
        Advisory,
        TrafficInformation,
        Plain,
        Conditional {
  /** The command as in a result's JSON: strings, numbers, lists and maps, {@code type} first. */
  Map<String, Object> fields();

  /** The words with which a pilot reads it back. Fixes stand as their codes, in capitals. */
  String phrase();

  /** The {@code type} field, such as {@code HEADING}. */
  default String type() {
    return String.valueOf(fields().get("type"));
  }

  /** Whether it only informs or asks, and so leaves a simulator nothing to fly. */
  default boolean isAdvisory() {
    return false;
  }
}
