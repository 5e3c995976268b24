package org.wilco.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.wilco.testing.Checkout;

/** The commands compile, validate and generate. */
class WorkbenchCommandsTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar =
        write(
            "g",
            "side = left {L} + right {R} ; goto = go . $place ;\nturn . <side> . [now] + <goto>");
  }

  @Test
  void validateGivesOneObjectToASentence() throws IOException {
    Path list =
        write(
            "list", "# turns\n\nTURN\tleft  # a remark\nturn rihgt now\n! turn\nturn left => R\n");
    Run run = Run.wilco("validate", grammar, list, "--json");
    assertEquals(1, run.status());
    assertEquals(
        List.of(
            "{'line':3,'accepted':true,'tags':['L'],'passed':true,'text':'TURN left'}",
            "{'line':4,'accepted':false,'at':2,'expected':['left','right'],"
                + "'nearest':'turn right now','passed':false,'text':'turn rihgt now'}",
            "{'line':5,'accepted':false,'at':2,'expected':['left','right'],'passed':true,'text':'turn'}",
            "{'line':6,'accepted':true,'tags':['L'],'passed':false,'text':'turn left'}"),
        run.out().replace('"', '\'').lines().toList());
    assertEquals(
        List.of(
            "passed: 2 of 4",
            "coverage: 66.6% (2 of 3 sentences accepted)",
            "commonest failing words: rihgt (1)",
            "rules that no sentence used: goto"),
        run.err().lines().toList());
  }

  @Test
  void aRuleThatTheHostSuppliesIsFilledInEveryCommand() throws IOException {
    Path later = write("later", "#JSGF V1.0; public <call> = <fix> line-up;");
    String slot = "fix=" + write("fix", "#ABNF 1.0; language en; public $fix = home {H};");
    Path list = write("list", "home, line up.");
    assertTrue(Run.wilco("compile", later).err().contains("supply it with --slot fix=FILE"));
    assertEquals(0, Run.wilco("validate", later, list, "--slot", slot).status());
    Run parsed = Run.wilco("parse", list, "--grammar", later, "--slot", slot, "--json");
    assertEquals("[\"H\"]", parsed.json().get(0).path("tags").toString());
  }

  @Test
  void aGuessedEncodingIsAWarningOfTheCommand() throws IOException {
    Path legacy = Files.write(folder.resolve("legacy"), "#\ngo . Zürich".getBytes(ISO_8859_1));
    Run run = Run.wilco("generate", legacy, "--count", 1);
    assertEquals(List.of(0, "go Zürich"), List.of(run.status(), run.out().strip()));
    assertTrue(run.err().startsWith(legacy + ":2: warning: is not UTF-8, and is read as Windows"));
    Run strict = Run.wilco("compile", legacy, "--strict", "--json");
    assertEquals(1, strict.status());
    assertEquals(2, strict.json().get(0).path("warnings").path(0).path("line").asInt());
  }

  @Test
  void theJunitReportIsWellFormedWhateverTheSentences() throws Exception {
    Path report = folder.resolve("report.xml");
    Run.wilco(
        "validate",
        grammar,
        write("list", "turn left\nturn <a&\"b\u0007>\n! turn right"),
        "--junit",
        report);
    Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
    assertEquals(3, xml.getElementsByTagName("testcase").getLength());
    assertEquals("2", xml.getDocumentElement().getAttribute("failures"));
    Element failure = (Element) xml.getElementsByTagName("failure").item(0);
    assertTrue(failure.getAttribute("message").startsWith("refused at word 2, \"<a&\"b"));
  }

  @Test
  void whatIsGeneratedValidatesWithSlotsOpenOrFilled() throws IOException {
    Run open = Run.wilco("generate", grammar, "--cover");
    assertTrue(open.out().contains("go $place"));
    assertEquals(0, Run.wilco("validate", grammar, write("list", open.out())).status());
    String slot = "place=" + write("places", "home + away");
    Run filled = Run.wilco("generate", grammar, "--count", 50, "--seed", 3, "--slot", slot);
    assertEquals(50, filled.out().lines().count());
    assertEquals(
        0, Run.wilco("validate", grammar, write("list", filled.out()), "--slot", slot).status());
    assertEquals(1, Run.wilco("validate", grammar, write("list", filled.out())).status());
  }

  @Test
  void theAtcGrammarIsFilledAsForRecognition() throws IOException {
    Path list =
        write("list", "delta four one three zero proceed direct dixie\n! turn left heading");
    Run run = Run.wilco("validate", Checkout.path("atc-domain/src/main/grammar/atc.grammar"), list);
    assertEquals(0, run.status(), run.out());
    assertTrue(run.out().contains("DAL") && run.out().contains("DIXIE"), run.out());
  }

  @Test
  void compileReportsAndSaves() {
    Path network = folder.resolve("new/g.wnet");
    JsonNode report = Run.wilco("compile", grammar, "-o", network, "--json").json().get(0);
    assertEquals(5, report.get("sentences").asInt());
    assertEquals("place", report.get("slots").get(0).asText());
    assertEquals(6, report.get("after").get("arcs").asInt());
    assertEquals(
        Run.wilco("compile", grammar, "--emit", "word-fst"),
        Run.wilco("compile", network, "--emit", "word-fst"));
  }

  @Test
  void warningsFailOnlyAStrictRun() throws IOException {
    Path doubtful = write("doubtful", "two + too");
    assertEquals(0, Run.wilco("compile", doubtful).status());
    assertEquals(1, Run.wilco("compile", doubtful, "--strict").status());
  }

  @Test
  void badInputExitsWithTwoAndWritesNothing() throws IOException {
    Path output = folder.resolve("output");
    String text = Files.readString(grammar);
    for (Run run :
        List.of(
            Run.wilco("compile", write("broken", "a . (b"), "-o", output),
            Run.wilco("compile", folder.resolve("absent"), "-o", output),
            Run.wilco("compile", grammar, "-o", grammar),
            Run.wilco("compile", grammar, "--slot", "plaec=" + grammar, "-o", output),
            Run.wilco("compile", grammar, "--rule", "sied", "-o", output),
            Run.wilco("validate", grammar, write("empty", "# nothing\n")),
            Run.wilco("generate", grammar, "--count", -1),
            Run.wilco("generate", write("void", "<VOID>")))) {
      assertEquals(2, run.status(), run.err());
      assertFalse(run.err().isBlank() || run.err().contains("Exception"), run.err());
    }
    assertFalse(Files.exists(output));
    assertEquals(text, Files.readString(grammar));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
