package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.wilco.atc.TaggedPhrase.Kind;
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
  private StringJoiner station = new StringJoiner(" ");
  private String meant = "";
  private boolean partial;
  private int repeats = 1;
  private int start;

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
      case "unit" -> endValue(argument);
      case "qualifier" -> qualifiers.add(argument);
      case "station" -> addToStation(argument, tag.position());
      case "meant" -> meant = argument;
      case "standard" -> standards.add(argument);
      case "partial" -> partial = true;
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

  private void endValue(String unit) {
    values.add(new Value(unit, spelling.toString()));
    spelling.setLength(0);
  }

  private void close(Kind kind, String name, int end) {
    if (!spelling.isEmpty()) {
      endValue("");
    }
    Span span = new Span(start, end);
    phrases.add(
        new TaggedPhrase(kind, name, values, qualifiers, station.toString(), partial, span));
    for (String standard : standards) {
      nonstandard.add(new Wording(String.join(" ", words.subList(start, end)), standard));
    }
    standards.clear();
    values.clear();
    qualifiers.clear();
    station = new StringJoiner(" ");
    meant = "";
    partial = false;
    start = end;
  }
}
