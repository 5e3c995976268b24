package org.wilco.grammar;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.wilco.grammar.internal.compiler.FilledGrammar;
import org.wilco.grammar.internal.compiler.PhoneExpansion;
import org.wilco.grammar.internal.workbench.FstText;
import org.wilco.grammar.internal.workbench.JsgfExport;
import org.wilco.grammar.internal.workbench.RailroadPage;
import org.wilco.grammar.internal.workbench.SrgsAbnfExport;
import org.wilco.grammar.internal.workbench.SrgsXmlExport;
import org.wilco.grammar.internal.workbench.StateRules;
import org.wilco.lexicon.Lexicon;

/** The forms in which a grammar is written for other tools, and for people. */
public enum Export {
  /** The word acceptor, in OpenFst's text form. */
  WORD_FST,
  /** A transducer from phones to words, in OpenFst's text form. */
  PHONE_FST,
  /** OpenFst's symbol table for both of those. */
  SYMBOLS,
  /** One self-contained JSGF file. */
  JSGF,
  /** The pronunciations, in CMUdict's form. */
  DICT,
  /** The word automaton, for Graphviz. */
  DOT,
  /** One self-contained page of railroad diagrams. */
  HTML,
  /** One self-contained file in the XML form of SRGS. */
  SRGS_XML,
  /** The same in its ABNF form. */
  SRGS_ABNF;

  /** Whether every word must have a pronunciation. */
  public boolean needsSounds() {
    return this == PHONE_FST || this == DICT;
  }

  public String of(Grammar grammar, Lexicon lexicon) {
    FilledGrammar filled = grammar.filled().saidBy(lexicon);
    return switch (this) {
      case WORD_FST -> new FstText(filled).words();
      case PHONE_FST ->
          new FstText(filled).phones(new FilledGrammar(filled.flattened()).network(lexicon));
      case SYMBOLS -> new FstText(filled).symbols(lexicon.phones());
      case JSGF -> JsgfExport.of(filled);
      case SRGS_XML -> SrgsXmlExport.of(filled);
      case SRGS_ABNF -> SrgsAbnfExport.of(filled);
      case DICT -> dictionary(filled.flattened().expansion(lexicon));
      case DOT -> new FstText(filled).dot();
      case HTML -> RailroadPage.of(StateRules.of(filled));
    };
  }

  private static String dictionary(PhoneExpansion expansion) {
    StringBuilder text = new StringBuilder();
    new TreeMap<>(expansion.pronunciations())
        .forEach(
            (word, ways) -> {
              int number = 0;
              for (List<String> phones : ways) {
                text.append(word).append(++number > 1 ? "(" + number + ") " : " ");
                text.append(String.join(" ", phones)).append('\n');
              }
            });
    return text.toString();
  }

  /** The name that {@code --emit} takes. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
