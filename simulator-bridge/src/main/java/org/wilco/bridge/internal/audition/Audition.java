package org.wilco.bridge.internal.audition;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Result;
import org.wilco.bridge.internal.audition.Hearing.Pair;
import org.wilco.bridge.internal.audition.Hearing.Stretch;
import org.wilco.bridge.internal.voice.Synthesizer;
import org.wilco.grammar.Validation;
import org.wilco.grammar.Verdict;
import org.wilco.grammar.internal.rules.Words;
import org.wilco.grammar.internal.workbench.WordOrigins;
import org.wilco.grammar.internal.workbench.WordOrigins.Origin;
import org.wilco.lexicon.Lexicon;
import org.wilco.lexicon.internal.Respelling;

/** The good sentences of a list, each said by each voice, and what the recognizer made of them. */
public final class Audition {
  /** A longer sentence could outlast the longest utterance. */
  private static final int MOST_WORDS = 100;

  /** A pair, and each hearing that had it. */
  public record Confusion(Pair pair, List<Hearing> hearings) {}

  private record Take(
      int line,
      String voice,
      List<String> said,
      List<String> heard,
      boolean accepted,
      boolean same) {}

  private final List<Hearing> hearings;
  private final Map<Integer, List<Hearing>> byLine;

  private Audition(List<Hearing> hearings) {
    this.hearings = hearings;
    byLine = hearings.stream().collect(groupingBy(Hearing::line));
  }

  /**
   * Works on all cores. It leaves out the sentences that have an open slot or unknown speech.
   *
   * @param step is run after each line of the list
   */
  public static Audition of(
      Validation validation, AtcRecognizer recognizer, List<String> voices, Runnable step) {
    Respelling respelling = new Respelling(recognizer.lexicon());
    List<Take> takes =
        validation.verdicts().parallelStream()
            .map(
                verdict -> {
                  List<String> said = script(verdict, validation, recognizer.lexicon());
                  String text = said.stream().map(respelling::of).collect(joining(" "));
                  List<Take> ofLine = new ArrayList<>();
                  for (String voice : said.isEmpty() ? List.<String>of() : voices) {
                    Result result = recognizer.recognize(Synthesizer.say(text, voice));
                    ofLine.add(take(verdict.line(), voice, said, result, recognizer));
                  }
                  step.run();
                  return ofLine;
                })
            .flatMap(List::stream)
            .toList();
    WordOrigins origins =
        validation.origins(
            takes.stream()
                .filter(take -> !take.same)
                .flatMap(take -> Stream.concat(take.said.stream(), take.heard.stream()))
                .collect(toSet()));
    return new Audition(takes.stream().map(take -> hearing(take, origins)).toList());
  }

  private static List<String> script(Verdict verdict, Validation validation, Lexicon lexicon) {
    boolean good =
        verdict.passed() && !verdict.mustRefuse() && verdict.words().size() <= MOST_WORDS;
    return good ? validation.sayable(verdict, lexicon) : List.of();
  }

  /** Other words do no harm if they have the same meaning, as "niner" for "nine". */
  private static Take take(
      int line, String voice, List<String> said, Result result, AtcRecognizer recognizer) {
    List<String> heard = Words.split(result.text());
    boolean same = Difference.between(said, heard).isEmpty();
    if (!same) {
      Result meant = recognizer.parse(String.join(" ", said));
      Result taken = recognizer.parse(result.text());
      same =
          !(meant.tags().isEmpty() && meant.clearances().isEmpty())
              && meant.tags().equals(taken.tags())
              && meant.clearances().equals(taken.clearances());
    }
    return new Take(line, voice, said, heard, result.isAccepted(), same);
  }

  private static Hearing hearing(Take take, WordOrigins origins) {
    List<Pair> pairs = new ArrayList<>();
    if (!take.same) {
      Map<Integer, Origin> ofSaid = origins.of(take.said);
      Map<Integer, Origin> ofHeard = origins.of(take.heard);
      for (Difference part : Difference.between(take.said, take.heard)) {
        pairs.add(
            new Pair(
                stretch(take.said, part.saidFrom(), part.saidTo(), ofSaid),
                stretch(take.heard, part.heardFrom(), part.heardTo(), ofHeard)));
      }
    }
    return new Hearing(take.line, take.voice, String.join(" ", take.heard), take.accepted, pairs);
  }

  private static Stretch stretch(
      List<String> words, int from, int to, Map<Integer, Origin> origins) {
    return new Stretch(
        String.join(" ", words.subList(from, to)), from < to ? origins.get(from) : null);
  }

  /** In the list's order. */
  public List<Hearing> hearings() {
    return hearings;
  }

  /** None if the line was not said. */
  public List<Hearing> hearings(int line) {
    return byLine.getOrDefault(line, List.of());
  }

  public int sentences() {
    return byLine.size();
  }

  /** The commonest first. */
  public List<Confusion> confusions() {
    Map<Pair, List<Hearing>> byPair = new LinkedHashMap<>();
    for (Hearing hearing : hearings) {
      for (Pair pair : hearing.pairs()) {
        byPair.computeIfAbsent(pair, unused -> new ArrayList<>()).add(hearing);
      }
    }
    return byPair.entrySet().stream()
        .map(each -> new Confusion(each.getKey(), each.getValue()))
        .sorted(Comparator.comparingInt(confusion -> -confusion.hearings.size()))
        .toList();
  }
}
