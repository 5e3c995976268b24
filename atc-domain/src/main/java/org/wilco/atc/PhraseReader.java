package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Mood;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.atc.TaggedPhrase.Value;
import org.wilco.grammar.Parse.Tag;
import org.wilco.network.PhoneNetwork;

/**
 * Gathers a sentence's tags into phrases. Tags such as <code>{+4}</code> and <code>{unit=FL}</code>
 * build up a phrase, and one such as <code>{command=CLIMB}</code> closes it.
 */
final class PhraseReader {
  private final List<String> words;
  private final List<TaggedPhrase> phrases = new ArrayList<>();
  private final List<Wording> nonstandard = new ArrayList<>();

  private final StringBuilder spelling = new StringBuilder();
  private final List<Value> values = new ArrayList<>();
  private final List<String> qualifiers = new ArrayList<>();
  private final List<String> standards = new ArrayList<>();
  private final List<String> unlisted = new ArrayList<>();
  private StringJoiner station = new StringJoiner(" ");
  private String meant = "";
  private Mood mood = Mood.IMPERATIVE;
  private int repeats = 1;
  private int start;

  /** Where the words begin that are themselves a value. */
  private int from;

  private PhraseReader(List<String> words) {
    this.words = words;
  }

  static PhraseReader read(List<String> words, List<Tag> tags) {
    PhraseReader reader = new PhraseReader(words);
    tags.forEach(reader::take);
    if (!reader.values.isEmpty() || !reader.spelling.isEmpty()) {
      throw new Refusal("the grammar's tags end in a value that no {command=...} uses");
    }
    return reader;
  }

  List<TaggedPhrase> phrases() {
    return phrases;
  }

  List<Wording> nonstandard() {
    return nonstandard;
  }

  private void take(Tag tag) {
    String text = tag.text().strip();
    if (text.startsWith("+")) {
      spelling.append(text.substring(1).repeat(repeats));
      repeats = 1;
      return;
    }
    int equals = text.indexOf('=');
    String key = equals < 0 ? text : text.substring(0, equals).strip();
    String argument = equals < 0 ? "" : text.substring(equals + 1).strip();
    switch (key) {
      case AtcGrammar.MARK -> {}
      case "double" -> repeats = 2;
      case "triple" -> repeats = 3;
      case "again" -> spelling.setLength(0);
      case "from" -> from = tag.position();
      case "unit" -> endValue(argument, tag.position());
      case "as" -> changeUnit(argument);
      case "unlisted" -> unlisted.add(words.get(Math.max(0, tag.position() - 1)));
      case "qualifier" -> qualifiers.add(argument);
      case "station" -> addToStation(argument, tag.position());
      case "meant" -> meant = argument;
      case "standard" -> standards.add(argument);
      case "partial" -> mood = Mood.VERBLESS;
      case "stated" -> mood = Mood.STATED;
      case "trailing" -> mood = Mood.TRAILING;
      default -> close(kind(key, text), argument.isEmpty() ? meant : argument, tag.position());
    }
  }

  private static Kind kind(String key, String tag) {
    try {
      return Kind.valueOf(key.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new Refusal("the grammar's tag {" + tag + "} has no meaning");
    }
  }

  /** With no name, the tag stands for the word before it. */
  private void addToStation(String name, int position) {
    String part = name.isEmpty() && position > 0 ? words.get(position - 1) : name;
    if (!part.equals(PhoneNetwork.UNKNOWN_WORD)) {
      station.add(part);
    }
  }

  private void endValue(String unit, int end) {
    boolean isWords = unit.equals("words") || unit.equals("name");
    String text = isWords ? String.join(" ", words.subList(from, end)) : spelling.toString();
    values.add(new Value(unit, text));
    spelling.setLength(0);
  }

  private void changeUnit(String unit) {
    if (!values.isEmpty()) {
      values.add(new Value(unit, values.remove(values.size() - 1).text()));
    }
  }

  private void close(Kind kind, String name, int end) {
    if (!spelling.isEmpty()) {
      endValue("", end);
    }
    Span span = new Span(start, end);
    TaggedPhrase phrase =
        new TaggedPhrase(kind, name, values, qualifiers, station.toString(), mood, null, span);
    if (unlisted.isEmpty()) {
      phrases.add(phrase);
    } else {
      addUnlisted(phrase);
    }
    for (String standard : standards) {
      nonstandard.add(new Wording(String.join(" ", words.subList(start, end)), standard));
    }
    standards.clear();
    values.clear();
    qualifiers.clear();
    station = new StringJoiner(" ");
    meant = "";
    mood = Mood.IMPERATIVE;
    unlisted.clear();
    start = end;
  }

  /** Takes a phrase in which unknown words stand for a name. */
  private void addUnlisted(TaggedPhrase phrase) {
    Span span = phrase.span();
    if (span.to() - span.from() == unlisted.size()) {
      // With no other word, nothing shows that they are names at all.
      for (int at = span.from(); at < span.to(); at++) {
        phrases.add(TaggedPhrase.of(Kind.UNKNOWN, "", List.of(), new Span(at, at + 1)));
      }
    } else if (phrase.has("LIMIT") && phrase.values().size() == unlisted.size()) {
      // "Cleared to" may name any airport, if a route follows.
      Value airport = new Value("name", String.join(" ", unlisted));
      phrases.add(TaggedPhrase.of(Kind.COMMAND, "CLEARED_ROUTE", List.of(airport), span));
    } else {
      phrases.add(
          TaggedPhrase.of(Kind.REFUSE, "", List.of(new Value("name", unlisted.get(0))), span));
    }
  }
}
