package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;
import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.JsgfText;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Place;

/** Makes expressions of the tokens that JSGF and Roger's notation share, for one file. */
final class TermReader {
  private final StatementParser statements;
  private final Terms terms;
  private final List<Expr.Reference> references = new ArrayList<>();
  private int silences;

  TermReader(StatementParser statements, ReaderContext context) {
    this.statements = statements;
    terms = new Terms(context);
  }

  /** Every reference made so far, for the reader to link. */
  List<Expr.Reference> references() {
    return references;
  }

  /** How many silences have been read; it tells whether a choice held one. */
  int silences() {
    return silences;
  }

  /** A word, a quotation or a rule's name, told apart by its first character. */
  Expr atom(Token token) {
    String text = token.getText();
    Place place = statements.place(token);
    if (text.startsWith("\"")) {
      return terms.words(unescaped(text), place);
    }
    if (Words.isSilence(text)) {
      silences++;
      return EMPTY;
    }
    if (text.equals("<NULL>") || text.equals("<VOID>")) {
      return text.equals("<NULL>") ? EMPTY : VOID;
    }
    if (text.startsWith("<")) {
      references.add(new Expr.Reference(ruleName(token), place));
      return references.get(references.size() - 1);
    }
    return new Expr.Word(text, place);
  }

  static String ruleName(Token token) {
    String text = token.getText();
    return text.startsWith("<") && text.length() > 2 ? text.substring(1, text.length() - 1) : text;
  }

  /** A built-in name that is defined as {@code <VOID>} is only declared, for other JSGF readers. */
  void define(Token name, Expr body, Map<String, Rule> scope) {
    if (body != VOID || Terms.builtIn(ruleName(name)) == null) {
      terms.define(ruleName(name), statements.place(name), body, scope);
    }
  }

  /** Applies tags and repetitions, the innermost first. */
  Expr withSuffixes(Expr term, List<Token> suffixes) {
    Expr result = term;
    List<Expr> tags = new ArrayList<>();
    for (Token suffix : suffixes) {
      if (suffix.getText().startsWith("{")) {
        tags.add(tag(suffix));
        continue;
      }
      result = repeated(followedBy(result, tags), suffix);
      tags.clear();
      if (repetitionDepth(result) > Expr.MAX_NESTING) {
        throw statements.overNestingLimit(suffix);
      }
    }
    return followedBy(result, tags);
  }

  private static Expr followedBy(Expr term, List<Expr> tags) {
    return tags.isEmpty() ? term : Expr.sequence(List.of(term, new Expr.Sequence(tags)));
  }

  private static int repetitionDepth(Expr expr) {
    int depth = 0;
    if (expr instanceof Expr.Repeat repeat) {
      depth = 1 + repetitionDepth(repeat.body());
    } else if (expr instanceof Expr.Sequence sequence) {
      for (Expr item : sequence.items()) {
        depth = Math.max(depth, repetitionDepth(item));
      }
    } else if (expr instanceof Expr.Choice choice) {
      for (Alternative alternative : choice.alternatives()) {
        depth = Math.max(depth, repetitionDepth(alternative.expr()));
      }
    }
    return depth;
  }

  private Expr repeated(Expr body, Token suffix) {
    String text = suffix.getText();
    if (!text.startsWith("^")) {
      return Expr.repeat(body, text.equals("*") ? 0 : 1, Expr.Repeat.UNBOUNDED);
    }
    String[] bounds = text.substring(1).split("\\.\\.", -1);
    return terms.repeat(body, bounds[0], bounds[bounds.length - 1], statements.place(suffix));
  }

  Expr tag(Token token) {
    return new Expr.Tag(unescaped(token.getText()).strip(), statements.place(token));
  }

  /** What stands between a token's delimiters. A backslash escapes a delimiter or itself. */
  static String unescaped(String token) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < token.length() - 1; i++) {
      boolean escape = token.charAt(i) == '\\' && "\\\"{}".indexOf(token.charAt(i + 1)) >= 0;
      text.append(token.charAt(escape ? ++i : i));
    }
    return text.toString();
  }

  double weight(@Nullable Token token) {
    return token == null
        ? 1
        : terms.weight(token.getText().replace('/', ' '), statements.place(token));
  }

  /**
   * Makes one of alternatives that differ only in their silences, as in {@code AC.sil + AC}, so
   * that silences change no cost.
   */
  static List<Alternative> merged(List<Alternative> alternatives, boolean weighted) {
    Map<String, Alternative> byText = new LinkedHashMap<>();
    for (Alternative next : alternatives) {
      byText.merge(
          JsgfText.of(next.expr(), Set.of()),
          next,
          (a, b) -> weighted ? new Alternative(a.expr(), a.weight() + b.weight()) : a);
    }
    return List.copyOf(byText.values());
  }
}
