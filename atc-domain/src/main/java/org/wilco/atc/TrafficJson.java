package org.wilco.atc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.InputException;

/** Reads traffic with Jackson's streaming parser, which starts much faster than its mapper. */
final class TrafficJson {
  /** The most aircraft, and the most fixes, that a list may hold. */
  static final int MAX_ENTRIES = 10_000;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .build();

  private final JsonParser in;
  private final String source;
  private final Map<Callsign, Aircraft> aircraft = new LinkedHashMap<>();
  private final Set<Fix> fixes = new LinkedHashSet<>();

  private TrafficJson(JsonParser in, String source) {
    this.in = in;
    this.source = source;
  }

  static Traffic read(String json, String source) {
    try (JsonParser in = JSON.createParser(json)) {
      return new TrafficJson(in, source).traffic();
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().split(" \\(start marker|: enable |\n", -1)[0];
      throw new InputException(place(source, e.getLocation()) + "not JSON: " + cause, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Traffic traffic() throws IOException {
    if (in.nextToken() != JsonToken.START_OBJECT) {
      throw error("traffic is an object such as {\"callsigns\":[\"DAL4130\"]}");
    }
    Set<String> lists = new LinkedHashSet<>();
    List<String> others = new ArrayList<>();
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName().strip().toLowerCase(Locale.ROOT);
      if (in.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      if (List.of("callsigns", "aircraft", "fixes").contains(name)) {
        lists.add(name);
        list(name);
      } else {
        others.add(name);
        in.skipChildren();
      }
    }
    if (lists.isEmpty() && !others.isEmpty()) {
      throw error("has \"" + others.get(0) + "\" but no \"callsigns\", \"aircraft\" or \"fixes\"");
    }
    if (in.nextToken() != null) {
      throw error("more follows the traffic object");
    }
    boolean listed = lists.contains("callsigns") || lists.contains("aircraft");
    return new Traffic(listed ? List.copyOf(aircraft.values()) : null, List.copyOf(fixes));
  }

  private void list(String name) throws IOException {
    if (in.currentToken() != JsonToken.START_ARRAY) {
      throw error("\"" + name + "\" must be a list in [ ]");
    }
    while (in.nextToken() != JsonToken.END_ARRAY) {
      if (name.equals("fixes")) {
        fixes.add(fix());
      } else if (in.currentToken() == JsonToken.START_OBJECT) {
        Aircraft described = described();
        aircraft.put(described.callsign(), described);
      } else {
        aircraft.computeIfAbsent(callsign(), Aircraft::new);
      }
      if (aircraft.size() > MAX_ENTRIES || fixes.size() > MAX_ENTRIES) {
        throw error("\"" + name + "\" is over the limit of " + MAX_ENTRIES + " entries");
      }
    }
  }

  private Aircraft described() throws IOException {
    Callsign callsign = null;
    String spoken = null;
    Double heading = null;
    Double altitude = null;
    Double speed = null;
    while (in.nextToken() == JsonToken.FIELD_NAME) {
      String name = in.currentName().strip().toLowerCase(Locale.ROOT);
      in.nextToken();
      switch (name) {
        case "callsign" -> callsign = callsign();
        case "spoken" -> spoken = in.getValueAsString();
        case "heading" -> heading = number(name);
        case "altitude" -> altitude = number(name);
        case "speed" -> speed = number(name);
        default -> {}
      }
      in.skipChildren();
    }
    if (callsign == null) {
      throw error("an aircraft has no \"callsign\"");
    }
    return new Aircraft(callsign, spoken, heading, altitude, speed);
  }

  private @Nullable Double number(String name) throws IOException {
    if (in.currentToken() == JsonToken.VALUE_NULL) {
      return null;
    }
    double value = in.currentToken().isBoolean() ? Double.NaN : in.getValueAsDouble(Double.NaN);
    if (!Double.isFinite(value)) {
      throw error("\"" + name + "\" must be a number, not " + in.getText());
    }
    return value;
  }

  private Callsign callsign() throws IOException {
    String text = string("callsign");
    return Callsign.parse(text)
        .orElseThrow(() -> error("a callsign is 2 to 12 letters and digits, not \"" + text + "\""));
  }

  private Fix fix() throws IOException {
    String text = string("fix");
    String name = text.replaceAll("[ _-]", "").toUpperCase(Locale.ROOT);
    if (!Fix.isValid(name)) {
      throw error("a fix is 1 to 24 letters and digits, not \"" + text + "\"");
    }
    return new Fix(name);
  }

  private String string(String what) throws IOException {
    if (in.currentToken() != JsonToken.VALUE_STRING) {
      throw error("a " + what + " must be a string in quotes, not " + in.getText());
    }
    return in.getText().strip();
  }

  private InputException error(String message) {
    return new InputException(place(source, in.currentTokenLocation()) + message);
  }

  private static String place(String source, @Nullable JsonLocation at) {
    return at == null || at.getColumnNr() < 1
        ? source + ": "
        : source + ":" + at.getLineNr() + ":" + at.getColumnNr() + ": ";
  }
}
