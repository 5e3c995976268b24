package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.wilco.grammar.Grammar;
import org.wilco.lexicon.Lexicon;
import org.wilco.testing.Checkout;

class PhraseologyTest {
  @ParameterizedTest
  @CsvFileSource(resources = "commands.txt", delimiterString = "=>")
  void anInstructionGivesItsCommands(String words, String commands) {
    assertEquals("UAL7162 " + commands, brief(NEW_YORK.parse("united seven one six two " + words)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "transmissions.txt", delimiterString = "=>")
  void aTransmissionReachesItsAircraft(String words, String clearances) {
    assertEquals(clearances, brief(NEW_YORK.parse(words)));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "refusals.txt", delimiterString = "=>")
  void whatIsUnsafeIsRefusedWithItsReason(String words, String reason) {
    Result result = NEW_YORK.parse(words);
    assertFalse(result.isAccepted(), brief(result));
    assertTrue(result.reason().contains(reason), result.reason());
    assertEquals(List.of(), result.clearances());
  }

  @Test
  void aResultIsWrittenAsItsContractShows() {
    assertEquals(
        "{'line':1,'status':'accepted','confidence':1.0,"
            + "'text':'delta four at dixie turn left heading three two five"
            + " break united five contact tower one two zero point nine',"
            + "'callsign':'DAL4','commands':[{'type':'HEADING','value':325,'unit':'deg',"
            + "'qualifier':'LEFT','condition':{'type':'AT','value':'DIXIE'}}],"
            + "'others':[{'callsign':'UAL5','commands':[{'type':'CONTACT','value':120.9,"
            + "'unit':'MHz','station':'tower'}]}]}",
        NEW_YORK
            .parse("DAL4 at DIXIE turn left heading 325, break, UAL5 contact tower 120.9")
            .toJson(Map.of("line", 1))
            .replace('"', '\''));
  }

  @Test
  void wordingThatIsNotStandardIsUnderstoodAndPointedOut() {
    Result loose = NEW_YORK.parse("delta four wind calm clear to land runway four left");
    assertEquals("DAL4 CLEARED_TO_LAND 04L", brief(loose));
    assertEquals(
        List.of(new Wording("clear to land runway four left", "cleared to land")),
        loose.nonstandard());
    assertEquals(
        List.of(
            new Wording("turn heading one one zero", "turn left or right heading (three digits)")),
        NEW_YORK.parse("delta four turn heading one one zero").nonstandard());
    assertEquals(List.of(), NEW_YORK.parse("delta four cleared to land").nonstandard());
  }

  @Test
  void aPositionLeavesOutWhatIsNotSaidThere() {
    AtcRecognizer center = NEW_YORK.withPosition(ControllerPosition.named("En-Route"));
    assertTrue(center.parse("delta four reduce speed two five zero").isAccepted());
    assertFalse(center.parse("delta four cleared to land").isAccepted());
    assertFalse(center.parse("delta four taxi to runway four left").isAccepted());
    AtcRecognizer ground = center.withPosition(ControllerPosition.GROUND);
    assertEquals("DAL4 TAXI 04L", brief(ground.parse("delta four taxi to runway four left")));
    assertFalse(ground.parse("delta four reduce speed two five zero").isAccepted());
  }

  @Test
  void aPackNamesItsTaxiwaysAndStands(@TempDir Path pack) throws IOException {
    Files.writeString(pack.resolve("taxiways.csv"), "code,spoken\nKE,\nINNER,\n");
    Files.writeString(pack.resolve("stands.csv"), "code,spoken\nC1,cargo one\n");
    AtcRecognizer atc = AtcRecognizer.builder().airspace(Airspace.read(pack)).build();
    assertEquals(
        "DAL4 TAXI C1 stand (via [INNER, KE])",
        brief(atc.parse("delta four taxi to stand cargo one via inner kilo echo")));
  }

  @Test
  void aNewPhraseIsAGrammarEditAndSurvivesCompiling(@TempDir Path folder) throws IOException {
    try (Stream<Path> files = Files.list(Checkout.path("atc-domain/src/main/grammar"))) {
      for (Path file : files.toList()) {
        String text = Files.readString(file);
        Files.writeString(
            folder.resolve(file.getFileName().toString()),
            text.replace("\nlateral = ", "\nlateral = bear . <heading> {command=HEADING} + "));
      }
    }
    Path network = folder.resolve("edited.network");
    Grammar.read(folder.resolve("atc.grammar")).save(network, Lexicon.standard());
    AtcRecognizer edited = AtcRecognizer.builder().grammar(Grammar.read(network)).build();
    assertEquals("DAL1 HEADING 90 deg", brief(edited.parse("delta one bear zero nine zero")));
    assertFalse(NEW_YORK.parse("delta one bear zero nine zero").isAccepted());
  }

  @Test
  void aGrammarOfAnotherTaskGivesItsTags() {
    Grammar lights = Grammar.of("lights . (on {1} + off {0}) . room . 12");
    Result result = AtcRecognizer.builder().grammar(lights).build().parse("lights off room 12");
    assertEquals(List.of("0"), result.tags());
    assertEquals(List.of(), result.clearances());
  }

  @Test
  void aTagWithNoMeaningIsNamed() {
    Grammar loop = Grammar.of("{atc} loop {command=LOOP}");
    assertEquals(
        "rejected: the grammar's tag {command=LOOP} has no meaning",
        brief(AtcRecognizer.builder().grammar(loop).build().parse("loop")));
  }
}
