package org.wilco.atc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.brief;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.Lexicon;

class AirspaceTest {
  @TempDir Path pack;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "code,spoken,weight\nZUE,zurich east|zuri,2.5\n",
        "Fixes of the sector;;\n\nWeight;Fix;Spoken form\n2,5; zue ;\"Zürich East; Züri\"\n;;\n",
        "sep=\t\nident\tsay\tweight\nZUE\tzurich east\t2.5\nZUE\tzuri\n",
        "ZUE;zurich east, zuri;2,5",
        "ZUE,zurich east; zuri,2.5",
        "# no header\nZUE,zurich east/zuri,2.5"
      })
  void aTableIsReadAsSpreadsheetsSaveIt(String csv) {
    assertEquals(
        List.of(new SpokenName("ZUE", List.of("zurich east", "zuri"), 2.5)),
        NameTable.FIXES.read(csv, "fixes.csv"));
  }

  @Test
  void everyLatinLetterIsSaidAndWhatIsLeftOutIsNamed() {
    String csv = "code,spoken,weight\nTRO,Tromsø|Værnes|Łódź,2\nMOS,Москва,3\nTotal,,5\n";
    try (Warnings warnings = Warnings.to(warning -> {})) {
      assertEquals(
          List.of(
              new SpokenName("TRO", List.of("tromso", "vaernes", "lodz"), 2),
              new SpokenName("MOS", List.of(), 3)),
          NameTable.FIXES.read(csv, "fixes.csv"));
      assertEquals(List.of(3, 4), warnings.given().stream().map(Warnings.Warning::line).toList());
    }
  }

  @Test
  void aFolderFillsTheSlots() throws IOException {
    Files.writeString(pack.resolve("Airlines.CSV"), "icao,telephony\r\nQQQ,Delta\r\n", UTF_16);
    Files.writeString(pack.resolve("fixes.csv"), "name\nZORBA\n");
    Files.writeString(pack.resolve("stations.csv"), "name\nSão Paulo\n");
    Files.writeString(pack.resolve("runways.csv"), "runway,spoken\n9,the short one\n");
    AtcRecognizer atc = AtcRecognizer.builder().airspace(Airspace.named(pack.toString())).build();
    assertEquals("QQQ1 DIRECT_TO ZORBA", brief(atc.parse("delta one direct zorba")));
    assertEquals(
        "KLM2 CLEARED_TO_LAND 09", brief(atc.parse("k l m two cleared to land the short one")));
    assertEquals(
        "KLM2 CONTACT (station são paulo tower)", brief(atc.parse("KLM2 contact São Paulo tower")));
  }

  @Test
  void aBadRowIsNamedByItsLine() throws IOException {
    Path file = Files.writeString(pack.resolve("runways.csv"), "code\n04L\n41\n");
    assertEquals(
        file + ":3: a runway is 01 to 36, then L, R or C, not 41",
        assertThrows(InputException.class, () -> Airspace.read(pack)).getMessage());
  }

  @Test
  void anUnknownAirspaceListsTheShippedOnes() {
    String message = assertThrows(InputException.class, () -> Airspace.named("alpz")).getMessage();
    assertTrue(message.endsWith("new-york, alps"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"new-york", "alps"})
  void aShippedPackGuessesNoPronunciationAndGivesNoNameTwoAirlines(String name) {
    Airspace airspace = Airspace.named(name);
    Lexicon lexicon = AtcGrammar.transcribed(Lexicon.standard());
    for (String word : AtcRecognizer.builder().airspace(airspace).build().grammar().words()) {
      assertNotEquals(Lexicon.Origin.GUESSED, lexicon.lookUp(word).origin(), word);
    }
    Map<String, String> owners = new HashMap<>();
    for (SpokenName airline : airspace.names(NameTable.AIRLINES)) {
      for (String form : airline.spoken()) {
        assertEquals(airline.code(), owners.computeIfAbsent(form, f -> airline.code()), form);
      }
    }
    assertTrue(owners.size() > 300);
  }
}
