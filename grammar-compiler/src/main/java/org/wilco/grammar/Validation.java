package org.wilco.grammar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.SentenceParser;
import org.wilco.grammar.internal.compiler.Symbols;
import org.wilco.grammar.internal.compiler.WrittenSentence;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.Interpretation;
import org.wilco.grammar.internal.workbench.JunitReport;
import org.wilco.grammar.internal.workbench.NearestSentence;
import org.wilco.grammar.internal.workbench.RuleCoverage;
import org.wilco.grammar.internal.workbench.WordOrigins;
import org.wilco.io.AtomicFile;
import org.wilco.io.InputException;
import org.wilco.io.Spelling;
import org.wilco.lexicon.Lexicon;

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
  private final Interpretation task;
  private final String name;

  /** By line, why the task refused a sentence that the grammar accepts. */
  private final Map<Integer, String> reasons = new HashMap<>();

  private final List<Verdict> verdicts = new ArrayList<>();
  private final Symbols symbols;
  private final SentenceParser parser;
  private final RuleCoverage coverage;
  private @Nullable NearestSentence nearest;

  /** {@code name} stands for the list in errors and reports. */
  public Validation(Grammar grammar, String list, String name) {
    this(grammar, Interpretation.NONE, list, name);
  }

  /** Internal: accepts only what the {@code task} accepts too. */
  public Validation(Grammar grammar, Interpretation task, String list, String name) {
    this.task = task;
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
    verdicts.add(judge(number, task.of(words), mustRefuse, wanted));
  }

  private Verdict judge(
      int line, Interpretation.Outcome read, boolean mustRefuse, @Nullable String wanted) {
    List<String> words = List.copyOf(read.words());
    WrittenSentence sentence = spelt(words, grammar.filled());
    Parse parse = sentence.asWritten(parser.parse(sentence.labels()));
    String mend = null;
    if (parse.accepted()) {
      parse = grammar.filled().punctuatedReading(words).orElse(parse);
      coverage.trace(sentence.words());
      if (read.refusal() != null) {
        reasons.put(line, read.refusal());
        parse = new Parse.Refused(words.size() + 1, parser.refusal().expected(), false);
      }
    } else if (!mustRefuse) {
      mend = nearest().to(sentence.words(), sentence.labels());
    }
    boolean mends = mend != null && !task.refuses(mend);
    return new Verdict(line, words, mustRefuse, wanted, parse, mends ? mend : null);
  }

  private static WrittenSentence spelt(List<String> words, FilledGrammar by) {
    return WrittenSentence.of(words, by.spliced().symbols().matchWithSlots(words), by.spliced());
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

  /** Why a sentence was refused for its meaning, though the grammar has its words. */
  public Optional<String> reason(Verdict verdict) {
    return Optional.ofNullable(reasons.get(verdict.line()));
  }

  /** As {@link Verdict#explanation}, but with the {@link #reason} if there is one. */
  public String explanation(Verdict verdict) {
    return reason(verdict).map(reason -> "refused: " + reason).orElseGet(verdict::explanation);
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
    writeJunit(file, verdict -> Optional.empty());
  }

  /** Internal: a line that passes here still fails if {@code other} has a reason. */
  public void writeJunit(Path file, Function<Verdict, Optional<String>> other) {
    Function<Verdict, Optional<String>> failure =
        verdict -> verdict.passed() ? other.apply(verdict) : Optional.of(explanation(verdict));
    AtomicFile.write(file, JunitReport.of(name, verdicts, failure));
  }

  /**
   * Internal: a sentence as the grammar spells it, without its silences. It is empty if the
   * sentence has an open slot or unknown speech.
   */
  public List<String> sayable(Verdict verdict, Lexicon lexicon) {
    FilledGrammar said = grammar.filled().saidBy(lexicon);
    int[] labels = spelt(verdict.words(), said).labels();
    boolean known =
        Arrays.stream(labels).noneMatch(l -> l == Symbols.GARBAGE || l >= Symbols.FIRST_SLOT);
    return known ? Words.split(said.spliced().symbols().sentence(labels)) : List.of();
  }

  /** Internal: tells where these words of a sentence are written. */
  public WordOrigins origins(Collection<String> words) {
    return new WordOrigins(grammar.filled(), words);
  }
}
