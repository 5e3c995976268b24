package org.wilco.atc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.Plain;

/**
 * A stretch of a transmission with one meaning, as its tags describe it. Its values are not yet
 * checked, since a correction may still replace them.
 *
 * @param name the type of a command or a condition, or the argument of another closing tag
 * @param station the words of a station's name, or empty
 * @param topic the command that an advisory speaks about
 */
record TaggedPhrase(
    Kind kind,
    String name,
    List<Value> values,
    List<String> qualifiers,
    String station,
    Mood mood,
    @Nullable TaggedPhrase topic,
    Span span) {

  /** The tags that close a phrase. */
  enum Kind {
    CALLSIGN,
    COMMAND,
    /** A value with no verb, whose meaning comes from the phrases beside it. */
    VALUE,
    CONDITION,
    /** Turns the command that follows into information or a question. */
    ABOUT,
    /** The same for the command before it, as "later" does. */
    AFTERWORD,
    UNFINISHED,
    CORRECTION,
    DISREGARD,
    BREAK,
    AND,
    /** Harmless anywhere. */
    SKIP,
    /** Gives no command, but a value beside it might be its own. */
    REMARK,
    /** A known word that belongs to no phrase. */
    IDLE,
    UNKNOWN,
    REFUSE
  }

  /** How plainly a phrase orders something. */
  enum Mood {
    IMPERATIVE,
    /** With no verb. As a correction, it keeps that of what it corrects. */
    VERBLESS,
    /** With "is", and so perhaps about another aircraft. */
    STATED,
    /** Its last word could also lead into an order, as "further" and "ready" can. */
    TRAILING
  }

  /** Characters as they were spelt, and their unit, which is empty if none was spoken. */
  record Value(String unit, String text) {
    boolean isLevel() {
      return unit.equals("FL") || unit.equals("ft") || unit.equals("m") || unit.equals("number");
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

    List<String> of(List<String> words) {
      return words.subList(from, to);
    }

    String quote(List<String> words) {
      return "\"" + String.join(" ", of(words)) + "\"";
    }
  }

  static final Set<String> COURSES =
      Set.of("HEADING", "TURN_BY", "PRESENT_HEADING", "DIRECT_TO", "OWN_NAVIGATION", "HOLD");

  static final Set<String> LEVELS = Set.of("CLIMB", "DESCEND", "MAINTAIN", "STOP", "PRESENT_LEVEL");

  static final Set<String> SPEEDS =
      Set.of(
          "SPEED",
          "REDUCE",
          "INCREASE",
          "PRESENT_SPEED",
          "PRESENT_SPEED_OR_GREATER",
          "PRESENT_SPEED_OR_LESS",
          "NORMAL_SPEED",
          "MINIMUM_SPEED",
          "MAXIMUM_SPEED",
          "FINAL_APPROACH_SPEED");

  private static final List<Set<String>> FAMILIES = List.of(COURSES, LEVELS, SPEEDS);

  private static final Set<String> ADVISORIES = advisories();

  TaggedPhrase {
    values = List.copyOf(values);
    qualifiers = List.copyOf(qualifiers);
  }

  static TaggedPhrase of(Kind kind, String name, List<Value> values, Span span) {
    return new TaggedPhrase(kind, name, values, List.of(), "", Mood.IMPERATIVE, null, span);
  }

  private static Set<String> advisories() {
    Set<String> types = new HashSet<>(List.of("TRAFFIC", "DEPARTURE_FREQUENCY"));
    for (Advisory.Kind kind : Advisory.Kind.values()) {
      types.add(kind.name());
    }
    for (Plain plain : Plain.values()) {
      if (plain.isAdvisory()) {
        types.add(plain.name());
      }
    }
    return types;
  }

  boolean isCommand(String type) {
    return kind == Kind.COMMAND && name.equals(type);
  }

  boolean isCondition(String type) {
    return kind == Kind.CONDITION && name.equals(type);
  }

  boolean isRemark(String sort) {
    return kind == Kind.REMARK && name.equals(sort);
  }

  /** Whether it is only digits, which have no unit until they correct or repeat a value. */
  boolean isDigits() {
    return kind == Kind.VALUE && !values.isEmpty() && value().unit().isEmpty();
  }

  /** Whether an aircraft would do something for it, were it taken as it stands. */
  boolean isOrder() {
    return kind == Kind.VALUE || (kind == Kind.COMMAND && !ADVISORIES.contains(name));
  }

  /** Whether it is an order that no verb makes one. */
  boolean isBare() {
    return kind == Kind.VALUE || (isOrder() && mood == Mood.VERBLESS);
  }

  /** Whether it orders a course, a level or a speed. */
  boolean steers() {
    return kind == Kind.COMMAND && FAMILIES.stream().anyMatch(types -> types.contains(name));
  }

  /** Whether it would order a course, a level or a speed, with no verb that says so. */
  boolean steersWithNoVerb() {
    return isBare() && !hasUnit("runway") && !hasUnit("taxiway") && !hasUnit("MHz");
  }

  /** Whether it only speaks of a change of level, as "stand by for higher" does. */
  boolean isAboutLevel() {
    return !isOrder() && Stream.of("CLIMB", "DESCENT", "HIGHER", "LOWER").anyMatch(this::has);
  }

  /** Whether the two are about the same thing, as a climb and a descent are. */
  boolean isAkin(TaggedPhrase other) {
    return name.equals(other.name)
        || FAMILIES.stream().anyMatch(types -> types.contains(name) && types.contains(other.name));
  }

  /** Whether it says nothing in itself. */
  boolean isFiller() {
    return switch (kind) {
      case SKIP, REMARK, IDLE, AND, UNKNOWN -> true;
      default -> false;
    };
  }

  boolean has(String qualifier) {
    return qualifiers.contains(qualifier);
  }

  boolean hasSide() {
    return has("LEFT") || has("RIGHT");
  }

  boolean hasUnit(String unit) {
    return values.stream().anyMatch(value -> value.unit().equals(unit));
  }

  /** The last value; empty if there is none. */
  Value value() {
    return values.isEmpty() ? new Value("", "") : values.get(values.size() - 1);
  }

  TaggedPhrase as(Kind newKind, String newName) {
    return new TaggedPhrase(newKind, newName, values, qualifiers, station, mood, topic, span);
  }

  /** A bare level counts as the command that it would become. */
  TaggedPhrase asCommand() {
    return kind == Kind.VALUE && value().isLevel() ? as(Kind.COMMAND, "MAINTAIN") : this;
  }

  /** This phrase with other content, which was spoken at {@code source}. */
  TaggedPhrase with(List<Value> newValues, List<String> newQualifiers, Span source) {
    return new TaggedPhrase(
        kind, name, newValues, newQualifiers, station, mood, topic, span.with(source));
  }

  /** This phrase with another's content after its own. */
  TaggedPhrase plus(TaggedPhrase other) {
    List<Value> allValues = new ArrayList<>(values);
    allValues.addAll(other.values);
    List<String> allQualifiers = new ArrayList<>(qualifiers);
    allQualifiers.addAll(other.qualifiers);
    return with(allValues, allQualifiers, other.span);
  }

  /** The advisory of this phrase's type that speaks about {@code subject}. */
  TaggedPhrase about(TaggedPhrase subject) {
    return new TaggedPhrase(
        Kind.COMMAND,
        name,
        subject.values,
        List.of(),
        "",
        Mood.IMPERATIVE,
        subject,
        span.with(subject.span));
  }
}
