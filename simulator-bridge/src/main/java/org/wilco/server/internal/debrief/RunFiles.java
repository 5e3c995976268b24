package org.wilco.server.internal.debrief;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.UncheckedIOException;

/**
 * The layout of a run's folder. Events and tracks are JSON Lines that only grow, so a crash can
 * tear no more than the last line. Every other file is written whole or not at all.
 */
final class RunFiles {
  static final int VERSION = 1;

  static final String HEADER = "run.json";
  static final String EVENTS = "events.jsonl";
  static final String TRACKS = "tracks.jsonl";
  static final String CHART = "chart.json";
  static final String AUDIO = "audio";

  static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          // A line that lacks a field is damaged, unless the field is marked as optional.
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /** {@code began} is an instant in ISO 8601. */
  record Header(int version, String began, String title, String simulator) {}

  private RunFiles() {}

  static String line(Object value) {
    try {
      return MAPPER.writeValueAsString(value) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
