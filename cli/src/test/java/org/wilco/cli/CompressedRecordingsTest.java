package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Checkout;
import org.wilco.testing.Peer;

class CompressedRecordingsTest {
  private static final Map<String, String> CODECS =
      Map.of("ogg", "libvorbis", "opus", "libopus", "webm", "libopus", "m4a", "aac");

  @Test
  void theExampleGivesTheSameCommandsInEveryForm(@TempDir Path folder) {
    Path wav = Checkout.path("examples/clearance.wav");
    List<Object> arguments = new ArrayList<>(List.of("recognize", "--json", wav));
    CODECS.forEach(
        (suffix, codec) -> {
          Path file = folder.resolve("clearance." + suffix);
          Peer.named("ffmpeg").run("-i", wav, "-c:a", codec, "-ar", 48_000, file);
          arguments.add(file);
        });
    List<JsonNode> results = Run.wilco(arguments.toArray()).json();
    assertEquals(1 + CODECS.size(), results.size());
    assertFalse(results.get(0).path("commands").isEmpty());
    for (JsonNode result : results) {
      result.path("commands").forEach(command -> ((ObjectNode) command).remove("confidence"));
      for (String field : List.of("status", "callsign", "commands")) {
        assertEquals(results.get(0).path(field), result.path(field), result.toString());
      }
    }
  }
}
