package org.wilco.scoring;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.wilco.io.InputException;

/** What the recognizer made of one entry: a result, or one for each transmission of a long one. */
record EntryResults(List<JsonNode> results) {
  static final ObjectMapper JSON = new ObjectMapper();

  /** A command, and the callsign that it went to; empty if there was none. */
  record Issued(String callsign, JsonNode command) {}

  static JsonNode parse(String json, String place) {
    try {
      return JSON.readTree(json);
    } catch (JsonProcessingException e) {
      throw new InputException(place + ": is not valid JSON", e);
    }
  }

  /** The reasons of the results that are errors. */
  List<String> errors() {
    return withStatus("error").stream().map(result -> result.path("reason").asText()).toList();
  }

  boolean isAccepted() {
    return !withStatus("accepted").isEmpty();
  }

  /** The best words, also of a rejected result. */
  List<String> words() {
    List<String> words = new ArrayList<>();
    for (JsonNode result : results) {
      String text = result.path("text").asText().strip();
      words.addAll(text.isEmpty() ? List.of() : List.of(text.split("\\s+")));
    }
    return words;
  }

  /** The callsign of the first accepted result; empty if there is none. */
  String callsign() {
    return isAccepted() ? withStatus("accepted").get(0).path("callsign").asText() : "";
  }

  /** All that would reach a simulator. */
  List<Issued> commands() {
    List<Issued> issued = new ArrayList<>();
    for (JsonNode result : withStatus("accepted")) {
      List<JsonNode> clearances = new ArrayList<>(List.of(result));
      result.path("others").forEach(clearances::add);
      for (JsonNode clearance : clearances) {
        String callsign = clearance.path("callsign").asText();
        clearance.path("commands").forEach(command -> issued.add(new Issued(callsign, command)));
      }
    }
    return issued;
  }

  private List<JsonNode> withStatus(String status) {
    return results.stream().filter(each -> each.path("status").asText().equals(status)).toList();
  }
}
