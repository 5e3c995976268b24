package org.wilco.grammar;

import org.wilco.io.Place;

/** A named expression. Two rules are the same only if they are one object. */
final class Rule {
  final String name;
  final Place place;
  final Expr body;

  Rule(String name, Place place, Expr body) {
    this.name = name;
    this.place = place;
    this.body = body;
  }

  /** A rule that the notation provides, or one that stands in for an undefined name. */
  static Rule builtIn(String name, Place use, Expr body) {
    return new Rule(name, Place.allOf(use.source()), body);
  }

  boolean isBuiltIn() {
    return place.line() == 0;
  }
}
