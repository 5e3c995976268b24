package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;

class SrgsTest {
  private static final String ABNF = "#ABNF 1.0;\nlanguage en-US;\nroot $s;\n";
  private static final String GRAMMAR =
      "<grammar xmlns='http://www.w3.org/2001/06/grammar' version='1.0' xml:lang='en' root='s'"
          + " xmlns:sapi='http://schemas.microsoft.com/Speech/2002/06/SRGSExtensions'>\n";

  private static final String FROM_WINDOWS =
      """
      <?xml version="1.0" encoding="%s"?>
      <!DOCTYPE grammar PUBLIC "-//W3C//DTD GRAMMAR 1.0//EN" "grammar.dtd">
      <!-- For the tower. -->
      <grammar xml:lang="en-GB" root="call" tag-format="semantics/1.0" version="1.0" mode="voice"
          sapi:alphabet="x-microsoft-ups" xmlns="http://www.w3.org/2001/06/grammar"
          xmlns:sapi="http://schemas.microsoft.com/Speech/2002/06/SRGSExtensions">
        <meta name="purpose" content="test"/>
        <metadata><x:about xmlns:x="urn:x">anything</x:about></metadata>
        <tag>var calls = 0;</tag>
        <rule id="call" scope="public">
          <example>Zürich tower, flaps two</example>
          <token sapi:display="ZRH">Zürich</token> tower,
          <item repeat="0-1" xml:lang="en-US">please</item>
          flaps <ruleref uri="#digit"/>
          <tag><![CDATA[// "flaps"
      if (rules.digit < 5 && true) { out.flaps = rules.digit; }]]></tag>
        </rule>
        <rule id="digit"><one-of>
          <item>one<tag>out = 1;</tag></item> <item weight=".5">two<tag>out = 2;</tag></item>
        </one-of></rule>
      </grammar>
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          $s = a b<2> | c;                            :: a b b          :: a b a b
          $s = (a b)<1-2> c<0>;                       :: a b a b        :: a b c
          $s = a < 2 - /.9/ >;                        :: a a a          :: a
          $s = [a] () "New   York"!en (o'clock)!en-GB; :: new york o'clock :: a
          $s = public private root is 'em;            :: public private root is 'em :: public
          $s = a $NULL b | c $VOID;                   :: a b            :: c
          $s = $GARBAGE help $GARBAGE;                :: oh do help     :: oh do
          meta 'a' /* c */ is 'it; is'; $s = a;       :: a              :: is
          tag-format "semantics/1.0"; $s = a;         :: a              :: b
          $s = a; public $t = b;                      :: a              :: b
          $s = a [$<#s>];                             :: a a            :: b
          """)
  void abnf(String rules, String accepted, String refused) {
    assertTrue(Grammar.of(ABNF + rules).parse(accepted).accepted());
    assertFalse(Grammar.of(ABNF + rules).parse(refused).accepted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          a<item repeat=' 2- '>b</item>c                              :: a b b c    :: a b c
          "new york" <token> j f k </token>                           :: new york j f k :: new york
          <one-of><item/><item>a</item></one-of> b                    :: b          :: a
          r&amp;d a<!-- x -->b &#x63;                                 :: r&d ab c   :: r&d a b c
          <ruleref special='NULL'/>a<item repeat='0-1'><one-of/></item> :: a        :: a a
          <sapi:subset>a b c</sapi:subset>                            :: b c        :: a c
          <sapi:subset sapi:match='ordered-subset'>a b c</sapi:subset> :: a c       :: c a
          note <ruleref uri='grammar:dictation'/>                     :: note any thing :: note
          """)
  void xml(String content, String accepted, String refused) {
    assertTrue(Grammar.of(rule(content)).parse(accepted).accepted());
    assertFalse(Grammar.of(rule(content)).parse(refused).accepted());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "ISO-8859-1", "windows-1252"})
  void aGrammarFromWindowsIsReadInAnyEncoding(String charset) throws IOException {
    String text = ("\n" + FROM_WINDOWS.formatted(charset)).replace("\n", "\r\n");
    Review review =
        new Review(Files.write(folder.resolve("g"), text.getBytes(Charset.forName(charset))), null);
    assertEquals("", review.diagnostics().toString());
    assertEquals(
        List.of(
            "out = 2;", "// \"flaps\"\nif (rules.digit < 5 && true) { out.flaps = rules.digit; }"),
        meaning(review.grammar(), "zürich tower flaps two"));
  }

  @ParameterizedTest
  @EnumSource(names = {"SRGS_XML", "SRGS_ABNF"})
  void anExportKeepsScriptsAndWhatTheyNeed(Export form) {
    Grammar grammar = Grammar.of(FROM_WINDOWS.formatted("UTF-8"));
    String export = form.of(grammar, Lexicon.standard());
    String sentence = "zürich tower please flaps one";
    assertEquals(meaning(grammar, sentence), meaning(Grammar.of(export), sentence));
    for (String kept : List.of("semantics/1.0", "var calls = 0;", "digit")) {
      assertTrue(export.contains(kept), export);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SRGS_XML", "SRGS_ABNF"})
  void anExportKeepsAnAuthorsSignsAsText(Export form) {
    Grammar grammar = Grammar.of("1-a = \"<b>\" . r&d {</tag>\t\\}} . ({!\\{})^2 ; <1-a>");
    Grammar exported = Grammar.of(form.of(grammar, Lexicon.standard()));
    assertEquals(List.of("</tag>\t}", "!{", "!{"), meaning(exported, "<b> r&d"));
  }

  @Test
  void repeatedTagsComeOnce() {
    assertEquals(List.of("t", "{u}"), meaning(Grammar.of(ABNF + "$s = a {t}<2-> {!{{u}}!};"), "a"));
  }

  @ParameterizedTest
  @CsvSource({"2-4, 2, 0.2", "2-4, 3, 0.16", "2-4, 4, 0.64", "0-, 0, 0.2", "0-, 2, 0.128"})
  void aRepeatHasItsProbability(String counts, int times, double probability) {
    Grammar grammar = Grammar.of(rule("<item repeat='" + counts + "' repeat-prob='.8'>a</item>"));
    for (Export form : List.of(Export.SRGS_XML, Export.SRGS_ABNF)) {
      Parse parse = Grammar.of(form.of(grammar, Lexicon.standard())).parse("a ".repeat(times));
      assertEquals(-Math.log(probability), ((Parse.Accepted) parse).cost(), 1e-3);
    }
  }

  @Test
  void filesOfBothFormsReferToEachOther() throws IOException {
    write("my parts/digits.gram", ABNF + "$s = one; public $more = two [$<../g#tail>];");
    String references =
        "<ruleref uri='my%20parts/digits.gram'/><ruleref uri='my parts\\digits.gram#more'/>"
            + ("<ruleref uri='" + folder.resolve("my parts/digits.gram").toUri() + "'/>");
    Path file = write("g", rule(references + "</rule><rule id='tail' scope='public'>end"));
    assertTrue(Grammar.read(file).parse("one two end one").accepted());
    Path based = write("based", ABNF + "base <my parts/>; $s = $<digits.gram>~<application/srgs>;");
    assertTrue(Grammar.read(based).parse("one").accepted());
  }

  @ParameterizedTest
  @CsvSource({
    "PARTS\\digits.GRXML, ''",
    "C:\\Program Files\\Tower\\Parts\\Digits.grxml, there is no C:/Program Files/",
    "file:///home/pilot/parts/Digits.grxml, there is no /home/pilot/"
  })
  void aReferenceFromAnotherComputerFindsTheFileThatCameWithIt(String uri, String warning)
      throws IOException {
    write("Parts/Digits.grxml", "<!-- A licence. -->\n<?xml version='1.0'?>" + rule("one"));
    write("Digits.grxml", rule("two"));
    Path file = write("g", rule("<ruleref uri='" + uri + "' type='application/grammar+xml'/>"));
    Review review = new Review(file, null);
    assertTrue(review.grammar().parse("one").accepted());
    String all = review.diagnostics().toString();
    assertTrue(warning.isEmpty() ? all.isEmpty() : all.contains("warning: " + warning), all);
  }

  @Test
  void theHostMayReplaceTheSampleInADynamicRule() throws IOException {
    Path file = write("g", rule("<ruleref uri='#d'/></rule><rule id='d' sapi:dynamic='true'>a"));
    assertTrue(Grammar.read(file).parse("a").accepted());
    Grammar filled = Grammar.read(file, Map.of("d", Grammar.of("b")));
    assertEquals(List.of("b"), filled.words());
  }

  @Test
  void theKeysOfATelephoneAreSaid() {
    Grammar keys = Grammar.of(ABNF + "mode dtmf; $s = star | \"#\";");
    assertEquals("# P AW N D\n* S T AA R\n", Export.DICT.of(keys, Lexicon.standard()));
  }

  @Test
  void theHostMaySupplyWhatIsUndefinedEmptyOrElsewhere() throws IOException {
    String references =
        "<ruleref uri='#a'/><ruleref uri='#b'/><ruleref uri='builtin:digits'/><ruleref uri='#d'/>";
    Path file =
        write("g", rule(references + "</rule><rule id='b'/><rule id='d' sapi:dynamic='true'>"));
    Grammar x = Grammar.of("x");
    Grammar grammar = Grammar.read(file, Map.of("a", x, "b", x, "builtin:digits", x));
    assertEquals(Set.of("d"), grammar.slots());
    assertTrue(grammar.fill(Map.of("d", x)).parse("x x x x").accepted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          a <ruleref uri='#ss'/>            :: g:2:16: no rule named "ss"; did you mean "s"?
          <ruleref uri='s'/>                :: did you mean "#s"?
          <ruleref uri='other#hidden'/>     :: "hidden" is not public in other
          <ruleref uri='other'/>            :: other has no root
          <ruleref uri='ftp://localhost/g'/> :: is no local file
          <ruleref uri='\\\\localhost\\g'/> :: is no local file
          <ruleref/>                        :: has either a uri, or special
          <item repeat='1..3'>a</item>      :: expected a repeat such as
          <item repeat='3-1'>a</item>       :: the lower count is above the upper one
          <item repeat='0-1' repeat-prob='2'>a</item> :: a number from 0 to 1
          <item repeats='2'>a</item>        :: warning: the attribute "repeats" is unknown; did you mean "repeat"?
          <one-of>  a</one-of>              :: g:2:24: in a <one-of>, words must stand in an <item>
          <oneof/>                          :: not <oneof>
          <item>a                           :: not well-formed XML
          <example>a</example>              :: "s" is empty
          <token sapi:pron='EI'>a</token>   :: warning: no sapi:pron is read
          go <item>on 東京</item>           :: g:2:26: no pronunciation for "東京"
          """)
  void faultsInXmlAreWorded(String content, String finding) throws IOException {
    write("other", "#ABNF 1.0;\nlanguage en; $hidden = a;");
    String all = findings(rule(content));
    assertTrue(all.contains(finding), all);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '~',
      textBlock =
          """
          $s = a*;                :: g:4:7: ABNF writes <0-> for any number of times
          $s = (a;                :: expected a word, "|" or ")", not ";"
          $s = ;                  :: expected a word, a $rule or a bracket
          $s a;                   :: expected "=", not "a"
          s = a;                  :: expected a rule's $name, not "="
          $s = a {open;           :: this tag is never closed
          root $t; $s = a;        :: the root is already declared
          base x; $s = a;         :: expected a declaration such as: base <folder/>;
          $s = a; $GARBAGE = b;   :: the name "GARBAGE" is reserved
          lexicon <x>; $s = a;    :: warning: a lexicon is not read
          $s = a; $t = b;         :: warning: rule "t" is unused
          """)
  void faultsInAbnfAreWorded(String rules, String finding) throws IOException {
    String all = findings(ABNF + rules);
    assertTrue(all.contains(finding), all);
  }

  @Test
  void entitiesOfTheFileAreReadAndNoOthers() throws IOException {
    String own = "<!DOCTYPE grammar [<!ENTITY side '<item>left</item>'>]>";
    assertTrue(Grammar.of(own + rule("turn &side;")).parse("turn left").accepted());
    String outside = write("outside", "<!ENTITY side 'private'>").toUri().toString();
    for (String doctype :
        List.of(
            "<!DOCTYPE grammar [<!ENTITY side SYSTEM '" + outside + "'>]>",
            "<!DOCTYPE grammar SYSTEM '" + outside + "'>",
            "<!DOCTYPE grammar [<!ENTITY % more SYSTEM '" + outside + "'> %more;]>")) {
      String error = refusal(doctype + "\n" + rule("turn &side;"));
      assertTrue(error.contains("side") && !error.contains("private"), error);
    }
  }

  @Test
  void pastALimitTheLimitIsNamed() {
    assertLimit("entity limit", entities(30, "&e%1$d;&e%1$d;"));
    assertLimit("limit of 500 declarations", entities(20_000, "&e%d;"));
    String large = "<!DOCTYPE grammar [<!ENTITY e '" + "a ".repeat(50_000) + "'>]>";
    assertLimit("entity limit", large + rule("&e;".repeat(50_000)));
    assertLimit("nesting limit", rule("<item>".repeat(200_000)));
    assertLimit("nesting limit", ABNF + "$s = " + "(".repeat(200_000));
    assertLimit("repetition limit", rule("<item repeat='1-99999999999999999999'>a</item>"));
    assertLimit("repetition limit", ABNF + "$s = a<4294967297>;");
    assertLimit("state limit", ABNF + "$s = (a<100000>)<100000>;");
  }

  @Test
  void theDeepestGrammarAllowedIsCompiledAndExported() {
    Grammar grammar = Grammar.of(rule("<item repeat='0-1'>a ".repeat(498) + "</item>".repeat(498)));
    Grammar exported = Grammar.of(Export.SRGS_XML.of(grammar, Lexicon.standard()));
    assertTrue(exported.parse("a ".repeat(498)).accepted());
  }

  @Test
  void aFileCutShortAnywhereGetsAnErrorAndPrintsNothing() {
    String text = "<!DOCTYPE grammar [<!ENTITY e 'a'> <!-- c --> ]>" + rule("&e;");
    PrintStream usual = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      for (int length = "<!DOCTYPE ".length(); length < text.length(); length++) {
        String error = refusal(text.substring(0, length));
        assertTrue(error.contains("not well-formed XML"), error);
      }
    } finally {
      System.setErr(usual);
    }
    assertEquals("", printed.toString(UTF_8));
  }

  /** Each entity has {@code body}, in which a number stands for the one before. */
  private static String entities(int count, String body) {
    return IntStream.range(0, count)
            .mapToObj(i -> "<!ENTITY e" + (i + 1) + " '" + body.formatted(i) + "'>\n")
            .collect(Collectors.joining("", "<!DOCTYPE grammar [<!ENTITY e0 'a '>", "]>"))
        + rule("&e" + count + ";");
  }

  private static void assertLimit(String limit, String grammar) {
    String error = refusal(grammar);
    assertTrue(error.contains(limit) && error.length() < 500, error);
  }

  private static String refusal(String grammar) {
    return assertThrows(InputException.class, () -> Grammar.of(grammar)).getMessage();
  }

  private static String rule(String content) {
    return GRAMMAR + "<rule id='s'>" + content + "</rule></grammar>";
  }

  private static List<String> meaning(Grammar grammar, String sentence) {
    return ((Parse.Accepted) grammar.parse(sentence)).meaning();
  }

  private String findings(String grammar) throws IOException {
    Review review = new Review(write("g", grammar), null);
    review.checkSounds(Lexicon.standard(), List.of());
    return review.diagnostics().toString().replace(folder + File.separator, "");
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
