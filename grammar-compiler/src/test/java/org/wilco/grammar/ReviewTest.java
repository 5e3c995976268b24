package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;

class ReviewTest {
  @TempDir Path folder;

  @Test
  void anErrorShowsThePlaceAndTheMend() throws IOException {
    assertEquals(
        """
        g:2:8: no rule named "hedding"; did you mean "heading"?
            2 | left . <hedding> . <heading>
              |        ^^^^^^^^^""",
        findings("heading = north ;\nleft\t. <hedding> . <heading>", ""));
  }

  @Test
  void oneRunReportsEveryKindOfError() throws IOException {
    Files.writeString(folder.resolve("other"), "include \"g\";");
    String grammar =
        """
        include "other" ;
        a = x y ;
        b = (x + z
        c = open . <c> . close + 東京 ;
        c = again ;
        <a> . <b> . <c> . <d>
        """;
    assertEquals(
        List.of(
            "g:2:7: expected \".\", \"+\" or \";\", not \"y\"",
            "g:3:11: expected \".\", \"+\" or \")\" after this",
            "g:4:12: recursion that is not finite-state: \"c\" leads back to itself with something"
                + " on both sides; put it first or last, and outside any repetition",
            "g:4:26: no pronunciation for \"東京\"; add it to a transcription file",
            "g:5:1: \"c\" is already defined at g:4:1",
            "g:6:19: no rule named \"d\"; define it, or supply it with --slot d=FILE",
            "other:1:9: include cycle: g -> other -> g",
            "t:1:8: unknown phone \"xx\"",
            "t:2:1: \"close\" has no phones after it"),
        findings(grammar, "open p xx n\nclose\n")
            .lines()
            .filter(line -> !line.startsWith(" "))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          side = left ; turn . side              :: rule "side" is unused; did you mean <side> at g:1:22?
          go . (up{a} + up.[now]{b})             :: "go up" has two meanings, {a} and {b}
          one{1}^1..2 . [one{x}]                 :: "one one" has two meanings
          climb . (two + to)                     :: compete at one place and sound alike (T UW)
          fifteen + fifty                        :: nearly alike (F IH F T IY N, F IH F T IY)
          r = go.<r> ; stop + <r>                :: "r" can never end
          <VOID>                                 :: accepts no sentence
          a = x.<b> + z ; b = <a>.y ; <a>        :: "a" recurs on the left, and "b" on the right
          a = x ;                                :: has no sentence
          a | b                                  :: Roger's notation writes "+" for OR
          a . {open                              :: this tag is never closed
          a^3..2                                 :: the lower count is above the upper one
          /-1/ a + b                             :: a weight is a number from 0
          include "absent" ; a                   :: cannot include absent: no such file
          ~#JSGF V1.0; grammar g; <a> = b;~      :: has no public rule
          ~#JSGF V1.0; import <x.y.*>;~          :: cannot import "x.y": no x/y.gram
          """)
  void findsAndWords(String grammar, String finding) throws IOException {
    String all = findings(grammar, "");
    assertTrue(all.contains(finding), all);
  }

  @ParameterizedTest
  @CsvSource({
    "climb.two + descend.to",
    "(nine + niner){9} + five{5}",
    "{a} x.go + {b} x.stop",
    "(x{a} + x{a})*"
  })
  void whatIsHarmlessGetsNoWarning(String grammar) throws IOException {
    assertEquals("", findings(grammar, ""));
  }

  @Test
  void faultsOfUnusedWordsAreOneWarning() throws IOException {
    assertEquals(
        "t:2:8: warning: \"stop\" and 1 more cannot be used: unknown phone \"qqq\"",
        findings("go", "go g ow\nstop s qqq\nbare").lines().findFirst().orElseThrow());
  }

  @Test
  void guessesCanBePastedIntoATranscriptionFile() throws IOException {
    List<String> guesses = review("direct . (gayel + flight_level + lendy)", "").guesses();
    assertEquals(
        List.of("gayel", "lendy"), guesses.stream().map(g -> g.split(" ")[0]).distinct().toList());
    assertEquals(
        List.of(), review("direct . (gayel + lendy)", String.join("\n", guesses)).guesses());
  }

  @Test
  void pastALimitTheLimitIsNamed() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "r" + (i + 1) + " = <r" + i + ">.<r" + i + ">;")
            .collect(Collectors.joining("", "r0 = a;", "<r60>"));
    assertRefused("state limit", doubling);
    assertRefused("nesting limit", "(".repeat(200_000) + "a" + ")".repeat(200_000));
    assertRefused("nesting limit", "public <s> = " + "[".repeat(200_000));
    assertRefused("nesting limit", "a" + "*".repeat(1000));
    assertRefused("limit of 20 tags", "public <s> = " + "{".repeat(200_000));
    assertRefused("repetition limit", "a^99999999999999999999");
  }

  @Test
  void aLongChainOfRulesNeedsNoDeepStack() {
    String chain =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "r" + i + " = go.<r" + (i + 1) + ">;")
            .collect(Collectors.joining("", "", "r10000 = stop; <r0>"));
    assertTrue(Grammar.of(chain).parse("go ".repeat(10_000) + "stop").accepted());
  }

  private static void assertRefused(String limit, String grammar) {
    String message = assertThrows(InputException.class, () -> Grammar.of(grammar)).getMessage();
    assertTrue(message.contains(limit) && message.length() < 500, message);
  }

  private String findings(String grammar, String transcriptions) throws IOException {
    return review(grammar, transcriptions)
        .diagnostics()
        .toString()
        .replace(folder + File.separator, "");
  }

  private Review review(String grammar, String transcriptions) throws IOException {
    Review review = new Review(Files.writeString(folder.resolve("g"), grammar), null);
    review.checkSounds(
        Lexicon.standard(),
        List.of(Files.writeString(folder.resolve("t"), transcriptions + "\n#")));
    review.checkMeanings();
    return review;
  }
}
