package org.wilco.grammar.internal.compiler;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.grammar.Parse;
import org.wilco.grammar.Phrase;
import org.wilco.grammar.internal.rules.Recursion;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.io.AtomicFile;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/** A compiled grammar and what fills its slots: all that stands behind the public grammar. */
public final class FilledGrammar {
  private final GrammarTemplate template;
  private final Map<String, FilledGrammar> fillings;

  // Each is made at first need. Two threads may both make one, to the same effect.
  private volatile @Nullable TaggedAutomaton spliced;
  private volatile @Nullable TaggedAutomaton closed;
  private volatile @Nullable GrammarTemplate flattened;
  private volatile @Nullable FilledGrammar punctuated;

  private FilledGrammar(GrammarTemplate template, Map<String, FilledGrammar> fillings) {
    this.template = template;
    this.fillings = fillings;
  }

  /** With all its slots open. */
  public FilledGrammar(GrammarTemplate template) {
    this(template, Map.of());
  }

  /** Throws all the errors in {@code diagnostics}, the reader's among them, if there are any. */
  public static FilledGrammar compile(Rules rules, Diagnostics diagnostics) {
    Recursion recursion = new Recursion(rules.all(), diagnostics);
    diagnostics.throwIfErrors();
    return compile(rules, recursion);
  }

  /** Compiles rules in which neither the reader nor {@code recursion} found an error. */
  public static FilledGrammar compile(Rules rules, Recursion recursion) {
    return new FilledGrammar(
        GrammarTemplate.of(isSaid -> CompiledGrammar.of(rules, recursion, isSaid), rules));
  }

  public static FilledGrammar ofPhrases(List<Phrase> phrases) {
    List<Phrase> kept = List.copyOf(phrases);
    return new FilledGrammar(
        GrammarTemplate.of(isSaid -> CompiledGrammar.ofPhrases(kept, isSaid), null));
  }

  /** The grammar in the bytes of a saved network, which errors call {@code name}. */
  public static FilledGrammar ofNetwork(byte[] bytes, String name) {
    return new FilledGrammar(GrammarTemplate.of(NetworkFile.read(bytes, name)));
  }

  /** This grammar, with the punctuation that {@code lexicon} transcribes as words. */
  public FilledGrammar saidBy(Lexicon lexicon) {
    return saying(lexicon::transcribes);
  }

  private FilledGrammar saying(Predicate<String> isSaid) {
    GrammarTemplate own = template.silent().saying(isSaid).orElse(template);
    Map<String, FilledGrammar> filled = new HashMap<>(fillings);
    filled.replaceAll((name, filling) -> filling.saying(isSaid));
    return own == template && filled.equals(fillings) ? this : new FilledGrammar(own, filled);
  }

  private Set<String> silentSigns() {
    Set<String> signs = new HashSet<>(template.silent().signs());
    fillings.values().forEach(filling -> signs.addAll(filling.silentSigns()));
    return signs;
  }

  /**
   * The reading in which the sentence has all the grammar's punctuation, if it has any. That comes
   * first, since a sign may be all that tells "1 . 5" from "1 5".
   */
  public Optional<Parse> punctuatedReading(List<String> words) {
    FilledGrammar made = punctuated;
    if (made == null) {
      made = saying(sign -> true);
      punctuated = made;
    }
    return made == this ? Optional.empty() : Optional.of(made.read(words)).filter(Parse::accepted);
  }

  public Parse parse(List<String> words) {
    return punctuatedReading(words).orElseGet(() -> read(words));
  }

  private Parse read(List<String> words) {
    Symbols symbols = spliced().symbols();
    int[] labels = new int[words.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = symbols.match(words.get(i));
    }
    WrittenSentence sentence = WrittenSentence.of(words, labels, spliced());
    SentenceParser parser = new SentenceParser(spliced().tagged(), symbols);
    if (parser.accepts(sentence.labels()) || template.compiled().symbols().slots().isEmpty()) {
      return sentence.asWritten(parser.result());
    }
    // Only a refusal needs the dead ends removed: they would move its place.
    TaggedAutomaton live = closed;
    if (live == null) {
      live = spliced().closed();
      closed = live;
    }
    return sentence.asWritten(new SentenceParser(live.tagged(), symbols).parse(sentence.labels()));
  }

  public List<String> words() {
    return List.copyOf(spliced().symbols().words());
  }

  public Set<String> slots() {
    Set<String> open = new TreeSet<>(template.compiled().symbols().slots());
    open.removeAll(fillings.keySet());
    for (FilledGrammar filling : fillings.values()) {
      open.addAll(filling.slots());
    }
    return open;
  }

  public FilledGrammar fill(Map<String, FilledGrammar> slots) {
    Map<String, FilledGrammar> filled = new HashMap<>(fillings);
    for (String name : template.compiled().symbols().slots()) {
      Map<String, FilledGrammar> others = new HashMap<>(slots);
      FilledGrammar given = others.remove(name);
      FilledGrammar filling = given != null ? given : fillings.get(name);
      if (filling != null) {
        filled.put(name, filling.fill(others));
      }
    }
    return filled.equals(fillings) ? this : new FilledGrammar(template, filled);
  }

  public PhoneNetwork network(Lexicon lexicon) {
    CompiledGrammar compiled = template.compiled();
    if (compiled.symbols().slots().isEmpty()) {
      return template.expansion(lexicon).network();
    }
    Map<String, PhoneNetwork> networks = new HashMap<>();
    Set<String> silent = new HashSet<>();
    for (Map.Entry<String, FilledGrammar> filling : fillings.entrySet()) {
      networks.put(filling.getKey(), filling.getValue().network(lexicon));
      if (filling.getValue().mayBeSilent()) {
        silent.add(filling.getKey());
      }
    }
    if (!silent.isEmpty() && NetworkSplicer.loopsSilently(compiled, silent)) {
      return new FilledGrammar(flattened()).network(lexicon);
    }
    return new NetworkSplicer(compiled, template.expansion(lexicon).network(), networks).splice();
  }

  private boolean mayBeSilent() {
    Automaton words = template.compiled().words();
    boolean may = new SentenceParser(words, template.compiled().symbols()).accepts(new int[0]);
    for (FilledGrammar filling : fillings.values()) {
      may |= filling.mayBeSilent();
    }
    return may;
  }

  public void save(Path file, Lexicon lexicon) {
    GrammarTemplate whole = flattened();
    AtomicFile.write(file, new NetworkFile(whole.compiled(), whole.expansion(lexicon))::write);
  }

  public FilledGrammar rule(String name) {
    Rules rules = template.rules();
    if (rules == null) {
      throw new InputException("a compiled network has no rules; give the grammar's source");
    }
    return compile(rules.startingAt(name), new Diagnostics()).fill(fillings);
  }

  public GrammarTemplate template() {
    return template;
  }

  public Map<String, FilledGrammar> fillings() {
    return fillings;
  }

  public TaggedAutomaton spliced() {
    TaggedAutomaton made = spliced;
    if (made == null) {
      made =
          new TaggedAutomaton(template.compiled().symbols(), template.compiled().tagged())
              .filled(fillings);
      spliced = made;
    }
    return made;
  }

  /** This grammar and its fillings, optimized as one. */
  public GrammarTemplate flattened() {
    GrammarTemplate made = fillings.isEmpty() ? template : flattened;
    if (made == null) {
      CompiledGrammar whole =
          CompiledGrammar.of(spliced().symbols(), spliced().tagged(), isWeighted());
      made =
          template.replacedBy(
              whole, new SilentSigns(silentSigns(), isSaid -> saying(isSaid).flattened()));
      flattened = made;
    }
    return made;
  }

  private boolean isWeighted() {
    return template.compiled().weighted()
        || fillings.values().stream().anyMatch(FilledGrammar::isWeighted);
  }
}
