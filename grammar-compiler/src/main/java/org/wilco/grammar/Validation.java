package org.wilco.grammar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.compiler.SentenceParser;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.JunitReport;
import org.wilco.grammar.internal.workbench.NearestSentence;
import org.wilco.grammar.internal.workbench.RuleCoverage;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;

/**
 * A list of sentences, held against a grammar. The list has a sentence a line. {@code #} begins a
 * comment, a leading {@code !} says that the sentence must be refused, and {@code =>} is followed
 * by its expected meaning.
 */
public final class Validation {
  private static final int MAX_WORDS = 10_000;

  /** A word, and how many sentences are refused at it. */
  public record FailingWord(String word, int count) {}

  private final Grammar grammar;
  private final String name;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Symbols symbols;
  private final SentenceParser parser;
  private final RuleCoverage coverage;
  private @Nullable NearestSentence nearest;

  /** {@code name} stands for the list in errors and reports. */
  public Validation(Grammar grammar, String list, String name) {
    this.name = name;
    this.grammar = grammar;
    symbols = grammar.filled().spliced().symbols();
    parser = new SentenceParser(grammar.filled().spliced().tagged().trimmed(), symbols);
    coverage = new RuleCoverage(grammar.filled());
    int number = 0;
    for (String line : (Iterable<String>) list.lines()::iterator) {
      check(++number, line.strip());
    }
    if (verdicts.isEmpty()) {
      throw new InputException(name + ": has no sentences");
    }
  }

  private void check(int number, String line) {
    boolean mustRefuse = line.startsWith("!");
    int arrow = line.indexOf("=>");
    List<String> words =
        Words.split(line.substring(mustRefuse ? 1 : 0, arrow < 0 ? line.length() : arrow));
    String wanted = arrow < 0 ? null : withoutComment(line.substring(arrow + 2));
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith("#") && symbols.match(words.get(i)) == Symbols.GARBAGE) {
        words = words.subList(0, i);
        wanted = null;
      }
    }
    if (words.isEmpty() && !mustRefuse && wanted == null) {
      return;
    }
    if (mustRefuse && wanted != null) {
      throw new InputException(name + ":" + number + ": a refused sentence can have no meaning");
    }
    if (words.size() > MAX_WORDS) {
      throw new InputException(name + ":" + number + ": is over the length limit of 10,000 words");
    }
    int[] labels = symbols.matchWithSlots(words);
    Parse parse = parser.parse(labels);
    if (parse.accepted()) {
      coverage.trace(words);
    }
    String mend = parse.accepted() || mustRefuse ? null : nearest().to(words, labels);
    verdicts.add(new Verdict(number, List.copyOf(words), mustRefuse, wanted, parse, mend));
  }

  private NearestSentence nearest() {
    if (nearest == null) {
      nearest = new NearestSentence(grammar.filled().flattened().compiled().words(), symbols);
    }
    return nearest;
  }

  private static String withoutComment(String meaning) {
    int comment = meaning.replace('\t', ' ').indexOf(" #", meaning.lastIndexOf('}'));
    return (comment < 0 ? meaning : meaning.substring(0, comment)).strip();
  }

  /** One for each sentence, in the list's order. */
  public List<Verdict> verdicts() {
    return Collections.unmodifiableList(verdicts);
  }

  /** The words at which sentences were wrongly refused, the commonest first. */
  public List<FailingWord> failingWords() {
    Map<String, FailingWord> counts = new LinkedHashMap<>();
    for (Verdict verdict : verdicts) {
      String word = verdict.failingWord();
      if (word != null && !verdict.mustRefuse()) {
        counts.merge(
            Spelling.fold(word),
            new FailingWord(word, 1),
            (a, b) -> new FailingWord(a.word, a.count + 1));
      }
    }
    return counts.values().stream().sorted((a, b) -> Integer.compare(b.count, a.count)).toList();
  }

  /** The names of the grammar's rules. A saved network has none. */
  public List<String> rules() {
    return coverage.names(false);
  }

  /** The names of the rules that no reading of any accepted sentence passes through. */
  public List<String> unusedRules() {
    return coverage.names(true);
  }

  /** Writes a JUnit XML report with a test case for each sentence. */
  public void writeJunit(Path file) {
    AtomicFile.write(file, JunitReport.of(name, verdicts));
  }
}
