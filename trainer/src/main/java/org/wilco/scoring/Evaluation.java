package org.wilco.scoring;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wilco.corpus.Manifest;
import org.wilco.corpus.Manifest.Entry;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/**
 * A run's results held against a manifest's answers. It takes results as the JSON that {@code wilco
 * recognize} prints, so a saved run scores just as a fresh one does.
 */
public final class Evaluation {
  private final List<Trial> trials;

  private Evaluation(List<Trial> trials) {
    this.trials = trials;
  }

  /**
   * Returns the manifest, read from {@code file}, so that no long run ends with nothing to score.
   *
   * @throws InputException if no entry has an answer, or one has commands that are not a list
   */
  public static Manifest requireAnswers(Manifest manifest, Path file) {
    EntryResults none = new EntryResults(List.of());
    List<Trial> trials = manifest.entries().stream().map(each -> Trial.of(each, none)).toList();
    if (Score.of(trials).equals(Score.of(List.of()))) {
      String error = manifest.entries().get(0).error();
      throw new InputException(
          error != null
              ? error
              : file + ": has no \"text\", \"callsign\" or \"commands\" to score");
    }
    return manifest;
  }

  /** Scores a file with one result a line, in the manifest's order. */
  public static Evaluation read(Manifest manifest, Path results) {
    return of(manifest, TextFile.read(results).lines().toList(), results.toString());
  }

  /** Scores results in the manifest's order; {@code name} stands for them in errors. */
  public static Evaluation of(Manifest manifest, List<String> results, String name) {
    Results unread = new Results(results, name);
    List<Trial> trials = new ArrayList<>();
    List<Entry> entries = manifest.entries();
    for (Entry entry : entries) {
      trials.add(Trial.of(entry, unread.takeFor(entry)));
    }
    unread.expectEnd();
    return new Evaluation(trials);
  }

  public WordCounts words() {
    return Score.of(trials).words();
  }

  /** Why entries could not be recognized. Their words count as deleted. */
  public List<String> errors() {
    return trials.stream().flatMap(trial -> trial.answer().errors().stream()).toList();
  }

  /** The figures, to be printed as JSON or for people. */
  public Report report() {
    return new Report(this);
  }

  /** The words said, in sclite's trn format. */
  public String referenceTrn() {
    return Transcripts.trn(trials, trial -> trial.entry().words());
  }

  /** The words recognized, in sclite's trn format. */
  public String hypothesisTrn() {
    return Transcripts.trn(trials, trial -> trial.answer().words());
  }

  /** The words recognized, with their times and confidences, in NIST's ctm format. */
  public String ctm() {
    return Transcripts.ctm(trials);
  }

  List<Trial> trials() {
    return trials;
  }

  Map<String, Score> bySpeaker() {
    Map<String, List<Trial>> groups = new TreeMap<>();
    for (Trial trial : trials) {
      if (trial.entry().error() == null) {
        groups.computeIfAbsent(trial.speaker(), unused -> new ArrayList<>()).add(trial);
      }
    }
    Map<String, Score> scores = new TreeMap<>();
    groups.forEach((speaker, group) -> scores.put(speaker, Score.of(group)));
    return scores;
  }

  /** The lines of a run that no entry has taken yet. */
  private static final class Results {
    private final List<JsonNode> results = new ArrayList<>();
    private final List<String> places = new ArrayList<>();
    private final String name;
    private int next;

    Results(List<String> lines, String name) {
      this.name = name;
      for (int i = 0; i < lines.size(); i++) {
        if (!lines.get(i).isBlank()) {
          String place = name + ":" + (i + 1);
          JsonNode result = EntryResults.parse(lines.get(i), place);
          if (!result.has("status") || !result.has("audio")) {
            throw new InputException(place + ": is not a result of \"wilco recognize --json\"");
          }
          results.add(result);
          places.add(place);
        }
      }
    }

    EntryResults takeFor(Entry entry) {
      if (next == results.size()) {
        throw new InputException(name + ": ends before a result for " + entry.name());
      } else if (!isFor(entry) && entry.error() == null) {
        throw new InputException(
            places.get(next) + ": is not for " + entry.name() + ", the manifest's next entry");
      }
      int first = next++;
      while (next < results.size() && isFor(entry) && entry.segment() == null && continues()) {
        next++;
      }
      return new EntryResults(List.copyOf(results.subList(first, next)));
    }

    private boolean isFor(Entry entry) {
      return results.get(next).path("audio").asText().equals(entry.name());
    }

    /** The transmissions of a long recording have rising starts, and a fault in it comes last. */
    private boolean continues() {
      JsonNode before = results.get(next - 1).path("start");
      JsonNode result = results.get(next);
      return before.isNumber()
          && (result.path("start").asDouble() > before.asDouble()
              || (!result.has("start") && result.path("status").asText().equals("error")));
    }

    void expectEnd() {
      if (next < results.size()) {
        throw new InputException(places.get(next) + ": is past the manifest's last entry");
      }
    }
  }
}
