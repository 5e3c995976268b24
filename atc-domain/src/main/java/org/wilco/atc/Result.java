package org.wilco.atc;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Command;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;

/**
 * What became of one transmission. Only an accepted result has clearances.
 *
 * @param reason why it was rejected, or what the error was
 * @param confidence from 0 to 1
 * @param text the best hypothesis, also when rejected
 * @param heard one entry for each aircraft addressed; several after "break"
 * @param words with their times; empty for typed words
 * @param alternatives the N best hypotheses, if they were asked for
 * @param warnings what seems implausible, such as a descent to a higher level
 * @param tags the sentence's tags, for a grammar whose tags are not those of air traffic control
 * @param nonstandard the phrases that were understood, but are not standard phraseology
 */
public record Result(
    Status status,
    @Nullable String reason,
    double confidence,
    String text,
    List<Heard> heard,
    List<Word> words,
    List<Alternative> alternatives,
    List<String> warnings,
    List<String> tags,
    List<Wording> nonstandard) {

  /** Whether a result may be acted on. */
  public enum Status {
    ACCEPTED,
    REJECTED,
    ERROR
  }

  /** A clearance, with a confidence for its callsign and for each command; none for typed words. */
  public record Heard(
      Clearance clearance, @Nullable Double callsignConfidence, List<Double> commandConfidences) {
    public Heard {
      commandConfidences = List.copyOf(commandConfidences);
    }
  }

  /** A word of the text. Times are seconds from the start of the audio. */
  public record Word(String word, double start, double end, double confidence) {}

  /** A hypothesis, with its share of the probability of all. */
  public record Alternative(String text, double confidence) {}

  public Result {
    if (status != Status.ACCEPTED && (reason == null || !heard.isEmpty())) {
      throw new IllegalArgumentException("a refusal has a reason and no clearance");
    }
    heard = List.copyOf(heard);
    words = List.copyOf(words);
    alternatives = List.copyOf(alternatives);
    warnings = List.copyOf(warnings);
    tags = List.copyOf(tags);
    nonstandard = List.copyOf(nonstandard);
  }

  /** A result with no remark on its wording. */
  public Result(
      Status status,
      @Nullable String reason,
      double confidence,
      String text,
      List<Heard> heard,
      List<Word> words,
      List<Alternative> alternatives,
      List<String> warnings,
      List<String> tags) {
    this(status, reason, confidence, text, heard, words, alternatives, warnings, tags, List.of());
  }

  /** The result of an item that could not be read. */
  public static Result error(String reason) {
    return new Result(
        Status.ERROR, reason, 0, "", List.of(), List.of(), List.of(), List.of(), List.of());
  }

  /** The result of a recognition that has no meaning beyond its words. */
  public static Result of(Recognition recognition, int nbest) {
    Result result = of(recognition.best(), recognition, nbest);
    return recognition.rejection().map(result::rejected).orElse(result);
  }

  static Result of(Hypothesis best, Recognition recognition, int nbest) {
    List<Word> words =
        best.words().stream()
            .map(word -> new Word(word.word(), word.start(), word.end(), word.confidence()))
            .toList();
    List<Alternative> alternatives =
        recognition.hypotheses().stream()
            .limit(nbest > 1 ? nbest : 0)
            .map(one -> new Alternative(one.text(), one.posterior()))
            .toList();
    return new Result(
        Status.ACCEPTED,
        null,
        best.confidence(),
        best.text(),
        List.of(),
        words,
        alternatives,
        List.of(),
        List.of());
  }

  static Result typed(List<String> words, List<Clearance> clearances, List<String> warnings) {
    List<Heard> heard = clearances.stream().map(one -> new Heard(one, null, List.of())).toList();
    String text = String.join(" ", words);
    return new Result(
        Status.ACCEPTED, null, 1, text, heard, List.of(), List.of(), warnings, List.of());
  }

  Result meaning(double certainty, List<Heard> clearances, List<String> doubts) {
    return new Result(
        status,
        reason,
        certainty,
        text,
        clearances,
        words,
        alternatives,
        doubts,
        tags,
        nonstandard);
  }

  Result withWording(List<Wording> all) {
    return new Result(
        status, reason, confidence, text, heard, words, alternatives, warnings, tags, all);
  }

  Result withTags(List<String> all) {
    return isAccepted()
        ? new Result(status, reason, confidence, text, heard, words, alternatives, warnings, all)
        : this;
  }

  /** This result, refused after all. */
  public Result rejected(String why) {
    return new Result(
        Status.REJECTED,
        why,
        confidence,
        text,
        List.of(),
        words,
        alternatives,
        List.of(),
        List.of());
  }

  public boolean isAccepted() {
    return status == Status.ACCEPTED;
  }

  public List<Clearance> clearances() {
    return heard.stream().map(Heard::clearance).toList();
  }

  /** The callsign of the first clearance. */
  public @Nullable Callsign callsign() {
    return heard.isEmpty() ? null : heard.get(0).clearance().callsign();
  }

  /** The commands of the first clearance. */
  public List<Command> commands() {
    return heard.isEmpty() ? List.of() : heard.get(0).clearance().commands();
  }

  /** The fields of the result's JSON, in order. The map is the caller's to add to. */
  public Map<String, Object> fields() {
    return ResultFormat.fields(this);
  }

  /** One line of JSON, which starts with {@code first}, such as {@code "audio"} and its path. */
  public String toJson(Map<String, ?> first) {
    return ResultFormat.json(first, this);
  }

  /** A few lines for people: the words, and under them the commands or the reason. */
  public String describe() {
    return ResultFormat.describe(this);
  }
}
