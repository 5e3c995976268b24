package org.wilco.atc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Result.Heard;
import org.wilco.atc.Result.Status;
import org.wilco.atc.command.Command;

/** Writes results, as JSON and for people. */
final class ResultFormat {
  /** The fields that people can read without their names. */
  private static final Set<String> EVIDENT = Set.of("type", "value", "unit", "qualifier");

  private ResultFormat() {}

  static Map<String, Object> fields(Result result) {
    Map<String, Object> fields = new LinkedHashMap<>();
    put(fields, "status", result.status().name().toLowerCase(Locale.ROOT));
    put(fields, "reason", result.reason());
    if (result.status() != Status.ERROR) {
      put(fields, "confidence", round(result.confidence()));
      put(fields, "text", result.text());
    }
    List<Map<String, Object>> heard = result.heard().stream().map(ResultFormat::fields).toList();
    if (!heard.isEmpty()) {
      fields.putAll(heard.get(0));
      put(fields, "others", heard.subList(1, heard.size()));
    }
    put(fields, "tags", result.tags());
    put(fields, "warnings", result.warnings());
    put(fields, "nonstandard", result.nonstandard().stream().map(ResultFormat::fields).toList());
    put(fields, "words", result.words().stream().map(ResultFormat::fields).toList());
    put(fields, "nbest", result.alternatives().stream().map(ResultFormat::fields).toList());
    return fields;
  }

  private static Map<String, Object> fields(Heard heard) {
    Map<String, Object> fields = new LinkedHashMap<>();
    Callsign callsign = heard.clearance().callsign();
    Double confidence = heard.callsignConfidence();
    put(fields, "callsign", callsign == null ? null : callsign.code());
    put(fields, "callsignConfidence", confidence == null ? null : round(confidence));
    List<Map<String, Object>> commands = new ArrayList<>();
    for (Command command : heard.clearance().commands()) {
      Map<String, Object> one = new LinkedHashMap<>(command.fields());
      if (commands.size() < heard.commandConfidences().size()) {
        put(one, "confidence", round(heard.commandConfidences().get(commands.size())));
      }
      commands.add(one);
    }
    put(fields, "commands", commands);
    return fields;
  }

  private static Map<String, Object> fields(Wording wording) {
    Map<String, Object> fields = new LinkedHashMap<>();
    put(fields, "said", wording.said());
    put(fields, "standard", wording.standard());
    return fields;
  }

  private static Map<String, Object> fields(Result.Word word) {
    Map<String, Object> fields = new LinkedHashMap<>();
    put(fields, "word", word.word());
    put(fields, "start", round(word.start()));
    put(fields, "end", round(word.end()));
    put(fields, "confidence", round(word.confidence()));
    return fields;
  }

  private static Map<String, Object> fields(Result.Alternative alternative) {
    Map<String, Object> fields = new LinkedHashMap<>();
    put(fields, "text", alternative.text());
    put(fields, "confidence", round(alternative.confidence()));
    return fields;
  }

  private static void put(Map<String, Object> fields, String name, @Nullable Object value) {
    if (value != null && !(value instanceof List<?> list && list.isEmpty())) {
      fields.put(name, value);
    }
  }

  private static double round(double value) {
    return Math.round(1000 * value) / 1000.0;
  }

  static String json(Map<String, ?> first, Result result) {
    Map<String, Object> fields = new LinkedHashMap<>(first);
    fields.putAll(fields(result));
    StringWriter text = new StringWriter();
    try (JsonGenerator out = Json.FACTORY.createGenerator(text)) {
      write(out, fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Loads Jackson only when JSON is asked for. */
  private static final class Json {
    static final JsonFactory FACTORY = new JsonFactory();
  }

  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : map.entrySet()) {
        out.writeFieldName(field.getKey().toString());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writeObject(value);
    } else {
      out.writeString(value.toString());
    }
  }

  static String describe(Result result) {
    if (result.status() == Status.ERROR) {
      return "error: " + result.reason();
    }
    StringJoiner lines = new StringJoiner("\n  ");
    String text = result.text().isEmpty() ? "(nothing)" : result.text();
    lines.add(result.words().isEmpty() ? text : text + percent(result.confidence()));
    if (!result.isAccepted()) {
      lines.add("say again: " + result.reason());
    }
    for (Clearance clearance : result.clearances()) {
      String callsign = clearance.callsign() == null ? "(no callsign)" : "" + clearance.callsign();
      if (clearance.commands().isEmpty()) {
        lines.add(callsign + "  (no command)");
      }
      clearance.commands().forEach(command -> lines.add(callsign + "  " + brief(command.fields())));
    }
    if (!result.tags().isEmpty()) {
      lines.add("{" + String.join("} {", result.tags()) + "}");
    }
    result.warnings().forEach(warning -> lines.add("warning: " + warning));
    result.alternatives().forEach(one -> lines.add("~ " + one.text() + percent(one.confidence())));
    return lines.toString();
  }

  private static String percent(double confidence) {
    return "  (" + Math.round(100 * confidence) + "%)";
  }

  /** A command's fields in one short line, such as "HEADING 325 deg LEFT". */
  static String brief(Map<?, ?> fields) {
    StringJoiner words = new StringJoiner(" ");
    fields.forEach(
        (name, value) -> {
          String text = value instanceof Map<?, ?> inner ? brief(inner) : value.toString();
          words.add(EVIDENT.contains(name.toString()) ? text : "(" + name + " " + text + ")");
        });
    return words.toString();
  }
}
