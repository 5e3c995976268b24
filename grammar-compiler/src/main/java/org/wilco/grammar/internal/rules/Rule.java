package org.wilco.grammar.internal.rules;

import org.wilco.io.Place;

/** A named expression. Two rules are the same only if they are one object. */
public final class Rule {
  public final String name;
  public final Place place;
  public final Expr body;

  /** Whether the notation provides it, or it stands in for an undefined name. */
  public final boolean builtIn;

  public Rule(String name, Place place, Expr body) {
    this(name, place, body, false);
  }

  private Rule(String name, Place place, Expr body, boolean builtIn) {
    this.builtIn = builtIn;
    this.name = name;
    this.place = place;
    this.body = body;
  }

  public static Rule builtIn(String name, Place use, Expr body) {
    return new Rule(name, use, body, true);
  }
}
