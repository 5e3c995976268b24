package org.wilco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.testing.Voice;

/** The commands that work from a manifest's text: evaluate, bigram, align, and spot beside them. */
class EvaluateCommandTest {
  @TempDir static Path folder;
  private static Path manifest;

  @BeforeAll
  static void record() throws IOException {
    Voice.RMS.say("turn left heading nine zero", folder.resolve("a.wav"));
    Voice.AWB.say("climb and report passing", folder.resolve("b.wav"));
    manifest =
        Files.writeString(
            folder.resolve("m.jsonl"),
            """
            {"audio":"a.wav","speaker":"rms","text":"turn left heading nine zero"}
            {"audio":"b.wav","speaker":"awb","text":"climb and report passing"}
            """);
  }

  @Test
  void comparesABigramWithAKeptRunOfANarrowerGrammar() throws IOException {
    Path grammar =
        Files.writeString(
            folder.resolve("narrow.grammar"),
            "turn.right.heading.nine.zero + climb.and.report.passing");
    Path kept = folder.resolve("kept.jsonl");
    Path arpa = folder.resolve("m.arpa");
    Path lattices = folder.resolve("lattices");
    Run first = Run.wilco("evaluate", "--manifest", manifest, "--grammar", grammar, "--save", kept);
    assertTrue(first.out().contains("(1 in 9: 1 substituted"), first.out());
    assertEquals(first, Run.wilco("evaluate", "--manifest", manifest, "--results", kept));
    assertEquals(0, Run.wilco("bigram", manifest, "-o", arpa).status());

    JsonNode report =
        Run.wilco(
                "evaluate",
                "--manifest",
                manifest,
                "--lm",
                arpa,
                "--against",
                kept,
                "--oracle",
                "--lattices",
                lattices,
                "--json")
            .json()
            .get(0);

    assertEquals("0", report.at("/words/errors").asText());
    assertEquals("0", report.at("/oracle/errors").asText());
    assertEquals(1, report.at("/matchedPairs/otherErrors").asInt());
    assertEquals("awb", report.at("/speakers/0/speaker").asText());
    assertTrue(Files.readString(lattices.resolve("b.slf")).contains("W=report"));
  }

  @Test
  void refusesAManifestWithNoAnswers() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.jsonl"), "{\"audio\":\"a.wav\"}");
    Run run = Run.wilco("evaluate", "--manifest", bare);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("has no \"text\""), run.err());
  }

  @Test
  void spotsAWordWhereAlignmentPutsItAndGoesOnPastABadFile() {
    JsonNode aligned = Run.wilco("align", "--manifest", manifest, "--json").json().get(1);
    Run run = Run.wilco("spot", "--word", "report", "--json", "gone.wav", folder.resolve("b.wav"));
    List<JsonNode> spotted = run.json();

    assertEquals(2, run.status());
    assertEquals("error", spotted.get(0).get("status").asText());
    assertEquals("R", aligned.at("/words/2/phones/0/phone").asText());
    assertEquals(
        aligned.at("/words/2/start").asDouble(),
        spotted.get(1).at("/hits/0/start").asDouble(),
        0.05);
  }
}
