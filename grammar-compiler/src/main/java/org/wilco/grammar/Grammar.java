package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wilco.automaton.Automaton;
import org.wilco.io.AtomicFile;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.TextFile;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/**
 * What may be said, and what it means. It is immutable, and threads may share it.
 *
 * <p>It is read from Roger's notation, JSGF or a saved network, told apart by content. A fault in
 * any is an {@link InputException} that lists all the errors found.
 */
public final class Grammar {
  private final Template template;
  private final Map<String, Grammar> fillings;

  // Each is made at first need. Two threads may both make one, to the same effect.
  private volatile @Nullable Spliced spliced;
  private volatile @Nullable Spliced closed;
  private volatile @Nullable Template flattened;

  private Grammar(Template template, Map<String, Grammar> fillings) {
    this.template = template;
    this.fillings = fillings;
  }

  Grammar(Template template) {
    this(template, Map.of());
  }

  public static Grammar read(Path file) {
    return load(NetworkFile.bytes(file), file.toString(), new Storage.Disk());
  }

  /** Reads a class-path resource as {@code owner} would find it. Its includes lie beside it. */
  public static Grammar read(Class<?> owner, String resource) {
    Storage storage = new Storage.Resources(owner);
    byte[] bytes = storage.read(resource);
    if (bytes == null) {
      throw new InputException(resource + ": no such resource");
    }
    return load(bytes, resource, storage);
  }

  /** Compiles text in either notation. It can include no files. */
  public static Grammar of(String text) {
    Source source = new Source("grammar", TextFile.decode(text.getBytes(UTF_8), "grammar"));
    return compile(source, new Storage.None());
  }

  /** The grammar of just these sentences, as for a slot. With none, it matches nothing. */
  public static Grammar ofPhrases(List<Phrase> phrases) {
    return new Grammar(new Template(Compiled.ofPhrases(phrases), null, null));
  }

  static Grammar load(byte[] bytes, String name, Storage storage) {
    if (NetworkFile.begins(bytes)) {
      NetworkFile file = NetworkFile.read(bytes, name);
      return new Grammar(new Template(file.grammar(), null, file.expansion()));
    }
    return compile(Notation.decode(bytes, name), storage);
  }

  private static Grammar compile(Source source, Storage storage) {
    Diagnostics diagnostics = new Diagnostics();
    return compile(Notation.read(source, storage, diagnostics), diagnostics);
  }

  private static Grammar compile(Rules rules, Diagnostics diagnostics) {
    Recursion recursion = new Recursion(rules.all(), diagnostics);
    diagnostics.throwIfErrors();
    return new Grammar(new Template(Compiled.of(rules, recursion), rules, null));
  }

  /**
   * Finds the likeliest reading of a sentence. Letter case does not matter, silences are passed
   * over, and {@code <GARBAGE>} matches one word that the grammar does not know.
   */
  public Parse parse(List<String> words) {
    Symbols symbols = spliced().symbols();
    int[] labels = new int[words.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = symbols.match(words.get(i));
    }
    Trellis trellis = new Trellis(spliced().tagged(), symbols);
    if (trellis.accepts(labels) || template.compiled.symbols().slots.isEmpty()) {
      return trellis.result();
    }
    // Only a refusal needs the dead ends removed: they would move its place.
    Spliced live = closed;
    if (live == null) {
      live = spliced().closed();
      closed = live;
    }
    return new Trellis(live.tagged(), symbols).parse(labels);
  }

  /** As {@link #parse(List)}, for words parted by white space. */
  public Parse parse(String sentence) {
    return parse(Sentences.split(sentence));
  }

  /** The words of the grammar and its fillings, each as it was first spelt. */
  public List<String> words() {
    return List.copyOf(spliced().symbols().words);
  }

  /** The names, without {@code $}, of the slots still open. An open slot matches nothing. */
  public Set<String> slots() {
    Set<String> open = new TreeSet<>(template.compiled.symbols().slots);
    open.removeAll(fillings.keySet());
    for (Grammar filling : fillings.values()) {
      open.addAll(filling.slots());
    }
    return open;
  }

  /**
   * Fills slots by their names, without compiling anything again. The slots of a filling are filled
   * too, now or by a later call. A filled slot is filled anew, and unknown names are ignored.
   */
  public Grammar fill(Map<String, Grammar> slots) {
    Map<String, Grammar> filled = new HashMap<>(fillings);
    for (String name : template.compiled.symbols().slots) {
      Map<String, Grammar> others = new HashMap<>(slots);
      Grammar given = others.remove(name);
      Grammar filling = given != null ? given : fillings.get(name);
      if (filling != null) {
        filled.put(name, filling.fill(others));
      }
    }
    return filled.equals(fillings) ? this : new Grammar(template, filled);
  }

  /**
   * The phones of all sentences, for the search. The expansion is kept, so that after new fillings
   * only those are expanded. A saved network keeps its own pronunciations, except for the words
   * that {@code lexicon} has transcriptions of.
   */
  public PhoneNetwork network(Lexicon lexicon) {
    Compiled compiled = template.compiled;
    if (compiled.symbols().slots.isEmpty()) {
      return template.expansion(lexicon).network();
    }
    Map<String, PhoneNetwork> networks = new HashMap<>();
    Set<String> silent = new HashSet<>();
    for (Map.Entry<String, Grammar> filling : fillings.entrySet()) {
      networks.put(filling.getKey(), filling.getValue().network(lexicon));
      if (filling.getValue().mayBeSilent()) {
        silent.add(filling.getKey());
      }
    }
    if (!silent.isEmpty() && NetworkSplicer.loopsSilently(compiled, silent)) {
      return new Grammar(flattened()).network(lexicon);
    }
    return new NetworkSplicer(compiled, networks).splice(template.expansion(lexicon).network());
  }

  private boolean mayBeSilent() {
    Automaton words = template.compiled.words();
    boolean may = new Trellis(words, template.compiled.symbols()).accepts(new int[0]);
    for (Grammar filling : fillings.values()) {
      may |= filling.mayBeSilent();
    }
    return may;
  }

  /** Saves the compiled grammar with its tags, its open slots and its pronunciations. */
  public void save(Path file, Lexicon lexicon) {
    Template whole = flattened();
    AtomicFile.write(file, new NetworkFile(whole.compiled, whole.expansion(lexicon))::write);
  }

  /** The grammar of one named rule, with the same fillings. A saved network has no rules. */
  public Grammar rule(String name) {
    Rules rules = template.rules;
    if (rules == null) {
      throw new InputException("a compiled network has no rules; give the grammar's source");
    }
    return compile(rules.startingAt(name), new Diagnostics()).fill(fillings);
  }

  Template template() {
    return template;
  }

  Map<String, Grammar> fillings() {
    return fillings;
  }

  Spliced spliced() {
    Spliced made = spliced;
    if (made == null) {
      made = new Spliced(template.compiled.symbols(), template.compiled.tagged()).filled(fillings);
      spliced = made;
    }
    return made;
  }

  /** This grammar and its fillings, optimized as one. */
  Template flattened() {
    Template made = fillings.isEmpty() ? template : flattened;
    if (made == null) {
      Compiled whole = Compiled.of(spliced().symbols(), spliced().tagged(), isWeighted());
      made = template.replacedBy(whole);
      flattened = made;
    }
    return made;
  }

  private boolean isWeighted() {
    return template.compiled.weighted() || fillings.values().stream().anyMatch(Grammar::isWeighted);
  }
}
