package org.wilco.grammar;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.compiler.CompiledGrammar;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.GrammarTemplate;
import org.wilco.grammar.internal.compiler.NetworkFile;
import org.wilco.grammar.internal.readers.GrammarFiles;
import org.wilco.grammar.internal.readers.Notations;
import org.wilco.grammar.internal.readers.ReaderContext;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.Ambiguities;
import org.wilco.grammar.internal.workbench.SoundAlikes;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.io.Place;
import org.wilco.io.Source;
import org.wilco.io.Spelling;
import org.wilco.io.TextFile;
import org.wilco.io.internal.TextDecoder;
import org.wilco.lexicon.Lexicon;
import org.wilco.lexicon.internal.BadTranscription;

/** Reads a grammar for its author, and collects all that is wrong or doubtful in it. */
public final class Review {
  private final Diagnostics diagnostics = new Diagnostics();
  private final ReaderContext context;
  private final Place whole;

  /** Where each word, folded, is first written, and where each tag is last. */
  private final Map<String, Expr.Word> words = new LinkedHashMap<>();

  private final Map<String, Place> tags = new HashMap<>();
  private final List<String> guesses = new ArrayList<>();
  private final Set<Diagnostics.Diagnostic> badLines = new HashSet<>();
  private @Nullable Grammar grammar;

  /**
   * Reads a grammar, and checks its syntax and rules. If {@code rule} is given, it is the sentence.
   */
  public Review(Path file, @Nullable String rule) {
    this(file, rule, Set.of());
  }

  /** The rules in {@code supplied} need no definition: they are slots, for {@link #fill}. */
  public Review(Path file, @Nullable String rule, Set<String> supplied) {
    context = new ReaderContext(new GrammarFiles.Disk(), Set.copyOf(supplied), diagnostics);
    whole = Place.allOf(new Source(file.toString(), ""));
    grammar = read(file, rule);
  }

  /** Fills slots: first as {@code defaults} does, and then with the grammars in these files. */
  public void fill(UnaryOperator<Grammar> defaults, Map<String, Path> slots) {
    Map<String, Grammar> fillings = new HashMap<>();
    for (Map.Entry<String, Path> slot : slots.entrySet()) {
      Grammar filling = read(slot.getValue(), null);
      if (filling != null) {
        fillings.put(slot.getKey(), filling);
      }
    }
    if (grammar != null && fillings.size() == slots.size()) {
      checkSlotNames(grammar, fillings);
      grammar = defaults.apply(grammar).fill(fillings);
    }
  }

  private @Nullable Grammar read(Path file, @Nullable String rule) {
    byte[] bytes = NetworkFile.bytes(file);
    if (NetworkFile.begins(bytes)) {
      Grammar saved = Grammar.load(bytes, file.toString(), context);
      return rule == null ? saved : saved.rule(rule);
    }
    Rules written = Notations.read(Notations.decode(bytes, file.toString()), context);
    Rules rules = rule == null || !written.complete() ? written : written.startingAt(rule);
    Recursion recursion = new Recursion(rules.all(), diagnostics);
    rules.walk(this::note);
    if (rules.complete()) {
      checkUse(rules);
    }
    return diagnostics.hasErrors() ? null : new Grammar(FilledGrammar.compile(rules, recursion));
  }

  private void note(Expr expr) {
    if (expr instanceof Expr.Word word) {
      words.putIfAbsent(Spelling.fold(word.text()), word);
    } else if (expr instanceof Expr.Tag tag) {
      tags.put(tag.text(), tag.place());
    }
  }

  private void checkUse(Rules rules) {
    Set<Rule> used = new HashSet<>(rules.used());
    for (Rule rule : rules.own()) {
      if (!used.contains(rule)) {
        Expr.Word word = words.get(Spelling.fold(rule.name));
        String hint =
            word == null ? "" : "; did you mean <" + rule.name + "> at " + word.place() + "?";
        diagnostics.warning(rule.place, "rule \"" + rule.name + "\" is unused" + hint);
      }
    }
  }

  private void checkSlotNames(Grammar base, Map<String, Grammar> fillings) {
    Set<String> open = new TreeSet<>(base.slots());
    fillings.values().forEach(filling -> open.addAll(filling.slots()));
    for (String name : fillings.keySet()) {
      if (!open.contains(name)) {
        diagnostics.error(
            whole, "no slot named \"" + name + "\"" + Spelling.suggestion(name, open));
      }
    }
  }

  /** Warns of sentences that have two meanings, and of a grammar that has no sentence. */
  public void checkMeanings() {
    if (grammar == null) {
      return;
    }
    CompiledGrammar compiled = grammar.filled().flattened().compiled();
    if (compiled.words().isVoid()) {
      diagnostics.warning(whole, "the grammar accepts no sentence");
    }
    Ambiguities ambiguities = new Ambiguities(compiled);
    for (Ambiguities.Found found : ambiguities.found()) {
      String meanings =
          Stream.of(found.one(), found.other())
              .map(Verdict::written)
              .sorted()
              .collect(joining(" and "));
      diagnostics.warning(
          tags.getOrDefault(found.differing(), whole),
          "ambiguous: \"" + found.sentence() + "\" has two meanings, " + meanings);
    }
    if (ambiguities.gaveUp() && ambiguities.found().isEmpty()) {
      diagnostics.warning(whole, "too large to be searched to the end for ambiguous sentences");
    }
  }

  /** Adds the transcriptions, checks how every word is said, and returns the lexicon. */
  public Lexicon checkSounds(Lexicon base, List<Path> transcriptions) {
    Lexicon lexicon = base;
    Diagnostics ofUnusedWords = new Diagnostics();
    for (Path file : transcriptions) {
      String text = TextDecoder.decodeList(TextFile.bytes(file), file.toString());
      lexicon = lexicon.with(new Source(file.toString(), text), ofUnusedWords);
    }
    grammar = grammar == null ? null : new Grammar(grammar.filled().saidBy(lexicon));
    GrammarTemplate template = grammar == null ? null : grammar.filled().flattened();
    Map<String, List<List<String>>> sounds = new HashMap<>();
    for (String word : grammar != null ? grammar.words() : writtenWords()) {
      List<List<String>> saved =
          template == null ? null : template.savedPronunciations(word, lexicon);
      sounds.put(word, saved != null ? saved : checkWord(word, lexicon));
    }
    if (badLines.isEmpty()) {
      ofUnusedWords.list().forEach(doubt -> diagnostics.warning(doubt.place(), doubt.message()));
    }
    if (template != null) {
      new SoundAlikes(template.compiled(), word -> sounds.getOrDefault(word, List.of()))
          .found()
          .forEach(this::report);
    }
    return lexicon;
  }

  private List<String> writtenWords() {
    return words.values().stream()
        .map(Expr.Word::text)
        .filter(word -> !Words.isPunctuation(word))
        .toList();
  }

  private List<List<String>> checkWord(String word, Lexicon lexicon) {
    Lexicon.Entry entry;
    try {
      entry = lexicon.lookUp(word);
    } catch (BadTranscription e) {
      e.faults().stream()
          .filter(badLines::add)
          .forEach(fault -> diagnostics.error(fault.place(), fault.message()));
      return List.of();
    }
    if (entry.origin() == Lexicon.Origin.NONE) {
      diagnostics.error(
          placeOf(word), "no pronunciation for \"" + word + "\"; add it to a transcription file");
    } else if (entry.origin() == Lexicon.Origin.GUESSED) {
      entry.pronunciations().forEach(phones -> guesses.add(word + " " + String.join(" ", phones)));
    }
    return entry.pronunciations();
  }

  private void report(SoundAlikes.Found pair) {
    String one = String.join(" ", pair.onePhones());
    String other = String.join(" ", pair.otherPhones());
    String how = one.equals(other) ? "alike (" + one : "nearly alike (" + one + ", " + other;
    diagnostics.warning(
        placeOf(pair.one()),
        "\""
            + pair.one()
            + "\" and \""
            + pair.other()
            + "\" compete at one place and sound "
            + how
            + ")");
  }

  private Place placeOf(String word) {
    Expr.Word written = words.get(Spelling.fold(word));
    return written == null ? whole : written.place();
  }

  /** The grammar. If any check found an error, an {@link InputException} shows all they found. */
  public Grammar grammar() {
    diagnostics.throwIfErrors();
    return Objects.requireNonNull(grammar);
  }

  public Diagnostics diagnostics() {
    return diagnostics;
  }

  /** The pronunciations that letter-to-sound guessed, as lines of a transcription file. */
  public List<String> guesses() {
    return List.copyOf(guesses);
  }
}
