package org.wilco.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.wilco.grammar.Export;
import org.wilco.grammar.Generator;
import org.wilco.grammar.Grammar;
import org.wilco.grammar.Review;
import org.wilco.grammar.Statistics;
import org.wilco.grammar.Validation;
import org.wilco.io.TextFile;
import org.wilco.lexicon.Lexicon;

/** The readers of grammars, and of the lists that go with them. */
final class GrammarTargets {
  private static final Grammar SMALL = Grammar.of("a{x} . [b + b-a + $c + <GARBAGE>]*");

  /** Larger grammars only slow the fuzzer down. */
  private static final int MOST_ARCS = 300;

  private GrammarTargets() {}

  /** A grammar and the files it refers to. The header keeps the fuzzer in one notation. */
  static void grammar(String header, FuzzInput input) throws IOException {
    byte[] start = header.getBytes(UTF_8);
    byte[] rest = input.bytes(FuzzInput.MAIN);
    byte[] file = ByteBuffer.allocate(start.length + rest.length).put(start).put(rest).array();
    input.replace(FuzzInput.MAIN, file);
    Review review = new Review(input.write().resolve(FuzzInput.MAIN), null);
    Grammar grammar = review.grammar();
    if (use(review)) {
      for (Export notation : List.of(Export.JSGF, Export.SRGS_XML, Export.SRGS_ABNF)) {
        Oracle.mayRefuse(() -> compare(grammar, notation.of(grammar, Lexicon.standard())));
      }
    }
  }

  static void network(FuzzInput input) throws IOException {
    input.replace(FuzzInput.MAIN, input.signed(FuzzInput.MAIN));
    use(new Review(input.write().resolve(FuzzInput.MAIN), null));
  }

  /** In any encoding, both as transcriptions and as sentences to validate. */
  static void wordLists(FuzzInput input) throws IOException {
    Path file = input.write().resolve(FuzzInput.MAIN);
    Oracle.mayRefuse(() -> Lexicon.standard().with(file).lookUp("a"));
    new Validation(SMALL, TextFile.read(file), "fuzz").writeJunit(file.resolveSibling("junit.xml"));
  }

  /** Does what an author does with a grammar. False if it is large, or has no sentence. */
  private static boolean use(Review review) {
    Grammar grammar = review.grammar();
    Statistics statistics = Statistics.of(grammar);
    if (statistics.before().arcs() + statistics.after().arcs() > MOST_ARCS) {
      return false;
    }
    review.checkMeanings();
    new Validation(grammar, "a b\n$c", "list").unusedRules();
    for (Export export : Export.values()) {
      Oracle.mayRefuse(() -> export.of(grammar, Lexicon.standard()));
    }
    Oracle.mayRefuse(() -> grammar.network(Lexicon.standard()));
    return statistics.sentences().map(count -> count.signum() > 0).orElse(true);
  }

  private static void compare(Grammar grammar, String export) {
    Grammar exported = Oracle.mustTake(() -> Grammar.of(export));
    new Generator(grammar).cover(sentence -> compare(grammar, exported, sentence));
    new Generator(grammar).sample(2, 1, sentence -> compare(grammar, exported, sentence));
  }

  private static void compare(Grammar grammar, Grammar exported, String sentence) {
    if (!sentence.contains("$") && !sentence.contains("<unk>")) {
      Oracle.require(grammar.parse(sentence).accepted(), "generated but refused: " + sentence);
      Oracle.require(exported.parse(sentence).accepted(), "lost in an export: " + sentence);
    }
  }
}
