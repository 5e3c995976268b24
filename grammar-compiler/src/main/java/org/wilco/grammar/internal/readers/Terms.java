package org.wilco.grammar.internal.readers;

import static org.wilco.grammar.internal.rules.Expr.Choice.VOID;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.grammar.internal.rules.Expr;
import org.wilco.grammar.internal.rules.Rule;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.io.Diagnostics;
import org.wilco.io.Place;
import org.wilco.io.Spelling;

/** What words, weights, counts and names mean in every notation, and their limits. */
final class Terms {
  private static final int MAX_COUNT = 100_000;

  private final ReaderContext context;
  private final Diagnostics diagnostics;

  Terms(ReaderContext context) {
    this.context = context;
    diagnostics = context.diagnostics();
  }

  /** The words of a quotation. */
  Expr words(String text, Place place) {
    List<Expr> words = new ArrayList<>();
    for (String word : Words.split(text)) {
      if (word.chars().anyMatch(Character::isISOControl)) {
        diagnostics.error(place, "a word cannot hold a control character");
      }
      words.add(word.equals("<unk>") ? new Expr.Garbage() : new Expr.Word(word, place));
    }
    return Expr.sequence(words);
  }

  double weight(String text, Place place) {
    double weight = number(text);
    if (weight >= 0 && weight <= Float.MAX_VALUE) {
      return weight;
    }
    diagnostics.error(place, "a weight is a number from 0 to 1e38");
    return 1;
  }

  /** NaN if the text is none. */
  static double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** The counts are digits; {@code most} is empty for no upper bound. */
  Expr repeat(Expr body, String least, String most, Place place) {
    double min = number(least);
    double max = most.isEmpty() ? min : number(most);
    if (min > max) {
      diagnostics.error(place, "the lower count is above the upper one");
    } else if (max > MAX_COUNT) {
      diagnostics.error(place, "over the repetition limit of 100,000");
    } else {
      return Expr.repeat(body, (int) min, most.isEmpty() ? Expr.Repeat.UNBOUNDED : (int) max);
    }
    return body;
  }

  /**
   * Adds a rule to those of its scope, unless its name is reserved or taken. One without a word
   * only holds the place of a rule that the host supplies, if it does.
   */
  void define(String name, Place place, Expr body, Map<String, Rule> scope) {
    boolean placeholder = (body == VOID || body.isEmpty()) && context.supplied().contains(name);
    Rule earlier =
        scope.putIfAbsent(name, new Rule(name, place, placeholder ? new Expr.Slot(name) : body));
    if (name.equals("NULL") || name.equals("VOID")) {
      diagnostics.error(place, "the name \"" + name + "\" is reserved");
    } else if (earlier != null) {
      diagnostics.error(place, "\"" + name + "\" is already defined at " + earlier.place);
    }
  }

  /** What a name means if no rule has it: unknown speech, a slot, or an error. */
  Rule undefined(Expr.Reference use, Iterable<String> names) {
    Expr body = context.supplied().contains(use.name) ? new Expr.Slot(use.name) : builtIn(use.name);
    if (body == null) {
      String hint = diagnostics.isFull() ? "" : Spelling.suggestion(use.name, names);
      diagnostics.error(
          use.place,
          "no rule named \"" + use.name + "\"" + (hint.isEmpty() ? slotHint(use.name) : hint));
    }
    return Rule.builtIn(use.name, use.place, body == null ? VOID : body);
  }

  static String slotHint(String name) {
    return "; define it, or supply it with --slot " + name + "=FILE";
  }

  static @Nullable Expr builtIn(String name) {
    if (name.startsWith("$") && name.length() > 1) {
      return new Expr.Slot(name.substring(1));
    }
    return name.equals("GARBAGE") ? new Expr.Garbage() : null;
  }
}
