package org.wilco.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.wilco.corpus.Manifest.Segment;

/** Writes NIST's transcript formats. */
final class Transcripts {
  private record TimedWord(String recording, double start, String line) {}

  private Transcripts() {}

  /** A line ends in {@code (speaker-number)}, which {@code sclite -i spu_id} reads. */
  static String trn(List<Trial> trials, Function<Trial, List<String>> words) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < trials.size(); i++) {
      Trial trial = trials.get(i);
      if (trial.alignment() != null) {
        Trial.folded(words.apply(trial)).forEach(word -> text.append(word).append(' '));
        String speaker = trial.speaker().replaceAll("[-_()\\s]", ".");
        text.append(String.format(Locale.ROOT, "(%s-%05d)\n", speaker, i + 1));
      }
    }
    return text.toString();
  }

  /** Sorted by recording and time, as the format demands. */
  static String ctm(List<Trial> trials) {
    List<TimedWord> words = new ArrayList<>();
    for (Trial trial : trials) {
      String recording = recording(trial);
      Segment segment = trial.entry().segment();
      double offset = segment == null ? 0 : segment.start();
      for (JsonNode result : trial.answer().results()) {
        result.path("words").forEach(word -> words.add(timed(recording, offset, word)));
      }
    }
    words.sort(Comparator.comparing(TimedWord::recording).thenComparingDouble(TimedWord::start));
    StringBuilder text = new StringBuilder();
    words.forEach(word -> text.append(word.line));
    return text.toString();
  }

  /** Times count from the recording's start, so a segment goes by its recording's name. */
  private static String recording(Trial trial) {
    String name =
        trial.entry().segment() == null
            ? trial.entry().name()
            : String.valueOf(trial.entry().audio().getFileName());
    return name.replaceFirst("\\.\\p{Alpha}\\w{1,3}$", "").replaceAll("[\\s/\\\\]", "_");
  }

  private static TimedWord timed(String recording, double offset, JsonNode word) {
    double start = word.path("start").asDouble();
    String line =
        String.format(
            Locale.ROOT,
            "%s 1 %.2f %.2f %s %.3f\n",
            recording,
            offset + start,
            word.path("end").asDouble() - start,
            word.path("word").asText(),
            word.path("confidence").asDouble(1));
    return new TimedWord(recording, offset + start, line);
  }
}
