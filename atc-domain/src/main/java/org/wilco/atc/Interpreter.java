package org.wilco.atc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wilco.atc.Meaning.Part;
import org.wilco.atc.Meaning.Said;
import org.wilco.atc.TaggedPhrase.Kind;
import org.wilco.atc.TaggedPhrase.Span;
import org.wilco.atc.Traffic.Aircraft;
import org.wilco.atc.command.Plain;
import org.wilco.grammar.Parse;
import org.wilco.grammar.Parse.Tag;

/** Finds the clearances in a sentence's tags, or the reason to refuse it. */
record Interpreter(List<String> words, Traffic traffic) {
  private static final String UNEXPLAINED = "may change the instruction, and is not understood";

  /** Whether a sentence's tags are those of air traffic control. */
  static boolean isAtc(Parse.Accepted parse) {
    return !parse.tags().isEmpty() && parse.tags().get(0).text().strip().equals(AtcGrammar.MARK);
  }

  Meaning meaning(Parse parse) {
    if (parse instanceof Parse.Accepted accepted) {
      return isAtc(accepted) ? meaning(accepted.tags()) : new Meaning(List.of(), null, List.of());
    }
    int at = ((Parse.Refused) parse).at();
    return Meaning.refused(
        at > words.size()
            ? "the transmission breaks off"
            : quote(new Span(at - 1, at)) + " (word " + at + ") is not understood here");
  }

  private Meaning meaning(List<Tag> tags) {
    try {
      List<Part> parts = new ArrayList<>();
      PhraseReader reader = PhraseReader.read(words, tags);
      for (List<TaggedPhrase> phrases : splitAtBreaks(reader.phrases())) {
        Part part = part(phrases);
        if (part.callsign() == null && !part.commands().isEmpty() && !parts.isEmpty()) {
          throw new Refusal("no callsign follows \"break\"");
        } else if (part.callsign() != null || !part.commands().isEmpty()) {
          parts.forEach(earlier -> requireAgreement(earlier, part));
          parts.add(part);
        }
      }
      return parts.isEmpty()
          ? Meaning.refused("there is no callsign and no instruction")
          : new Meaning(parts, null, reader.nonstandard());
    } catch (IllegalArgumentException e) {
      return Meaning.refused(String.valueOf(e.getMessage()));
    }
  }

  /** An aircraft that is addressed again after "break" cannot be given the opposite. */
  private static void requireAgreement(Part earlier, Part later) {
    Clearance first = earlier.clearance();
    Clearance second = later.clearance();
    if (Objects.equals(first.callsign(), second.callsign())) {
      if (second.commands().contains(Plain.DISREGARD)) {
        throw new Refusal("\"disregard\" may take back what was said before \"break\"");
      }
      Contradictions.refuse(
          Stream.concat(first.commands().stream(), second.commands().stream()).toList());
    }
  }

  private static List<List<TaggedPhrase>> splitAtBreaks(List<TaggedPhrase> phrases) {
    List<List<TaggedPhrase>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (TaggedPhrase phrase : phrases) {
      if (phrase.kind() == Kind.BREAK) {
        parts.add(new ArrayList<>());
      } else {
        parts.get(parts.size() - 1).add(phrase);
      }
    }
    return parts;
  }

  private Part part(List<TaggedPhrase> all) {
    List<TaggedPhrase> spoken =
        Farewells.withoutLoneLetter(Farewells.withoutCutCallsign(all, words));
    for (int at = 0; at < spoken.size(); at++) {
      TaggedPhrase phrase = spoken.get(at);
      if (phrase.kind() == Kind.UNKNOWN && at > 0 && spoken.get(at - 1).kind() == Kind.UNFINISHED) {
        throw new Refusal(
            quote(phrase.span()) + " is not understood after " + quote(spoken.get(at - 1).span()));
      } else if (phrase.kind() == Kind.REFUSE && phrase.hasUnit("name")) {
        throw Refusal.unknownName(phrase.value().text());
      } else if (phrase.kind() == Kind.REFUSE) {
        throw new Refusal(
            quote(phrase.span()) + " " + (phrase.name().isEmpty() ? UNEXPLAINED : phrase.name()));
      }
    }
    List<TaggedPhrase> corrected = Corrections.apply(spoken);
    Said<Callsign> callsign = new Addressee(words, traffic).of(corrected);
    List<TaggedPhrase> own =
        OtherAircraft.passOver(BareValues.withoutRestatements(corrected), words);
    List<TaggedPhrase> phrases = Topics.mark(own, words);
    new StrayWords(words, traffic).check(phrases, callsign != null);
    Aircraft aircraft = callsign == null ? null : traffic.find(callsign.value()).orElse(null);
    return new Part(callsign, Instructions.of(phrases, words, aircraft));
  }

  /** The phrases of an accepted sentence whose last value one more word could have changed. */
  List<Span> openEnded(Parse parse) {
    return parse instanceof Parse.Accepted accepted && isAtc(accepted)
        ? PhraseReader.read(words, accepted.tags()).phrases().stream()
            .filter(phrase -> phrase.span().to() > phrase.span().from())
            .filter(
                phrase -> new StrayWords(words, traffic).isOpenEnded(phrase) || endsInTens(phrase))
            .map(TaggedPhrase::span)
            .toList()
        : List.of();
  }

  /** As "two fifty", which is also how "two fifty five" begins. */
  private boolean endsInTens(TaggedPhrase phrase) {
    return phrase.value().text().endsWith("0") && words.get(phrase.span().to() - 1).endsWith("ty");
  }

  String quote(Span span) {
    return span.quote(words);
  }
}
