package org.wilco.grammar.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wilco.io.Place;

/** The body of a rule, in whichever notation it was written. */
public sealed interface Expr {
  /** The most brackets, or repetitions, that a reader lets stand inside each other. */
  int MAX_NESTING = 250;

  /** A word as the author spelt it. */
  record Word(String text, Place place) implements Expr {}

  /** A piece of meaning, emitted when it is passed. */
  record Tag(String text, Place place) implements Expr {}

  /** A gap that is filled at run time. */
  record Slot(String name) implements Expr {}

  /** One stretch of unknown speech. */
  record Garbage() implements Expr {}

  /** Items one after another. */
  record Sequence(List<Expr> items) implements Expr {
    /** Matches without a word: JSGF's {@code <NULL>}, and a written silence. */
    public static final Expr EMPTY = new Sequence(List.of());
  }

  /** One of the alternatives; {@code weighted} if the author wrote a weight on any. */
  record Choice(List<Alternative> alternatives, boolean weighted) implements Expr {
    /** Never matches: JSGF's {@code <VOID>}. */
    public static final Expr VOID = new Choice(List.of(), false);
  }

  /** An alternative, whose probability is its share of the choice's weights. */
  record Alternative(Expr expr, double weight) {}

  /**
   * The body, {@code min} to {@code max} times. An option is a repeat of 0 to 1.
   *
   * @param again the probability of each time beyond {@code min}, or {@link #EVEN}
   */
  record Repeat(Expr body, int min, int max, double again) implements Expr {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The author gave no probability. */
    public static final double EVEN = -1;

    public Repeat(Expr body, int min, int max) {
      this(body, min, max, EVEN);
    }
  }

  /** A use of a rule. A reader links it once all rules are known. */
  final class Reference implements Expr {
    public final String name;
    public final Place place;
    private @Nullable Rule rule;

    public Reference(String name, Place place) {
      this.name = name;
      this.place = place;
    }

    public static Reference to(Rule rule) {
      Reference reference = new Reference(rule.name, rule.place);
      reference.link(rule);
      return reference;
    }

    public void link(Rule target) {
      rule = target;
    }

    public Rule rule() {
      if (rule == null) {
        throw new IllegalStateException(name + " is not linked");
      }
      return rule;
    }
  }

  static Expr sequence(List<Expr> items) {
    List<Expr> flat = new ArrayList<>(items.size());
    for (Expr item : items) {
      if (item instanceof Sequence inner) {
        flat.addAll(inner.items);
      } else {
        flat.add(item);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Sequence(flat);
  }

  static Expr choice(List<Alternative> alternatives, boolean weighted) {
    boolean single = alternatives.size() == 1 && alternatives.get(0).weight > 0;
    return single ? alternatives.get(0).expr : new Choice(alternatives, weighted);
  }

  static Expr repeat(Expr body, int min, int max) {
    if (max == 0 || body.isEmpty()) {
      return Sequence.EMPTY;
    }
    return min == 1 && max == 1 ? body : new Repeat(body, min, max);
  }

  default boolean isEmpty() {
    return this instanceof Sequence sequence && sequence.items.isEmpty();
  }

  /** Whether it is one tag, or several in a row. */
  default boolean isOnlyTags() {
    return this instanceof Tag
        || (this instanceof Sequence sequence
            && !isEmpty()
            && sequence.items.stream().allMatch(Tag.class::isInstance));
  }

  /** Visits this expression and all inside it, in written order, but not the rules it uses. */
  default void walk(Consumer<Expr> visitor) {
    visitor.accept(this);
    if (this instanceof Sequence sequence) {
      for (Expr item : sequence.items) {
        item.walk(visitor);
      }
    } else if (this instanceof Choice choice) {
      for (Alternative alternative : choice.alternatives) {
        alternative.expr.walk(visitor);
      }
    } else if (this instanceof Repeat repeat) {
      repeat.body.walk(visitor);
    }
  }

  /** The same expression with each of its direct parts mapped. */
  default Expr map(UnaryOperator<Expr> mapping) {
    if (this instanceof Sequence sequence) {
      List<Expr> items = new ArrayList<>();
      for (Expr item : sequence.items) {
        items.add(mapping.apply(item));
      }
      return sequence(items);
    }
    if (this instanceof Choice choice) {
      List<Alternative> alternatives = new ArrayList<>();
      for (Alternative each : choice.alternatives) {
        alternatives.add(new Alternative(mapping.apply(each.expr), each.weight));
      }
      return new Choice(alternatives, choice.weighted);
    }
    if (this instanceof Repeat repeat) {
      Expr body = mapping.apply(repeat.body);
      return body.isEmpty()
          ? Sequence.EMPTY
          : new Repeat(body, repeat.min, repeat.max, repeat.again);
    }
    return this;
  }

  default List<Reference> references() {
    List<Reference> references = new ArrayList<>();
    walk(
        expr -> {
          if (expr instanceof Reference reference) {
            references.add(reference);
          }
        });
    return references;
  }
}
