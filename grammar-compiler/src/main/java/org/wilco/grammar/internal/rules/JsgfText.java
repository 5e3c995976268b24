package org.wilco.grammar.internal.rules;

import static org.wilco.grammar.internal.rules.Expr.Sequence.EMPTY;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import org.wilco.grammar.internal.rules.Expr.Alternative;
import org.wilco.grammar.internal.rules.Expr.Reference;
import org.wilco.grammar.internal.rules.Expr.Repeat;

/** Writes an expression in JSGF. */
public final class JsgfText {
  private static final String NEEDS_QUOTES = ";=|*+<>()[]{}/\"#\\";

  private final StringBuilder text = new StringBuilder();
  private final Set<String> recursive;

  private JsgfText(Set<String> recursive) {
    this.recursive = recursive;
  }

  /** {@code recursive} names the rules that lead back to themselves. */
  public static String of(Expr expr, Set<String> recursive) {
    JsgfText writer = new JsgfText(recursive);
    writer.choice(expr);
    return writer.text.toString();
  }

  /** A weight in seven digits, without the exponent that other readers do not take. */
  public static String decimal(double weight) {
    BigDecimal rounded = BigDecimal.valueOf(weight).round(MathContext.DECIMAL32);
    return rounded.stripTrailingZeros().toPlainString();
  }

  private void choice(Expr expr) {
    if (!(expr instanceof Expr.Choice choice) || choice.alternatives().isEmpty()) {
      sequence(expr);
      return;
    }
    String separator = "";
    for (Alternative alternative : choice.alternatives()) {
      text.append(separator);
      if (choice.weighted()) {
        text.append('/').append(decimal(alternative.weight())).append("/ ");
      }
      sequence(alternative.expr());
      separator = " | ";
    }
  }

  /**
   * PocketSphinx lets a loop that begins an alternative leak into the others, unless it follows a
   * group.
   */
  private void sequence(Expr expr) {
    List<Expr> items =
        expr instanceof Expr.Sequence sequence && !expr.isEmpty()
            ? sequence.items()
            : List.of(expr);
    if ((items.get(0) instanceof Repeat repeat && repeat.max() > 1)
        || (items.get(0) instanceof Reference use && recursive.contains(use.name))) {
      text.append("(<NULL>) ");
    }
    Expr previous = EMPTY;
    for (Expr item : items) {
      text.append(previous.isEmpty() ? "" : " ");
      if (item instanceof Expr.Tag tag && !previous.isEmpty()) {
        tag(tag);
      } else {
        term(item);
      }
      previous = item;
    }
  }

  private void term(Expr expr) {
    if (expr instanceof Expr.Word word) {
      word(word.text());
    } else if (expr instanceof Reference reference) {
      text.append('<').append(reference.name).append('>');
    } else if (expr instanceof Expr.Slot slot) {
      text.append("<$").append(slot.name()).append('>');
    } else if (expr instanceof Expr.Garbage) {
      text.append("<GARBAGE>");
    } else if (expr instanceof Expr.Tag tag) {
      text.append("<NULL> ");
      tag(tag);
    } else if (expr instanceof Repeat repeat) {
      repeat(repeat);
    } else if (expr.isEmpty()) {
      text.append("<NULL>");
    } else if (expr instanceof Expr.Choice choice && choice.alternatives().isEmpty()) {
      text.append("<VOID>");
    } else {
      bracketed('(', expr, ')');
    }
  }

  /** JSGF has no counts. Those are written as a comment; an export spells them out beforehand. */
  private void repeat(Repeat repeat) {
    if (repeat.min() == 0 && repeat.max() == 1) {
      bracketed('[', repeat.body(), ']');
      return;
    }
    if (repeat.body() instanceof Expr.Word || repeat.body() instanceof Reference) {
      term(repeat.body());
    } else {
      bracketed('(', repeat.body(), ')');
    }
    if (repeat.max() == Repeat.UNBOUNDED && repeat.min() <= 1) {
      text.append(repeat.min() == 0 ? '*' : '+');
    } else {
      text.append(" /* ").append(repeat.min()).append("..").append(repeat.max()).append(" */");
    }
  }

  private void bracketed(char open, Expr expr, char close) {
    text.append(open);
    choice(expr);
    text.append(close);
  }

  private void word(String word) {
    if (Words.isSilence(word) || word.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0)) {
      text.append('"').append(word.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else {
      text.append(word);
    }
  }

  private void tag(Expr.Tag tag) {
    text.append('{').append(tag.text().replace("\\", "\\\\").replace("}", "\\}")).append('}');
  }
}
