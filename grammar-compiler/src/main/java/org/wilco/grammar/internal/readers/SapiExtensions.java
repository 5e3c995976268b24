package org.wilco.grammar.internal.readers;

import java.util.ArrayList;
import java.util.List;
import org.wilco.grammar.internal.readers.XmlNode.Element;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Words;

/** What Windows speech adds to the XML form of SRGS, usually under the prefix {@code sapi}. */
final class SapiExtensions {
  private static final int MAX_SUBSET_WORDS = 30;

  private final SrgsFile file;
  private boolean warnedOfSounds;

  SapiExtensions(SrgsFile file) {
    this.file = file;
  }

  /** Whether the host fills the rule at run time. */
  static boolean isDynamic(Element rule) {
    return rule.extension("dynamic").equals("true");
  }

  static boolean expands(Element element) {
    return element.namespace().endsWith("/SRGSExtensions")
        && List.of("subset", "dictation").contains(element.name());
  }

  Expr expansion(Element element) {
    return element.name().equals("subset") ? subset(element) : file.dictation(element.place());
  }

  void checkToken(Element token) {
    if (!warnedOfSounds && !token.extension("pron").isEmpty()) {
      warnedOfSounds = true;
      file.context
          .diagnostics()
          .warning(token.place(), "no sapi:pron is read; give such words with --transcriptions");
    }
  }

  /** Any run of the words, or with {@code ordered-subset} any of them in their order. */
  private Expr subset(Element subset) {
    List<Expr> words =
        Words.split(subset.text()).stream().map(word -> file.token(word, subset.place())).toList();
    if (words.size() > MAX_SUBSET_WORDS) {
      file.context.diagnostics().error(subset.place(), "over the limit of 30 words in a subset");
      return Expr.Choice.VOID;
    }
    boolean gaps = subset.extension("match").startsWith("ordered-subset");
    List<Alternative> beginnings = new ArrayList<>();
    Expr rest = Expr.Sequence.EMPTY;
    for (int first = words.size() - 1; first >= 0; first--) {
      Expr run = Expr.sequence(List.of(words.get(first), rest));
      beginnings.add(0, new Alternative(run, 1));
      rest =
          gaps
              ? Expr.sequence(List.of(Expr.repeat(words.get(first), 0, 1), rest))
              : Expr.repeat(run, 0, 1);
    }
    return Expr.choice(beginnings, false);
  }
}
