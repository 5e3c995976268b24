package org.wilco.scoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.corpus.Manifest;
import org.wilco.io.InputException;

/** JSON is written with single quotes here. */
class EvaluationTest {
  private static final String TURN = "{'type':'HEADING','value':325,'unit':'deg'}";
  private static final String DESCEND = "{'type':'DESCEND','value':240,'unit':'FL'}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          accepted | DAL41 | DESCEND,TURN      | 2 0 0 | right    | right
          accepted | DAL41 | TURN              | 1 0 1 | wrong    | right
          accepted | DAL41 | TURN,DESCEND,TURN | 2 1 0 | wrong    | right
          accepted | DAL41 | LEFT,DESCEND      | 1 1 0 | wrong    | right
          accepted | DAL47 | TURN,DESCEND      | 0 2 0 | wrong    | wrong
          rejected | DAL41 | TURN,DESCEND      | 0 0 2 | rejected | rejected
          """)
  void countsCommandsRightWrongAndRejected(
      String status, String callsign, String issued, String counts, String whole, String called)
      throws IOException {
    String commands =
        issued
            .replace("DESCEND", DESCEND.replace("240", "240.0,'confidence':0.9"))
            .replace("TURN", TURN)
            .replace("LEFT", TURN.replace("}", ",'qualifier':'LEFT'}"));
    JsonNode report =
        json(
            evaluate(
                "{'audio':'a','callsign':'DAL41','commands':[" + TURN + "," + DESCEND + "]}",
                "{'audio':'a','status':'%s','callsign':'%s','commands':[%s]}"
                    .formatted(status, callsign, commands)));
    JsonNode each = report.get("commands");
    assertEquals(counts, each.get("right") + " " + each.get("wrong") + " " + each.get("rejected"));
    assertEquals(1, report.at("/transmissions/" + whole).asInt());
    assertEquals(1, report.at("/callsigns/" + called).asInt());
  }

  @Test
  void showsAlignmentsConfusionsAndRogersAccuracies() throws IOException {
    Evaluation run =
        evaluate(
            "{'audio':'a','text':'Turn left heading nine zero'}\n{'audio':'b','text':'roger'}",
            "{'audio':'a','status':'rejected','text':'turn heading five zero now'}",
            "{'audio':'b','status':'accepted','text':'roger'}");
    String text = run.report().withAlignments().describe();
    for (String line :
        List.of(
            "said:    turn LEFT heading NINE zero ***",
            "heard:   turn **** heading FIVE zero NOW",
            "1 x nine -> five",
            "String accuracy  50.00%",
            "Unit accuracy    50.00% (66.67% correct)")) {
      assertTrue(text.contains(line), text);
    }
  }

  @Test
  void joinsTheTransmissionsOfALongRecordingAndCountsAFailureAsDeleted() throws IOException {
    Evaluation run =
        evaluate(
            "{'audio':'a','text':'one two three'}\n{'audio':'b','text':'four five'}",
            "{'audio':'a','start':1,'status':'accepted','text':'one'}",
            "{'audio':'a','start':40,'status':'accepted','text':'two three'}",
            "{'audio':'b','status':'error','reason':'b: is empty'}");
    assertEquals(new WordCounts(2, 1, 3, 0, 2, 0), run.words());
    assertEquals(List.of("b: is empty"), run.errors());
  }

  @Test
  void refusesTheResultsOfAnotherManifest() {
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> evaluate("{'audio':'a'}", "{'audio':'b','status':'accepted'}"));
    assertEquals("run:1: is not for a, the manifest's next entry", refusal.getMessage());
  }

  @Test
  void writesTimedWordsAsCtm() throws IOException {
    Evaluation run =
        evaluate(
            "{'audio':'my clips/a.wav'}",
            "{'audio':'my clips/a.wav','status':'accepted',"
                + "'words':[{'word':'roger','start':0.21,'end':0.58,'confidence':0.99}]}");
    assertEquals("my_clips_a 1 0.21 0.37 roger 0.990\n", run.ctm());
  }

  private Evaluation evaluate(String manifest, String... results) throws IOException {
    Path file = Files.writeString(folder.resolve("m.jsonl"), manifest.replace('\'', '"'));
    List<String> lines = String.join("\n", results).replace('\'', '"').lines().toList();
    return Evaluation.of(Manifest.read(file), lines, "run");
  }

  private static JsonNode json(Evaluation run) {
    return EntryResults.parse(run.report().toJson(), "report");
  }
}
