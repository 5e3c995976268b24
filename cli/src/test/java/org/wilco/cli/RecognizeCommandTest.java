package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.audio.Audio;
import org.wilco.testing.Voice;

class RecognizeCommandTest {
  @TempDir Path folder;
  private Path grammar;
  private Path left;

  @BeforeEach
  void writeTask() throws IOException {
    grammar = Files.writeString(folder.resolve("g"), "turn . (left + right) . (now + later)");
    left = Voice.RMS.say("turn left now", folder.resolve("left.wav"));
  }

  @Test
  void badFilesGetErrorsAndTheBatchGoesOn() throws IOException {
    Path empty = Files.createFile(folder.resolve("empty.wav"));
    Path broken = Files.writeString(folder.resolve("broken.wav"), "RIFF and then nonsense");

    Run run =
        Run.wilco("recognize", "--json", "--grammar", grammar, "none.wav", empty, broken, left);

    List<JsonNode> results = run.json();
    assertEquals(2, run.status());
    assertEquals(
        List.of("error", "error", "error", "accepted"),
        results.stream().map(r -> r.get("status").asText()).toList());
    assertTrue(results.get(1).get("reason").asText().contains("empty.wav"));
    assertEquals("turn left now", results.get(3).get("text").asText());
    assertFalse(results.get(3).has("nbest"));
  }

  @Test
  void threadsChangeNeitherResultsNorOrder() throws IOException {
    Voice.SLT.say("turn right later", folder.resolve("right.wav"));
    String lines =
        """
        {"audio":"left.wav","speaker":"a"}
        {"audio":"right.wav","speaker":"b"}
        {"audio":"right.wav","speaker":"b"}
        """;
    Path manifest = Files.writeString(folder.resolve("m.jsonl"), lines.repeat(3));

    Run one =
        Run.wilco(
            "recognize", "--json", "--grammar", grammar, "--manifest", manifest, "--threads", 1);
    Run four =
        Run.wilco(
            "recognize", "--json", "--grammar", grammar, "--manifest", manifest, "--threads", 4);

    assertEquals(9, one.json().size());
    assertEquals(one, four);
  }

  @Test
  void longRecordingIsCutAndTimedFromItsStart() {
    float[] said = Audio.read(left).samples();
    float[] samples = new float[40 * 16000];
    System.arraycopy(said, 0, samples, 5 * 16000, said.length);
    System.arraycopy(said, 0, samples, 35 * 16000, said.length);
    Path wav = folder.resolve("long.wav");
    new Audio(samples, 16000).writeWav(wav);

    List<JsonNode> results = Run.wilco("recognize", "--json", "--grammar", grammar, wav).json();

    assertEquals(2, results.size());
    assertEquals(35.2, results.get(1).at("/words/0/start").asDouble(), 0.2);
  }

  @Test
  void selectionHearsTheSameWords() {
    Run run =
        Run.wilco(
            "recognize", "--grammar", grammar, "--adapt", "none", "--selection", "16,tree", left);

    assertTrue(run.out().contains("turn left now"), run.toString());
  }

  @Test
  void badFlagsAreNamed() {
    for (String flag : List.of("--nbest", "--threads", "--selection")) {
      Run run = Run.wilco("recognize", flag, 0, left);

      assertEquals(2, run.status());
      assertTrue(run.err().startsWith(flag + " 0: "), run.err());
    }
  }
}
