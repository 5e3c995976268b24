package org.wilco.atc;

import java.nio.file.Path;
import org.wilco.grammar.Grammar;
import org.wilco.io.Diagnostics;
import org.wilco.io.Source;
import org.wilco.io.internal.Resources;
import org.wilco.lexicon.Lexicon;

/** The grammar and the transcriptions that Wilco ships. The build compiles them into a network. */
public final class AtcGrammar {
  /** The first tag of a sentence whose tags are those of air traffic control. */
  static final String MARK = "atc";

  private static final String TRANSCRIPTIONS = "transcriptions/atc.transcriptions";

  private AtcGrammar() {}

  /** Reads the network at first need. */
  private static final class Standard {
    static final Grammar GRAMMAR = Grammar.read(AtcGrammar.class, "atc.network");
  }

  /** The ATC grammar, with its slots open. */
  public static Grammar standard() {
    return Standard.GRAMMAR;
  }

  /** Whether a grammar's tags are those of air traffic control, so that it gives clearances. */
  public static boolean isAtc(Grammar grammar) {
    return grammar.tags().contains(MARK);
  }

  /** Adds the radio's pronunciations, as far as the lexicon has the phones for them. */
  static Lexicon transcribed(Lexicon lexicon) {
    return lexicon.with(
        new Source(TRANSCRIPTIONS, Resources.text(AtcGrammar.class, TRANSCRIPTIONS)),
        new Diagnostics());
  }

  /** The build's step: compiles the grammar {@code args[0]} into the file {@code args[1]}. */
  public static void main(String[] args) {
    Lexicon lexicon =
        Lexicon.standard().with(Resources.text(AtcGrammar.class, TRANSCRIPTIONS), TRANSCRIPTIONS);
    Grammar.read(Path.of(args[0])).save(Path.of(args[1]), lexicon);
  }
}
