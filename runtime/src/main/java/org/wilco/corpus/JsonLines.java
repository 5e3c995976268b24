package org.wilco.corpus;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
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
 * Reads a manifest with one JSON object a line, or one array of them. It streams, since data
 * binding is slow to start.
 */
final class JsonLines {
  private static final JsonFactory JSON = new JsonFactory();
  private static final String EXAMPLE = "{\"audio\":\"a.wav\",\"text\":\"say again\"}";
  private static final Set<String> PLAIN =
      Set.of("audio", "speaker", "gender", "text", "callsign", "start", "end");

  private JsonLines() {}

  static List<Entry> read(Path file) {
    String text = TextFile.read(file);
    List<Entry> entries = new ArrayList<>();
    if (text.stripLeading().startsWith("[")) {
      readArray(text, file, entries);
      return entries;
    }
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].stripLeading();
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")) {
        entries.add(entry(lines[i], file, i + 1));
      }
    }
    return entries;
  }

  /** Past a fault in an array's syntax nothing can be read, so that is its last entry. */
  private static void readArray(String text, Path file, List<Entry> entries) {
    int line = 1;
    try (JsonParser parser = JSON.createParser(text.toCharArray())) {
      parser.nextToken();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        line = parser.currentTokenLocation().getLineNr();
        entries.add(entry(rawValue(parser, text), file, line));
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is more after the array");
      }
    } catch (JsonProcessingException e) {
      String place = file + ":" + (e.getLocation() == null ? line : e.getLocation().getLineNr());
      entries.add(Entry.failed(place, file, place + ": " + describe(e, text)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Entry entry(String object, Path file, int line) {
    Map<String, String> fields = new HashMap<>();
    try {
      parse(object, fields);
      return entry(fields, file.resolveSibling(""));
    } catch (InputException e) {
      String place = file + ":" + line;
      return Entry.failed(fields.getOrDefault("audio", place), file, place + ": " + e.getMessage());
    }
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
      value = rawValue(parser, line);
    }
    if (fields.put(key, value) != null) {
      throw new InputException("\"" + key + "\" stands twice");
    }
  }

  /** Passes over the value at which {@code parser} stands, and gives it as {@code text} has it. */
  private static String rawValue(JsonParser parser, String text) throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    parser.skipChildren();
    parser.finishToken();
    return text.substring(start, (int) parser.currentLocation().getCharOffset());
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
        ManifestFields.path(folder, audio),
        whole ? null : ManifestFields.segment(fields.get("start"), fields.get("end")),
        fields.get("speaker"),
        ManifestFields.gender(fields.get("gender")),
        ManifestFields.text(fields.get("text")),
        fields.get("callsign"),
        fields.get("commands"),
        fields.get("traffic"),
        null);
  }
}
