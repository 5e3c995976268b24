package org.wilco.server.internal.debrief;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.io.internal.Resources;
import org.wilco.io.internal.Spreadsheet;
import org.wilco.server.internal.debrief.Debrief.TraineeReport;

/** Reads a run of version 1, whose figures can be worked out from its few lines. */
class DebriefTest {
  private static final String HEADER =
      """
      {"version":1,"began":"2026-03-02T09:00:00Z","title":"Crossing","simulator":"builtin"}""";
  private static final String EVENTS = Resources.text(DebriefTest.class, "events-1.jsonl");

  @TempDir Path folder;
  private Path run;

  @BeforeEach
  void store() throws IOException {
    run = Files.createDirectory(folder.resolve("lesson"));
    Files.writeString(run.resolve("run.json"), HEADER);
    Files.writeString(run.resolve("events.jsonl"), EVENTS);
    Files.writeString(run.resolve("tracks.jsonl"), "{\"aircraft\":[],\"at\":200.0}\n{\"aircr");
  }

  private StoredRun stored() {
    return RunArchive.in(folder).open("lesson").orElseThrow();
  }

  private Debrief debrief() {
    return Debrief.of(stored(), false);
  }

  @Test
  void eachTraineeGetsWhatIsTheirs() {
    assertEquals(
        List.of(
            new TraineeReport(
                "Süd",
                200,
                8.5,
                2,
                0,
                1,
                List.of(new Debrief.Loss(90, 12, "BAW7", "DAL12", 1.4, 300)),
                List.of(
                    new Debrief.WrongReadback(
                        10,
                        "DAL12",
                        "descend five thousand",
                        "descend four thousand",
                        "corrected")),
                List.of(new Debrief.Nonstandard(6, "go down to", "descend"))),
            new TraineeReport(
                "007",
                125,
                6,
                3,
                1,
                0,
                List.of(),
                List.of(
                    new Debrief.WrongReadback(
                        40, "KLM3", "heading one two zero", "heading one four zero", "missed")),
                List.of())),
        debrief().trainees());
  }

  @Test
  void aCrashAtAnyByteLosesOnlyTheLineThatItTore() throws IOException {
    byte[] whole = EVENTS.getBytes(UTF_8);
    List<RunEvent> all = stored().events();
    assertEquals(EVENTS.lines().count(), all.size());
    for (int length = 0; length < whole.length; length += 7) {
      Files.write(run.resolve("events.jsonl"), Arrays.copyOf(whole, length));
      long lines = new String(whole, 0, length + 1, UTF_8).chars().filter(c -> c == '\n').count();
      assertEquals(all.subList(0, (int) lines), stored().events());
      assertEquals(200, debrief().seconds());
    }
    assertEquals(1, stored().tracks().frames().size());
  }

  @Test
  void aLineThatLacksAFieldIsPassedOver() throws IOException {
    Debrief sound = debrief();
    String damaged =
        """
        {"type":"transmission","at":1,"trainee":"Süd"}
        {"type":"presence","at":1}
        {"type":"unheardOf"}
        null
        """;
    Files.writeString(run.resolve("events.jsonl"), damaged + EVENTS);
    assertEquals(sound, debrief());
  }

  @Test
  void aRunOfALaterVersionIsListedAndRefused() throws IOException {
    Files.writeString(run.resolve("run.json"), HEADER.replace(":1,", ":2,"));
    assertEquals("Crossing", RunArchive.in(folder).list().get(0).title());
    assertTrue(
        assertThrows(InputException.class, this::stored).getMessage().contains("a newer Wilco"));
  }

  @Test
  void theListTellsOfARunInWhichNobodyTransmitted() throws IOException {
    assertFalse(RunArchive.in(folder).list().get(0).silent());
    Files.write(run.resolve("events.jsonl"), EVENTS.lines().limit(2).toList());
    assertTrue(RunArchive.in(folder).list().get(0).silent());
  }

  @Test
  void onlyClipsAreAudio() {
    assertEquals(Optional.empty(), stored().audio("../run.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      =1+1           | '=1+1
      @SUM(A1)       | '@SUM(A1)
      -2             | '-2
      3-4            | '3-4
      DEC25          | 'DEC25
      True           | 'True
      mayday         | mayday
      left;=1+1      | left;'=1+1
      say, \\"again\\" | say, "again"
      """)
  void textStaysTextInASpreadsheet(String said, String cell) throws IOException {
    Files.writeString(run.resolve("events.jsonl"), EVENTS.replace("mumble", said));
    List<String> row =
        Spreadsheet.rows(DebriefCsv.timeline(debrief()).substring(1), "timeline", 99).stream()
            .map(Spreadsheet.Row::cells)
            .filter(cells -> cells.get(1).equals("refused"))
            .findFirst()
            .orElseThrow();
    assertEquals(List.of("59.0", "refused", "'007", "'007", cell, "no clearance"), row);
  }

  @Test
  void theTraineesTableHasTheirCounts() {
    assertEquals(
        "'007,125.0,6.0,3,1,0,0,0,1,0",
        DebriefCsv.trainees(debrief()).lines().toList().get(2).replace("\"", ""));
  }
}
