package org.wilco.atc;

import java.util.List;
import java.util.Set;

/**
 * A stretch of a transmission with one meaning, as its tags describe it. Its values are not yet
 * checked, since a correction may still replace them.
 *
 * @param name the type of a command or a condition, or the argument of another closing tag
 * @param station the words of a station's name, or empty
 * @param partial whether it has no verb, and so as a correction keeps that of what it corrects
 */
record TaggedPhrase(
    Kind kind,
    String name,
    List<Value> values,
    List<String> qualifiers,
    String station,
    boolean partial,
    Span span) {

  /** The tags that close a phrase. */
  enum Kind {
    CALLSIGN,
    COMMAND,
    /** A value with no verb, whose meaning comes from the phrase before it. */
    VALUE,
    CONDITION,
    /** Turns the command that follows into information or a question. */
    ABOUT,
    UNFINISHED,
    CORRECTION,
    DISREGARD,
    BREAK,
    AND,
    SKIP,
    UNKNOWN,
    REFUSE
  }

  /** Characters as they were spelt, and their unit, which is empty if none was spoken. */
  record Value(String unit, String text) {
    boolean isLevel() {
      return unit.equals("FL") || unit.equals("ft");
    }
  }

  /** The words {@code from} up to {@code to}, counted from 0. */
  record Span(int from, int to) {
    boolean holds(int word) {
      return word >= from && word < to;
    }

    Span with(Span other) {
      return new Span(Math.min(from, other.from), Math.max(to, other.to));
    }
  }

  private static final List<Set<String>> FAMILIES =
      List.of(
          Set.of("HEADING", "TURN_BY", "PRESENT_HEADING", "DIRECT_TO", "OWN_NAVIGATION", "HOLD"),
          Set.of("CLIMB", "DESCEND", "MAINTAIN", "STOP", "PRESENT_LEVEL"),
          Set.of("SPEED", "REDUCE", "INCREASE", "PRESENT_SPEED", "NORMAL_SPEED"));

  TaggedPhrase {
    values = List.copyOf(values);
    qualifiers = List.copyOf(qualifiers);
  }

  boolean isCommand(String type) {
    return kind == Kind.COMMAND && name.equals(type);
  }

  /** Whether the two are about the same thing, as a climb and a descent are. */
  boolean isAkin(TaggedPhrase other) {
    return name.equals(other.name)
        || FAMILIES.stream().anyMatch(types -> types.contains(name) && types.contains(other.name));
  }

  /** Whether it says nothing in itself. */
  boolean isFiller() {
    return kind == Kind.SKIP || kind == Kind.AND || kind == Kind.UNKNOWN;
  }

  /** The last value; empty if there is none. */
  Value value() {
    return values.isEmpty() ? new Value("", "") : values.get(values.size() - 1);
  }

  TaggedPhrase as(Kind newKind, String newName) {
    return new TaggedPhrase(newKind, newName, values, qualifiers, station, partial, span);
  }

  /** This phrase with other content, which was spoken at {@code source}. */
  TaggedPhrase with(List<Value> newValues, List<String> newQualifiers, Span source) {
    return new TaggedPhrase(
        kind, name, newValues, newQualifiers, station, partial, span.with(source));
  }
}
