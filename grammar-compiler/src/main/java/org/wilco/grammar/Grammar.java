package org.wilco.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.NetworkFile;
import org.wilco.grammar.internal.readers.GrammarFiles;
import org.wilco.grammar.internal.readers.Notations;
import org.wilco.grammar.internal.readers.ReaderContext;
import org.wilco.grammar.internal.rules.Rules;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Diagnostics;
import org.wilco.io.InputException;
import org.wilco.io.Source;
import org.wilco.io.TextFile;
import org.wilco.lexicon.Lexicon;
import org.wilco.network.PhoneNetwork;

/**
 * What may be said, and what it means. It is immutable, and threads may share it.
 *
 * <p>It is read from Roger's notation, JSGF, SRGS or a saved network, told apart by content. A
 * fault in any is an {@link InputException} that lists all the errors found.
 */
public final class Grammar {
  private final FilledGrammar filled;

  Grammar(FilledGrammar filled) {
    this.filled = filled;
  }

  public static Grammar read(Path file) {
    return read(file, Map.of());
  }

  /**
   * Reads a grammar and {@linkplain #fill fills} its slots. A name in {@code supplied} may also be
   * that of a rule which the file uses, but leaves to its host program to define.
   */
  public static Grammar read(Path file, Map<String, Grammar> supplied) {
    ReaderContext context =
        new ReaderContext(new GrammarFiles.Disk(), supplied.keySet(), new Diagnostics());
    return load(NetworkFile.bytes(file), file.toString(), context).fill(supplied);
  }

  /** Reads a class-path resource as {@code owner} would find it. Its includes lie beside it. */
  public static Grammar read(Class<?> owner, String resource) {
    GrammarFiles grammarFiles = new GrammarFiles.ClassPath(owner);
    byte[] bytes = grammarFiles.read(resource);
    if (bytes == null) {
      throw new InputException(resource + ": no such resource");
    }
    return load(bytes, resource, new ReaderContext(grammarFiles));
  }

  /** Compiles text in any notation. It can include no files. */
  public static Grammar of(String text) {
    Source source = new Source("grammar", TextFile.decode(text.getBytes(UTF_8), "grammar"));
    return compile(source, new ReaderContext(new GrammarFiles.None()));
  }

  /** The grammar of just these sentences, as for a slot. With none, it matches nothing. */
  public static Grammar ofPhrases(List<Phrase> phrases) {
    return new Grammar(FilledGrammar.ofPhrases(phrases));
  }

  static Grammar load(byte[] bytes, String name, ReaderContext context) {
    return NetworkFile.begins(bytes)
        ? new Grammar(FilledGrammar.ofNetwork(bytes, name))
        : compile(Notations.decode(bytes, name), context);
  }

  private static Grammar compile(Source source, ReaderContext context) {
    Rules rules = Notations.read(source, context);
    return new Grammar(FilledGrammar.compile(rules, context.diagnostics()));
  }

  /**
   * Finds the likeliest reading of a sentence. Letter case and hyphens do not matter, silences and
   * punctuation may be left out, and {@code <GARBAGE>} matches one word that the grammar does not
   * know.
   */
  public Parse parse(List<String> words) {
    return filled.parse(words);
  }

  /** As {@link #parse(List)}, for words parted by white space. */
  public Parse parse(String sentence) {
    return parse(Words.split(sentence));
  }

  /** The words of the grammar and its fillings, each as it was first spelt. */
  public List<String> words() {
    return filled.words();
  }

  /** The texts of the tags of the grammar and its fillings. */
  public List<String> tags() {
    return List.copyOf(filled.spliced().symbols().tags());
  }

  /** The names, without {@code $}, of the slots still open. An open slot matches nothing. */
  public Set<String> slots() {
    return filled.slots();
  }

  /**
   * Fills slots by their names, without compiling anything again. The slots of a filling are filled
   * too, now or by a later call. A filled slot is filled anew, and unknown names are ignored.
   */
  public Grammar fill(Map<String, Grammar> slots) {
    Map<String, FilledGrammar> fillings = new HashMap<>();
    slots.forEach((name, filling) -> fillings.put(name, filling.filled));
    FilledGrammar refilled = filled.fill(fillings);
    return refilled == filled ? this : new Grammar(refilled);
  }

  /** This grammar and its fillings as one, so that no later call can fill those slots anew. */
  public Grammar merged() {
    return filled.fillings().isEmpty() ? this : new Grammar(new FilledGrammar(filled.flattened()));
  }

  /**
   * The phones of all sentences, for the search. The expansion is kept, so that after new fillings
   * only those are expanded. A saved network keeps its own pronunciations, except for the words
   * that {@code lexicon} has transcriptions of.
   */
  public PhoneNetwork network(Lexicon lexicon) {
    return filled.saidBy(lexicon).network(lexicon);
  }

  /** Saves the compiled grammar with its tags, its open slots and its pronunciations. */
  public void save(Path file, Lexicon lexicon) {
    filled.saidBy(lexicon).save(file, lexicon);
  }

  /** The grammar of one named rule, with the same fillings. A saved network has no rules. */
  public Grammar rule(String name) {
    return new Grammar(filled.rule(name));
  }

  FilledGrammar filled() {
    return filled;
  }
}
