package org.wilco.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Result;
import org.wilco.atc.Result.Word;
import org.wilco.audio.Utterance;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.recognizer.Recognition;

/**
 * What became of a recording, or of one transmission in a long one.
 *
 * @param cut where the transmission lies in its recording; null if it is the whole
 * @param recognition null after an error
 */
record Outcome(Entry entry, @Nullable Cut cut, @Nullable Recognition recognition, Result result) {
  /** In seconds. */
  record Cut(double start, double end) {}

  /** Counts word times from the start of the recording. */
  static Outcome of(Entry entry, Utterance utterance, Recognition recognition, Result result) {
    Cut cut = utterance.whole() ? null : new Cut(utterance.start(), utterance.end());
    double offset = cut == null ? 0 : cut.start;
    List<Word> words =
        result.words().stream()
            .map(w -> new Word(w.word(), w.start() + offset, w.end() + offset, w.confidence()))
            .toList();
    return new Outcome(
        entry,
        cut,
        recognition,
        new Result(
            result.status(),
            result.reason(),
            result.confidence(),
            result.text(),
            result.heard(),
            words,
            result.alternatives(),
            result.warnings(),
            result.tags()));
  }

  static Outcome failed(Entry entry, InputException cause) {
    return new Outcome(entry, null, null, Result.error(Objects.toString(cause.getMessage())));
  }

  boolean isError() {
    return result.status() == Result.Status.ERROR;
  }

  /** Seconds from the start of the entry to that of the recognized audio. */
  double start() {
    return cut == null ? 0 : cut.start;
  }

  String json() {
    Map<String, Object> first = new LinkedHashMap<>();
    first.put("audio", entry.name());
    if (cut != null) {
      first.put("start", Math.round(100 * cut.start) / 100.0);
      first.put("end", Math.round(100 * cut.end) / 100.0);
    }
    return result.toJson(first);
  }

  String describe() {
    String times = cut == null ? "" : String.format(Locale.ROOT, " at %.1f s", cut.start);
    return isError() ? result.describe() : entry.name() + times + ": " + result.describe();
  }
}
