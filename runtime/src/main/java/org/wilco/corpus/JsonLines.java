package org.wilco.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/**
 * Reads a manifest with one JSON object a line. It streams, since data binding is slow to start.
 */
final class JsonLines {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String EXAMPLE = "{\"audio\":\"a.wav\",\"text\":\"say again\"}";
  private static final Set<String> PLAIN =
      Set.of("audio", "speaker", "gender", "text", "callsign", "start", "end");

  private JsonLines() {}

  static List<Entry> read(Path file) {
    Path folder = file.resolveSibling("");
    List<Entry> entries = new ArrayList<>();
    String[] lines = TextFile.read(file).split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (lines[i].isBlank()) {
        continue;
      }
      Map<String, String> fields = new HashMap<>();
      try {
        parse(lines[i], fields);
        entries.add(entry(fields, folder));
      } catch (InputException e) {
        String place = file + ":" + (i + 1);
        String name = fields.getOrDefault("audio", place);
        entries.add(Entry.failed(name, file, place + ": " + e.getMessage()));
      }
    }
    return entries;
  }

  private static void parse(String line, Map<String, String> fields) {
    if (!line.stripLeading().startsWith("{")) {
      throw new InputException("each line must be one JSON object, such as " + EXAMPLE);
    }
    try (JsonParser parser = JSON.createParser(line)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        field(parser, line, fields);
      }
      if (!line.substring((int) parser.currentLocation().getCharOffset()).isBlank()) {
        throw new InputException("there is more after the object; a line holds just one");
      }
    } catch (JsonProcessingException e) {
      throw new InputException(describe(e, line), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void field(JsonParser parser, String line, Map<String, String> fields)
      throws IOException {
    String key = parser.currentName();
    JsonToken token = parser.nextToken();
    if (token == JsonToken.VALUE_NULL) {
      return;
    }
    String value;
    if (PLAIN.contains(key)) {
      if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
        throw new InputException("\"" + key + "\" must be a string or a number");
      }
      value = parser.getText();
    } else {
      int start = (int) parser.currentTokenLocation().getCharOffset();
      parser.skipChildren();
      parser.finishToken();
      value = line.substring(start, (int) parser.currentLocation().getCharOffset());
    }
    if (fields.put(key, value) != null) {
      throw new InputException("\"" + key + "\" stands twice");
    }
  }

  private static String describe(JsonProcessingException e, String line) {
    if (e.getLocation() == null) {
      return "the JSON is nested too deeply, or has a value that is too long";
    }
    if (e.getLocation().getCharOffset() >= line.length()) {
      return "the JSON stops before it is complete; each object must stand on one line";
    }
    return "not valid JSON at column "
        + e.getLocation().getColumnNr()
        + ": "
        + e.getOriginalMessage().replaceFirst("( \\((for|start) |: enable ).*", "");
  }

  private static Entry entry(Map<String, String> fields, Path folder) {
    String audio = fields.get("audio");
    if (audio == null || audio.isBlank()) {
      throw new InputException("\"audio\" is missing; a line looks like " + EXAMPLE);
    }
    boolean whole = !fields.containsKey("start") && !fields.containsKey("end");
    return new Entry(
        audio,
        Fields.path(folder, audio),
        whole ? null : Fields.segment(fields.get("start"), fields.get("end")),
        fields.get("speaker"),
        Fields.gender(fields.get("gender")),
        Fields.text(fields.get("text")),
        fields.get("callsign"),
        fields.get("commands"),
        fields.get("traffic"),
        null);
  }
}
