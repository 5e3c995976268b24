package org.wilco.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.Ambiguities;
import org.wilco.lexicon.Lexicon;

/** Holds the compiler and the workbench to brute force, on seeded random grammars. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RandomGrammarTest {
  private static final Lexicon LEXICON = Lexicon.standard();

  @Property(seed = "1", tries = 500)
  void allNotationsAcceptWhatBruteForceLists(@ForAll long seed) {
    RandomGrammar random = RandomGrammar.any(seed);
    assertSameLanguage(random, Grammar.of(random.roger()));
    assertSameLanguage(random, Grammar.of(random.jsgf()));
    assertSameLanguage(random, Grammar.of(random.abnf()));
    assertSameLanguage(random, Grammar.of(random.grxml()));
  }

  @Property(seed = "10", tries = 100)
  void everyNotationSurvivesEveryExport(@ForAll long seed) {
    RandomGrammar random = RandomGrammar.any(seed);
    for (String text : List.of(random.roger(), random.jsgf(), random.abnf(), random.grxml())) {
      Grammar grammar = Grammar.of(text);
      for (Export notation : List.of(Export.JSGF, Export.SRGS_XML, Export.SRGS_ABNF)) {
        assertSameLanguage(random, Grammar.of(notation.of(grammar, LEXICON)));
      }
    }
  }

  @Property(seed = "11", tries = 100)
  void srgsKeepsTheProbabilitiesThroughItsExports(@ForAll long seed) {
    RandomGrammar random = new RandomGrammar(seed, true, true, false);
    Grammar xml = Grammar.of(Export.SRGS_XML.of(Grammar.of(random.abnf()), LEXICON));
    Grammar abnf = Grammar.of(Export.SRGS_ABNF.of(Grammar.of(random.grxml()), LEXICON));
    Map<List<String>, Double> best = new HashMap<>();
    random.readings().forEach((reading, p) -> best.merge(reading.words(), -Math.log(p), Math::min));
    best.forEach(
        (words, cost) -> {
          assertEquals(cost, ((Parse.Accepted) xml.parse(words)).cost(), 2e-3, random.abnf());
          assertEquals(cost, ((Parse.Accepted) abnf.parse(words)).cost(), 2e-3, random.abnf());
        });
  }

  @Property(seed = "2")
  void theNetworkSpellsTheSameSentences(@ForAll long seed) {
    RandomGrammar random = RandomGrammar.any(seed);
    assertEquals(random.sentences(), spoken(Grammar.of(random.roger())).keySet(), random.roger());
  }

  @Property(seed = "3")
  void costsSurviveOptimizationAndExpansion(@ForAll long seed) {
    RandomGrammar random = new RandomGrammar(seed, true, (seed & 1) == 0, false);
    Grammar grammar = Grammar.of(random.jsgf());
    Map<List<String>, Double> best = new HashMap<>();
    random.readings().forEach((reading, p) -> best.merge(reading.words(), -Math.log(p), Math::min));
    Map<List<String>, Double> spoken = spoken(grammar);
    if (grammar.filled().template().compiled().weighted()) {
      best.forEach(
          (words, cost) -> {
            assertEquals(cost, ((Parse.Accepted) grammar.parse(words)).cost(), 2e-3, random.jsgf());
            assertEquals(cost, spoken.get(words), 2e-3, random.jsgf());
          });
    }
  }

  @Property(seed = "4", tries = 60)
  void savingAndExportingKeepSentencesAndMeanings(@ForAll long seed) throws IOException {
    RandomGrammar random = RandomGrammar.any(seed);
    Grammar grammar = Grammar.of(random.roger());
    Path file = Files.createTempFile("random", ".wnet");
    try {
      grammar.save(file, LEXICON);
      Grammar saved = Grammar.read(file);
      assertSameLanguage(random, saved);
      assertEquals(spoken(grammar), spoken(saved));
      assertSameLanguage(random, Grammar.of(Export.JSGF.of(grammar, LEXICON)));
      assertSameLanguage(random, Grammar.of(Export.JSGF.of(saved, LEXICON)));
      assertSameLanguage(random, Grammar.of(Export.SRGS_XML.of(saved, LEXICON)));
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "5")
  void aFilledSlotEqualsItsGrammarWrittenInPlace(@ForAll long seed) {
    String outer = RandomGrammar.any(seed).roger();
    String inner =
        RandomGrammar.any(seed / 16)
            .roger()
            .replace("r0", "q0")
            .replace("r1", "q1")
            .replace("r2", "q2");
    int cut = inner.lastIndexOf('\n') + 1;
    Grammar written =
        Grammar.of(
            inner.substring(0, cut)
                + "x = "
                + inner.substring(cut)
                + ";"
                + outer.replace("blue", "<x>"));
    Grammar filled = Grammar.of(outer.replace("blue", "$x")).fill(Map.of("x", Grammar.of(inner)));
    Grammar exported = Grammar.of(Export.JSGF.of(filled, LEXICON));
    for (List<String> words : RandomGrammar.strings()) {
      assertEquals(written.parse(words).accepted(), filled.parse(words).accepted());
      assertEquals(written.parse(words).accepted(), exported.parse(words).accepted());
    }
    assertEquals(spoken(written).keySet(), spoken(filled).keySet());
  }

  @Property(seed = "6")
  void samplesAreAcceptedAndACoverTakesEveryArc(@ForAll long seed) {
    Grammar grammar = Grammar.of(RandomGrammar.any(seed).jsgf());
    new Generator(grammar).sample(20, seed, s -> assertTrue(grammar.parse(s).accepted(), s));
    CompiledGrammar compiled = grammar.filled().template().compiled();
    Automaton words = compiled.words();
    Set<Integer> taken = new HashSet<>();
    new Generator(grammar)
        .cover(
            sentence -> {
              assertTrue(grammar.parse(sentence).accepted(), sentence);
              int state = 0;
              for (String word : Words.split(sentence)) {
                int arc = words.firstArc(state, compiled.symbols().match(word));
                taken.add(arc);
                state = words.target(arc);
              }
            });
    assertEquals(words.arcCount(), taken.size());
  }

  @Property(seed = "7")
  void theNearestSentenceIsAsNearAsAny(@ForAll long seed) {
    RandomGrammar random = RandomGrammar.any(seed);
    Grammar grammar = Grammar.of(random.jsgf());
    String list = "red\nblue blue\ngreen red blue\npurple red\nred green green blue";
    for (Verdict verdict : new Validation(grammar, list, "list").verdicts()) {
      if (!verdict.passed()) {
        List<String> nearest = Words.split(verdict.nearest());
        assertTrue(grammar.parse(nearest).accepted());
        for (List<String> other : random.sentences()) {
          assertTrue(edits(verdict.words(), nearest) <= edits(verdict.words(), other));
        }
      }
    }
  }

  @Property(seed = "8")
  void ambiguityIsFoundWhereBruteForceFindsIt(@ForAll long seed) {
    RandomGrammar random = new RandomGrammar(seed, false, true, (seed & 1) == 0);
    Ambiguities search = new Ambiguities(Grammar.of(random.roger()).filled().template().compiled());
    if (random.sentences().stream().anyMatch(words -> random.meanings(words).size() > 1)) {
      assertFalse(search.found().isEmpty(), random.roger());
    }
    for (Ambiguities.Found found : search.found()) {
      List<String> words = Words.split(found.sentence());
      assertFalse(found.one().equals(found.other()));
      if (words.size() <= RandomGrammar.LONGEST) {
        assertTrue(random.meanings(words).containsAll(List.of(found.one(), found.other())));
      }
    }
  }

  @Property(seed = "9")
  void aRuleIsUsedIfAnyReadingPassesThroughIt(@ForAll long seed) {
    RandomGrammar random = RandomGrammar.any(seed);
    Set<List<String>> listed =
        Set.of(List.of("red"), List.of("blue", "green"), List.of("red", "red", "blue"));
    List<String> unused = new ArrayList<>(List.of("r0", "r1", "r2"));
    random.readings().keySet().stream()
        .filter(reading -> listed.contains(reading.words()))
        .forEach(reading -> unused.removeAll(reading.rules()));
    Validation validation =
        new Validation(Grammar.of(random.roger()), "red\nblue green\nred sil red blue", "list");
    assertEquals(unused, validation.unusedRules(), random.roger());
  }

  private static void assertSameLanguage(RandomGrammar random, Grammar grammar) {
    Set<List<String>> sentences = random.sentences();
    for (List<String> words : RandomGrammar.strings()) {
      Parse parse = grammar.parse(words);
      assertEquals(sentences.contains(words), parse.accepted(), () -> words + "\n" + random.jsgf());
      if (parse instanceof Parse.Accepted accepted) {
        assertTrue(
            random.meanings(words).contains(accepted.meaning()),
            () -> words + "\n" + random.jsgf());
      }
    }
  }

  private static Map<List<String>, Double> spoken(Grammar grammar) {
    return NetworkPaths.of(grammar.network(LEXICON), LEXICON, RandomGrammar.LONGEST);
  }

  private static int edits(List<String> one, List<String> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.size() + other.size();
    }
    List<String> oneRest = one.subList(1, one.size());
    List<String> otherRest = other.subList(1, other.size());
    if (one.get(0).equals(other.get(0))) {
      return edits(oneRest, otherRest);
    }
    return 1
        + Math.min(
            edits(oneRest, otherRest), Math.min(edits(oneRest, other), edits(one, otherRest)));
  }
}
