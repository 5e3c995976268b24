package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;

class NotationTest {
  private static final String HEADER = "#JSGF V1.0;\ngrammar g;\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          a.b+c.d                         :: c d              :: a b d
          sil.(AC.sil+AC).9.o'clock.sil   :: ac SIL 9 O’Clock :: AC o'clock
          include.c#.a/c                  :: include c# a/c   :: include c
          flight_level                    :: flight\\_level   :: flight level
          "a.m." . "new york"             :: a.m. new york    :: a m new york
          "sil" . a                       :: sil a            :: a
          a^3                             :: a a a            :: a a
          a^1..2.9                        :: a a 9            :: a a a 9
          a^2.. . b                       :: a a a a b        :: a b
          [a] . b*                        :: b b              :: a a
          /0/ a + /2.5e1/ b               :: b                :: a
          a . <GARBAGE> . b               :: a purple b       :: a a b
          a + <VOID> . b + <NULL> . c     :: c                :: b
          a . ($open + b)                 :: a b              :: a $open
          <n> = a ; <n> ;                 :: a                :: n
          e = <e>.plus.<e> + n ; <e>      :: n plus n plus n  :: n plus
          a = <b>.x + z ; b = <a>.y ; <a> :: z y x y x        :: z x
          a = x.<b> + z ; b = y.<a> ; <a> :: x y x y z        :: x z
          """)
  void rogersNotation(String text, String accepted, String refused) {
    assertTrue(Grammar.of(text).parse(accepted).accepted());
    assertFalse(Grammar.of(text).parse(refused).accepted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          public <s> = a b | <n>+ c; <n> = one | two;       :: one two c     :: one a b
          public <s> = a; public <t> = b; <u> = c;          :: b             :: c
          public <s> = "New York" "a\\"b" Mr.;              :: new york a"b mr. :: new york
          public <s> = a <NULL> b | c <VOID>;               :: a b           :: c
          public <s> = /10/ a | /3.14f/ b | / 0 / c;        :: b             :: c
          public <s> = import /* a comment */ public; // x  :: import public :: import
          public <s> = <g.t> <sil>; <t> = a;                :: a             :: t
          public <s> = a | b <$x>; <$x> = <VOID>;           :: a             :: b
          public <s> = a [and <s>] {more};                  :: a and a       :: a and
          public <a-b+c:d> = x;                             :: x             :: a
          """)
  void jsgf(String rules, String accepted, String refused) {
    assertTrue(Grammar.of(HEADER + rules).parse(accepted).accepted());
    assertFalse(Grammar.of(HEADER + rules).parse(refused).accepted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          runway line-up                  :: runway line up       :: runway line
          line up and wait                :: Line-Up and-wait     :: line-down and wait
          touch-and-go                    :: touch and-go         :: touch go
          x-ray one | x ray two           :: x ray one            :: x one
          roger [","] stand by "."        :: roger stand by       :: roger by
          roger stand by                  :: “Roger, stand by !”  :: roger, by
          roger, wilco.                   :: roger wilco          :: wilco
          left "/" right "•" now "，"     :: left right now       :: left & right now
          minus 5                         :: minus 5.             :: minus -5
          """)
  void hyphensAndPunctuationCannotBeHeard(String body, String accepted, String refused) {
    Grammar grammar = Grammar.of(HEADER + "public <s> = " + body + ";");
    assertTrue(grammar.parse(accepted).accepted());
    assertFalse(grammar.parse(refused).accepted());
    assertTrue(new Validation(grammar, accepted, "list").unusedRules().isEmpty());
    assertFalse(grammar.network(Lexicon.standard()).words().contains(","));
  }

  @Test
  void placesCountTheWordsAsTheyWereWritten() {
    Grammar grammar = Grammar.of("line-up{A} . go . around{B} . now + line . up{C} . x");
    assertEquals(
        List.of(new Parse.Tag("A", 2), new Parse.Tag("B", 3)),
        ((Parse.Accepted) grammar.parse("line up go-around now")).tags());
    assertEquals(new Parse.Refused(4, List.of("now"), false), grammar.parse("line up go-around x"));
    Grammar both = Grammar.of("line-up{joined} + line.up{apart} + <GARBAGE>.up{unknown}");
    assertEquals(List.of("apart"), ((Parse.Accepted) both.parse("line up")).meaning());
    assertEquals(List.of("joined"), ((Parse.Accepted) both.parse("line-up")).meaning());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<carrier> = <VOID>;", "<carrier> = <NULL>;"})
  void theHostMaySupplyARule(String placeholder) throws IOException {
    Path file = write("g", HEADER + "public <s> = <carrier> one;" + placeholder);
    Grammar grammar = Grammar.read(file, Map.of("carrier", Grammar.of("delta + united")));
    assertTrue(grammar.parse("united one").accepted());
    assertFalse(grammar.parse("one").accepted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          S: NS_B CALL NS_E~CALL: DIGIT               :: a Julius grammar
          % DIGIT~one w ah n                          :: a Julius vocabulary
          0 1 1 0 0~1 0 2 0 0~2 -1 -1 1 0             :: a Julius automaton
          ~# made by a tool~FSG_BEGIN taxi~NUM_STATES 2 :: finite-state grammar (FSG)
          FSG_BEGIN~N 2                               :: finite-state grammar (FSG)
          0 1 go go 0.5~1                             :: OpenFst's text form
          0 1 2 2 0~1                                 :: OpenFst's text form
          $digit = ONE | TWO;~( $digit )              :: an HTK grammar
          ;GSL2.0~Top [go]                            :: a Nuance GSL grammar
          made by a tool~\\data\\~ngram 1=3           :: an ARPA language model
          <GRAMMAR LANGID="409"><RULE/></GRAMMAR>     :: SAPI 5's own XML
          <vxml version="2.0"/>                       :: begins with <vxml>
          """)
  void anotherFormatIsNamed(String lines, String name) {
    String text = lines.replace('~', '\n');
    String error = assertThrows(InputException.class, () -> Grammar.of(text)).getMessage();
    assertTrue(error.contains(name) && error.contains("Wilco reads SRGS, JSGF and"), error);
  }

  @Test
  void tagsComeInOrderWithTheirPlaces() {
    Parse parse = Grammar.of("{start} turn . left{ L }{a\\}b} . {end}").parse("turn sil left");
    assertEquals(
        List.of(
            new Parse.Tag("start", 0),
            new Parse.Tag("L", 3),
            new Parse.Tag("a}b", 3),
            new Parse.Tag("end", 3)),
        ((Parse.Accepted) parse).tags());
  }

  @Test
  void theLikelierOfTwoMeaningsWins() {
    Parse.Accepted parse = (Parse.Accepted) Grammar.of("x{rare} + /3/ x{common}").parse("x");
    assertEquals(List.of("common"), parse.meaning());
    assertEquals(-Math.log(0.75), parse.cost(), 1e-6);
    assertEquals(
        List.of("first"),
        ((Parse.Accepted) Grammar.of("x{first} + x{second}").parse("x")).meaning());
  }

  @Test
  void aRefusalSaysWhereAndWhatCouldStandThere() {
    Grammar grammar = Grammar.of("turn . (right + Left) . [now]");
    assertEquals(new Parse.Refused(2, List.of("Left", "right"), false), grammar.parse("turn up"));
    assertEquals(new Parse.Refused(2, List.of("Left", "right"), false), grammar.parse("turn"));
    assertEquals(new Parse.Refused(3, List.of("now"), true), grammar.parse("turn left left"));
  }

  @Test
  void writtenSilencesChangeNoCost() {
    Lexicon lexicon = Lexicon.standard();
    assertEquals(
        NetworkPaths.of(Grammar.of("a.b + c").network(lexicon), lexicon, 2),
        NetworkPaths.of(
            Grammar.of("sil.((a.sil+a).(b+b.sil) + c.[sil]).sil*").network(lexicon), lexicon, 2));
  }

  @Test
  void includedFilesShareTheirRulesAndAreReadOnce() throws IOException {
    write("parts/digits.grammar", "digit = one + two ;\n<digit>");
    write("parts/pair.grammar", "include \"digits.grammar\";\npair = <digit>.<digit> ;");
    Path main =
        write(
            "main.grammar",
            "include \"parts/pair.grammar\"; include \"parts/digits.grammar\";\n<pair>");
    assertTrue(Grammar.read(main).parse("one two").accepted());
    assertFalse(Grammar.read(main).parse("one").accepted());
    assertTrue(Grammar.read(main).rule("digit").parse("one").accepted());
  }

  @Test
  void importsFollowJsgfsScoping() throws IOException {
    write(
        "com/acme/polite.gram",
        "#JSGF V1.0; grammar com.acme.polite; import <com.acme.main.verb>;"
            + " public <start> = <word>; public <end> = thanks | <verb>; <word> = please;");
    write("com/acme/rude.gram", "#JSGF V1.0; grammar com.acme.rude; public <start> = hey;");
    String head =
        "#JSGF V1.0; grammar com.acme.main; public <verb> = go; import <com.acme.polite.*>;";
    Path main =
        write(
            "com/acme/main.gram",
            head
                + "public <s> = <start> <word> <polite.end> | <com.acme.rude.start>; <word> = now;");
    for (String sentence : List.of("please now thanks", "please now go", "hey")) {
      assertTrue(Grammar.read(main).parse(sentence).accepted(), sentence);
    }
    write(
        "com/acme/main.gram",
        head + "import <com.acme.rude.start>; public <s> = <start> <com.acme.polite.word>;");
    String errors = assertThrows(InputException.class, () -> Grammar.read(main)).getMessage();
    assertTrue(errors.contains("\"start\" is imported from both"), errors);
    assertTrue(errors.contains("\"word\" is not public"), errors);
  }

  @Test
  void encodingsAreDeclaredOrMarked() throws IOException {
    String rule = ";\r\ngrammar g;\r\npublic <s> =\tZürich;\r\n";
    List<byte[]> files =
        List.of(
            ("#JSGF V1.0 ISO8859-1 de" + rule).getBytes(ISO_8859_1),
            ("\ufeff#JSGF V1.0 ISO8859-1" + rule).getBytes(UTF_8),
            ("#JSGF V1.0 UTF-16" + rule).getBytes(UTF_16),
            ("#JSGF V1.0" + rule).getBytes(UTF_16LE));
    for (byte[] bytes : files) {
      assertTrue(Grammar.read(Files.write(folder.resolve("g"), bytes)).parse("ZÜRICH").accepted());
    }
    byte[] japanese =
        "#JSGF V1.0 JIS ja;\ngrammar g;\npublic <s> = 東京;".getBytes(Charset.forName("JIS"));
    assertEquals(List.of("東京"), Grammar.read(Files.write(folder.resolve("g"), japanese)).words());
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
