package org.wilco.lexicon;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.io.internal.Warnings;
import org.wilco.lexicon.Lexicon.Origin;

class LexiconTest {
  private static final Lexicon STANDARD = Lexicon.standard();

  @Test
  void theSearchInTheBytesFindsWhatAScanDoes() {
    Map<String, List<List<String>>> scanned = new HashMap<>();
    CmuDict.forEach(
        (word, phones) -> scanned.computeIfAbsent(word, w -> new ArrayList<>()).add(phones));
    assertTrue(scanned.size() > 120_000);
    scanned.forEach((word, ways) -> assertEquals(ways, CmuDict.find(word), word));
    for (String absent : List.of("", "!", "a(2)", "zzzzzz", "é", "a AH")) {
      assertEquals(List.of(), CmuDict.find(absent));
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '~',
      value = {
        "O'Clock, DICTIONARY, AH K L AA K",
        "9, COMPOSED, N AY N",
        "5_15, COMPOSED, F AY V F IH F T IY N",
        "flight_level, COMPOSED, F L AY T L EH V AH L",
        "n_y_center, COMPOSED, EH N W AY S EH N T ER",
        "a_b, COMPOSED, EY B IY",
        "A320, COMPOSED, EY TH R IY T W EH N T IY",
        "04, COMPOSED, Z IH R OW F AO R",
        "12000, COMPOSED, T W EH L V TH AW Z AH N D",
        "21st, COMPOSED, T W EH N T IY F ER S T",
        "1.5, COMPOSED, W AH N P OY N T F AY V",
        "jetStream, DICTIONARY, JH EH T S T R IY M",
        "redWing_two, COMPOSED, R EH D W IH NG T UW",
        "Zürich, COMPOSED, Z UH R IH K",
        "qnh, GUESSED, K Y UW EH N EY CH",
        "speedbird, GUESSED, S P IY D B ER D"
      })
  void tokensAreSaidNaturally(String token, Origin origin, String phones) {
    Lexicon.Entry entry = STANDARD.lookUp(token);
    assertEquals(origin, entry.origin());
    assertTrue(entry.pronunciations().contains(PhoneSet.fields(phones)), entry.toString());
  }

  @ParameterizedTest
  @CsvSource({"東京", "---", "to_東京"})
  void aWordWithNoLatinLettersHasNoPronunciation(String word) {
    assertThrows(InputException.class, () -> STANDARD.pronunciations(word));
  }

  @ParameterizedTest
  @CsvSource({
    "w n ao r th w eh s tcl t, N AO R TH W EH S T",
    "w ae kcl t bcl, AE K T B",
    "w tcl ch er dcl jh, CH ER JH",
    "w h# q ax-h pau bcl b el h#, AH B AH L",
    "w b ah dx axr, B AH D ER|B AH T ER",
    "W(2)  HH AH0 L OW1 # a comment, HH AH L OW",
    "w h#, SIL"
  })
  void transcriptionsMapOntoTheModelsPhones(String line, String ways) {
    assertEquals(ways, written(STANDARD.with(";;; a comment\n\n" + line, "test"), "w"));
  }

  @Test
  void aTranscriptionReplacesTheDictionaryAndServesAsAPart() {
    Lexicon lexicon = STANDARD.with("9 n ay n axr\nUA y uw\nthe dh iy", "test");
    assertEquals("DH IY", written(lexicon, "The"));
    assertEquals("Y UW N AY N ER", written(lexicon, "ua_9"));
  }

  @Test
  void aModelsOwnPhonesPassThrough() {
    Lexicon timit =
        Lexicon.forPhones(PhoneSet.fields("ey t tcl ix dx q")).with("w q ey DX ix", "test");
    assertEquals("q ey dx ix", written(timit, "w"));
    assertEquals("ey tcl t", written(timit, "eight"));
    assertEquals(Origin.NONE, timit.lookUp("seven").origin());
    Lexicon cased = Lexicon.forPhones(List.of("e", "E", "a1", "a2")).with("w E e a2", "test");
    assertEquals("E e a2", written(cased, "w"));
  }

  @Test
  void aBadLineIsFatalOnlyToItsOwnWord(@TempDir Path folder) throws IOException {
    String lines =
        "go G OW OW\nbare\nstop S T QQ P\n\u00cc\u00ee\u00f1\u00ea\u00e2\u00e0 M\nx\0y \u0081\nup AH P";
    Path file = Files.write(folder.resolve("d"), lines.getBytes(ISO_8859_1));
    try (Warnings warnings = Warnings.to(warning -> {})) {
      Lexicon lexicon = STANDARD.with(file);
      assertEquals("G OW OW AH P", written(lexicon, "go_up"));
      assertTrue(
          warnings.given().get(1).message().startsWith("\"bare\" and 2 more cannot be used"));
      for (String word : List.of("Stop", "full_stop")) {
        String error = assertThrows(InputException.class, () -> lexicon.lookUp(word)).getMessage();
        assertTrue(error.startsWith(file + ":3:10: unknown phone \"QQ\""), error);
      }
    }
  }

  private static String written(Lexicon lexicon, String word) {
    return String.join(
        "|", lexicon.pronunciations(word).stream().map(way -> String.join(" ", way)).toList());
  }
}
