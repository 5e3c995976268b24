package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.StringJoiner;
import org.wilco.io.InputException;

/** Reads a scenario's JSON, and says where and why it is wrong. */
final class ScenarioFile {
  private static final int VERSION = 1;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private ScenarioFile() {}

  static Scenario standard() {
    return ScenarioShelf.shipped(ScenarioShelf.STANDARD);
  }

  static Scenario parse(String json, String name) {
    try {
      int version = MAPPER.readTree(json).path("version").asInt();
      if (version > VERSION) {
        throw new InputException(
            name + ": is a scenario of version " + version + ", and needs a newer Wilco");
      } else if (version < 1) {
        throw new InputException(name + ": is not a scenario, which has \"version\": " + VERSION);
      }
      Scenario scenario = MAPPER.readValue(json, Scenario.class);
      scenario.check();
      return scenario;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ":" + at.getLineNr();
      throw new InputException(name + line + ": " + explain(e), e);
    } catch (IllegalArgumentException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }

  /** One entry of a scenario's {@code aircraft}. */
  static Scenario.Plan parseAircraft(String json) {
    try {
      if (!MAPPER.readTree(json).isObject()) {
        throw new InputException("an aircraft is one JSON object");
      }
      return MAPPER.readValue(json, Scenario.Plan.class);
    } catch (JsonProcessingException e) {
      throw new InputException("the aircraft: " + explain(e), e);
    }
  }

  private static String explain(JsonProcessingException e) {
    if (e.getCause() instanceof IllegalArgumentException refused) {
      return String.valueOf(refused.getMessage());
    } else if (e instanceof UnrecognizedPropertyException unknown) {
      return "no field is named \""
          + unknown.getPropertyName()
          + "\"; there are "
          + unknown.getKnownPropertyIds();
    } else if (e instanceof JsonMappingException wrong && !wrong.getPath().isEmpty()) {
      StringJoiner path = new StringJoiner(".");
      wrong
          .getPath()
          .forEach(step -> path.add(requireNonNullElse(step.getFieldName(), "" + step.getIndex())));
      return "\"" + path + "\" has the wrong kind of value";
    }
    return "is not valid JSON: " + e.getOriginalMessage().split("[:(\n]", -1)[0].strip();
  }
}
