package org.wilco.lexicon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wilco.lexicon.internal.Respelling;

class RespellingTest {
  @Test
  void onlyASurprisingTranscriptionIsSpeltAnew() {
    String sounds =
        """
        UA y uw n ay tcl t ix dcl d
        BAW S P IY D B ER D
        9 N AY N
        odd ZH NG ZH
        """;
    Respelling respelling = new Respelling(Lexicon.standard().with(sounds, "test"));
    assertEquals(
        Stream.of("united", "speed bird", "9", "odd", "left").map(RespellingTest::sound).toList(),
        Stream.of("UA", "BAW", "9", "odd", "LEFT")
            .map(respelling::of)
            .map(RespellingTest::sound)
            .toList());
  }

  private static String sound(String words) {
    return String.join(" ", Lexicon.standard().pronunciations(words.replace(' ', '_')).get(0));
  }
}
