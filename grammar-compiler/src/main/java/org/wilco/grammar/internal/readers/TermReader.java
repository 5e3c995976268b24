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
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Spelling;

/** Makes expressions of the tokens that both notations have, for one file. */
final class TermReader {
  private final StatementParser statements;
  private final Diagnostics diagnostics;
  private final List<Expr.Reference> references = new ArrayList<>();
  private int silences;

  TermReader(StatementParser statements, Diagnostics diagnostics) {
    this.statements = statements;
    this.diagnostics = diagnostics;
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
      List<Expr> words = new ArrayList<>();
      for (String word : Words.split(unescaped(text))) {
        if (word.chars().anyMatch(Character::isISOControl)) {
          diagnostics.error(place, "a word cannot hold a control character");
        }
        words.add(word.equals("<unk>") ? new Expr.Garbage() : new Expr.Word(word, place));
      }
      return Expr.sequence(words);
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

  /** Adds a rule to those of its scope, unless its name is reserved or taken. */
  void define(Token name, Expr body, Map<String, Rule> scope) {
    Rule rule = new Rule(ruleName(name), statements.place(name), body);
    if (body == VOID && provided(rule.name) != null) {
      return; // A declaration, which other JSGF readers need.
    }
    Rule earlier = scope.putIfAbsent(rule.name, rule);
    if (rule.name.equals("NULL") || rule.name.equals("VOID")) {
      diagnostics.error(rule.place, "the name \"" + rule.name + "\" is reserved");
    } else if (earlier != null) {
      diagnostics.error(rule.place, "\"" + rule.name + "\" is already defined at " + earlier.place);
    }
  }

  /** What a name means if no rule has it: unknown speech, a slot, or an error. */
  static Rule undefined(Expr.Reference use, Iterable<String> names, Diagnostics diagnostics) {
    Expr body = provided(use.name);
    if (body == null) {
      String hint = diagnostics.isFull() ? "" : Spelling.suggestion(use.name, names);
      diagnostics.error(use.place, "no rule named \"" + use.name + "\"" + hint);
    }
    return Rule.builtIn(use.name, use.place, body == null ? VOID : body);
  }

  private static @Nullable Expr provided(String name) {
    if (name.startsWith("$") && name.length() > 1) {
      return new Expr.Slot(name.substring(1));
    }
    return name.equals("GARBAGE") ? new Expr.Garbage() : null;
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
    String last = bounds[bounds.length - 1];
    double min = Double.parseDouble(bounds[0]);
    double max = last.isEmpty() ? min : Double.parseDouble(last);
    if (min > max) {
      diagnostics.error(statements.place(suffix), "the lower count is above the upper one");
    } else if (max > 100_000) {
      diagnostics.error(statements.place(suffix), "over the repetition limit of 100,000");
    } else {
      return Expr.repeat(body, (int) min, last.isEmpty() ? Expr.Repeat.UNBOUNDED : (int) max);
    }
    return body;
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
    if (token == null) {
      return 1;
    }
    double weight;
    try {
      weight = Double.parseDouble(token.getText().replace('/', ' '));
    } catch (NumberFormatException e) {
      weight = Double.NaN;
    }
    if (weight >= 0 && weight <= Float.MAX_VALUE) {
      return weight;
    }
    diagnostics.error(statements.place(token), "a weight is a number from 0 to 1e38");
    return 1;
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
