package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Checkout;

/** The ATC grammar takes wrong and broken-off sentences, so that they are heard and refused. */
class ValidateAgreesWithParseTest {
  private static final Path ATC = Checkout.path("atc-domain/src/main/grammar/atc.grammar");
  private static final String TRAFFIC = "{\"callsigns\":[\"DAL12\"]}";

  @TempDir Path folder;

  @Test
  void aBrokenOffOrImpossibleInstructionIsRefusedWithItsReason() throws IOException {
    Path list =
        write(
            """
            ! turn left heading
            ! delta twelve turn left heading three seven zero
            ! delta thirteen turn left heading three two five
            delta twelve turn left heading correction turn right heading three two five
            DAL12 climb FL240
            """);
    Run run = Run.wilco("validate", ATC, list, "--traffic", TRAFFIC, "--json");
    assertEquals(0, run.status(), run.out());
    List<JsonNode> lines = run.json();
    assertEquals(4, lines.get(0).get("at").asInt());
    assertTrue(lines.get(0).get("expected").toString().contains("\"three\""));
    assertTrue(lines.get(0).get("reason").asText().contains("breaks off"));
    assertTrue(lines.get(1).get("reason").asText().contains("370"));
    assertTrue(lines.get(2).get("reason").asText().contains("not on frequency"));
    assertEquals(
        "delta twelve climb flight level two four zero", lines.get(4).get("text").asText());
  }

  @Test
  void bothGiveOneVerdictOnDrawnSentencesWholeAndCutShort() throws IOException {
    StringBuilder sentences = new StringBuilder();
    for (String line :
        Run.wilco("generate", ATC, "--count", 150, "--grammar-only").out().lines().toList()) {
      sentences.append(line).append('\n').append(line.replaceFirst(" \\S+$", "")).append('\n');
    }
    Path list = write(sentences.toString());
    List<Boolean> parsed =
        Run.wilco("parse", list, "--json").json().stream()
            .map(result -> result.get("status").asText().equals("accepted"))
            .toList();
    assertTrue(parsed.contains(true) && parsed.contains(false));
    assertEquals(
        parsed,
        Run.wilco("validate", ATC, list, "--json").json().stream()
            .map(verdict -> verdict.get("accepted").asBoolean())
            .toList());
  }

  @Test
  void whatIsGeneratedParsesAndValidates() throws IOException {
    Path list = write(Run.wilco("generate", ATC, "--count", 100).out());
    List<JsonNode> results = Run.wilco("parse", list, "--json").json();
    assertEquals(100, results.stream().filter(result -> !result.has("reason")).count());
    assertEquals(0, Run.wilco("validate", ATC, list).status());
  }

  @Test
  void aCoverMarksWhatMustBeRefused() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("g"),
            "{atc} heading . (north {+360} + nowhere {+370}) {unit=deg} {command=HEADING}");
    String cover = Run.wilco("generate", grammar, "--cover").out();
    assertEquals(List.of("! heading nowhere", "heading north"), cover.lines().sorted().toList());
    assertEquals(0, Run.wilco("validate", grammar, write(cover)).status());
    assertEquals(1, Run.wilco("validate", grammar, write(cover), "--grammar-only").status());
  }

  private Path write(String list) throws IOException {
    return Files.writeString(folder.resolve("list"), list);
  }
}
