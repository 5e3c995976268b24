package org.wilco.atc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.atc.Typed.NEW_YORK;
import static org.wilco.atc.Typed.brief;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.audio.Audio;
import org.wilco.grammar.Grammar;
import org.wilco.model.AcousticModel;
import org.wilco.testing.Voice;

/** Which names are listened for, and what becomes of the others. */
class NamesTest {
  private static final AtcRecognizer NEURAL =
      AtcRecognizer.builder().model(AcousticModel.neural()).build();
  private static final List<String> HOLLAND = List.of("SUGOL", "RIVER", "ARTIP", "LOPIK", "WOODY");

  @TempDir Path folder;

  private static AtcRecognizer withFixes(AtcRecognizer atc, List<String> fixes) {
    return atc.withTraffic(Traffic.of(List.of("DAL12"), fixes));
  }

  @ParameterizedTest
  @CsvSource({
    "delta one two proceed direct tomato, TOMATO",
    "delta one two descend via the hawks seven arrival, HAWKS",
    "delta one two cross jumbo at one two thousand, JUMBO"
  })
  void aSpokenNameIsRefusedUntilItIsListed(String words, String name) {
    Audio audio = Audio.read(Voice.RMS.say(words, folder.resolve("spoken.wav")));
    String unlisted = brief(withFixes(NEURAL, List.of()).recognize(audio));
    assertTrue(unlisted.startsWith("rejected") && unlisted.endsWith("is not known"), unlisted);
    String listed = brief(withFixes(NEURAL, List.of(name)).recognize(audio));
    assertTrue(listed.startsWith("DAL12") && listed.contains(name), listed);
  }

  @Test
  void aGrammarWithNoSlotsHasItsRivalsWeighedToo() {
    Grammar homophones =
        Grammar.of(
            "{atc} {+DAL1} {callsign} direct . (night {+NIGHT} + knight {+KNIGHT}) {unit=fix} {command=DIRECT_TO}");
    Audio audio = Audio.read(Voice.RMS.say("direct night", folder.resolve("spoken.wav")));
    String heard =
        brief(
            AtcRecognizer.builder()
                .model(AcousticModel.neural())
                .grammar(homophones)
                .build()
                .recognize(audio));
    assertTrue(heard.startsWith("rejected: it could also be"), heard);
  }

  @Test
  void anotherRegionsFixesTakeThePlaceOfThePacks() {
    AtcRecognizer abroad = withFixes(NEW_YORK, HOLLAND);
    assertEquals("DAL12 DIRECT_TO SUGOL", brief(abroad.parse("delta one two direct sugol")));
    assertFalse(abroad.grammar().words().contains("linnd"));
    assertTrue(withFixes(NEW_YORK, HOLLAND.subList(0, 2)).grammar().words().contains("linnd"));
    List<String> nearby = List.of("DIXIE", "ZORBA", "ZETAL", "CAPIT", "KORRY");
    assertTrue(withFixes(NEW_YORK, nearby).grammar().words().contains("linnd"));
  }

  @Test
  void aListedProcedureIsSaidAsItsNameAndNumber() {
    String heard =
        brief(
            withFixes(NEW_YORK, List.of("ARTIP2A"))
                .parse("delta one two descend via the artip two alpha arrival"));
    assertTrue(heard.startsWith("DAL12") && heard.contains("ARTIP2A"), heard);
  }
}
