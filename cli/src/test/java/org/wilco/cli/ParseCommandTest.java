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

class ParseCommandTest {
  @TempDir Path folder;

  @Test
  void eachLineGetsAResultAndABadOneStopsNothing() throws IOException {
    String lines =
        "swissair one direct hochwald\n\n" + "la ".repeat(2000) + "\nswissair two ident\n";
    Path file = Files.writeString(folder.resolve("said.txt"), lines);
    Run run =
        Run.wilco(
            "parse",
            "--airspace",
            "alps",
            "--traffic",
            "{\"callsigns\":[\"SWR1\"]}",
            "--json",
            file);
    List<JsonNode> results = run.json();
    assertEquals(2, run.status());
    assertEquals(
        List.of("1 accepted", "3 error", "4 rejected"),
        results.stream().map(one -> one.get("line") + " " + one.get("status").asText()).toList());
    assertEquals("HOC", results.get(0).at("/commands/0/value").asText());
  }

  @Test
  void peopleSeeTheCommandsUnderTheWords() throws IOException {
    Path file = Files.writeString(folder.resolve("said.txt"), "DAL12 climb FL240");
    assertEquals(
        List.of("delta twelve climb flight level two four zero", "  DAL12  CLIMB 240 FL"),
        Run.wilco("parse", file).out().lines().toList());
  }

  @Test
  void aMissingFileIsBadInput() {
    Run run = Run.wilco("parse", folder.resolve("none.txt"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("no such file"), run.err());
  }
}
