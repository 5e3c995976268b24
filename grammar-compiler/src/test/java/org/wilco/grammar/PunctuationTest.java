package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wilco.lexicon.Lexicon;

/** A sign is silent, unless it has a transcription. */
class PunctuationTest {
  private static final String TEXT =
      "one . \".\" . five {1.5} + one . five {15} + roger . \",\" . wilco";
  private static final String TRANSCRIPTION = ". P OY N T\n";
  private static final Grammar GRAMMAR = Grammar.of(TEXT);
  private static final Lexicon POINT = Lexicon.standard().with(TRANSCRIPTION, "t");
  private static final Set<String> WITH_POINT = Set.of("one . five", "one five", "roger wilco");

  @TempDir Path folder;

  @Test
  void onlyATranscribedSignIsListenedFor() {
    assertEquals(WITH_POINT, heard(GRAMMAR, POINT));
    assertEquals(Set.of("one five", "roger wilco"), heard(GRAMMAR, Lexicon.standard()));
  }

  @Test
  void aTranscribedSignCannotBeLeftOut() {
    assertEquals(Set.of("one . five"), heard(Grammar.of("one . \".\" . five"), POINT));
    assertEquals(
        Set.of("one . five"), heard(Grammar.ofPhrases(List.of(Phrase.of("one . five"))), POINT));
  }

  @Test
  void aSignTellsMeaningsApart() {
    assertEquals(List.of("1.5"), ((Parse.Accepted) GRAMMAR.parse("one . five")).meaning());
    assertEquals(List.of("15"), ((Parse.Accepted) GRAMMAR.parse("one five")).meaning());
    Validation validation = new Validation(GRAMMAR, "one . five => 1.5\none five => 15", "list");
    assertTrue(validation.verdicts().stream().allMatch(Verdict::passed));
    assertEquals(
        List.of("one", ".", "five"), validation.sayable(validation.verdicts().get(0), POINT));
  }

  @Test
  void itIsSaidInAFillingAndInASavedNetwork() {
    Grammar filled = Grammar.of("$a").fill(Map.of("a", GRAMMAR));
    assertEquals(WITH_POINT, heard(filled, POINT));
    assertEquals(WITH_POINT, heard(filled.merged(), POINT));
    filled.save(folder.resolve("g.wnet"), POINT);
    assertEquals(WITH_POINT, heard(Grammar.read(folder.resolve("g.wnet")), POINT));
  }

  @ParameterizedTest
  @EnumSource(names = {"JSGF", "SRGS_XML", "SRGS_ABNF"})
  void anExportHasTheSignsThatAreSaid(Export form) {
    assertEquals(WITH_POINT, heard(Grammar.of(form.of(GRAMMAR, POINT)), POINT));
    assertFalse(form.of(GRAMMAR, POINT).contains(","));
  }

  @Test
  void theMeaningsAreAmbiguousOnlyWhileTheSignIsSilent() throws IOException {
    Path file = Files.writeString(folder.resolve("g"), TEXT);
    Path transcriptions = Files.writeString(folder.resolve("t"), TRANSCRIPTION);
    assertTrue(findings(file, List.of()).contains("ambiguous"));
    assertEquals("", findings(file, List.of(transcriptions)));
  }

  private static String findings(Path file, List<Path> transcriptions) {
    Review review = new Review(file, null);
    review.checkSounds(Lexicon.standard(), transcriptions);
    review.checkMeanings();
    return review.diagnostics().toString();
  }

  private static Set<String> heard(Grammar grammar, Lexicon lexicon) {
    return NetworkPaths.of(grammar.network(lexicon), lexicon, 3).keySet().stream()
        .map(words -> String.join(" ", words))
        .collect(Collectors.toSet());
  }
}
