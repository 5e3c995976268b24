package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Words that sound the same must be confused, and their weights say which is heard. */
class ValidateSpeakTest {
  @TempDir Path folder;

  @Test
  void aConfusionHasTheRuleAndLineOfBothWords() throws IOException {
    Path grammar =
        write(
            "g",
            """
            speed = reduce . two . knots ;
            count = two {2} ;
            target = to {TO} ;
            <speed> + climb . (<count> + /50/ <target>) . thousand
            """);
    Path list = write("list", "reduce two knots\nclimb two thousand\n! climb");
    Path report = folder.resolve("report.xml");
    Run run = speak(grammar, list, "--junit", report);
    assertEquals(1, run.status());
    String pair =
        "\"two\" (rule count, %1$s:2) heard as \"to\" (rule target, %1$s:3): once, in line 2";
    for (String part :
        List.of(
            "ok    1: reduce two knots",
            "FAIL  2: climb two thousand",
            "kevin: heard as \"climb to thousand\"",
            "spoken: 2 of 2 good sentences",
            pair.formatted(grammar),
            "real voices are harder")) {
      assertTrue(run.out().contains(part), run.out());
    }
    assertTrue(Files.readString(report).contains("failures=\"1\""));
  }

  @Test
  void jsonNamesTheSlotThatAWordCameFrom() throws IOException {
    Path grammar = write("g", "go = proceed . $side . now ;\n<go>");
    String slot = "side=" + write("sides", "/50/ right + write");
    JsonNode line =
        speak(grammar, write("list", "proceed write now"), "--slot", slot, "--json").json().get(0);
    assertFalse(line.path("passed").asBoolean());
    JsonNode pair = line.path("heard").path(0).path("confusions").path(0);
    assertEquals("right", pair.path("heard").path("words").asText());
    assertEquals("$side", pair.path("said").path("rule").asText());
    assertEquals(1, pair.path("said").path("line").asInt());
  }

  @Test
  void theSameMeaningIsNoConfusionAndTranscriptionsAreSaid() throws IOException {
    Path grammar = write("g", "(XQ{ua} + excuse{no}) . turn . (/50/ right + write){R} . [$open]");
    Path list = write("list", "XQ turn write\nXQ turn right $open");
    Path sounds = write("sounds", "XQ y uw n ay tcl t ix dcl d");
    Run run = speak(grammar, list, "--transcriptions", sounds);
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().contains("spoken: 1 of 2 good sentences"), run.out());
  }

  @Test
  void aWrongVoiceIsRefused() throws IOException {
    Path file = write("g", "go");
    assertTrue(speak(file, file, "--voice", "kelvin").err().contains("did you mean \"kevin\"?"));
    assertEquals(2, Run.wilco("validate", file, file, "--voice", "kevin").status());
  }

  private static Run speak(Path grammar, Path list, Object... more) {
    Object[] first = {"validate", grammar, list, "--speak", "--voice", "kevin"};
    return Run.wilco(Stream.concat(Stream.of(first), Stream.of(more)).toArray());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
