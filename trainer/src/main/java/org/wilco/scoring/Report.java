package org.wilco.scoring;

import static org.wilco.scoring.WordCounts.percent;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.scoring.EntryResults.Issued;
import org.wilco.scoring.WordAlignment.Kind;
import org.wilco.scoring.WordAlignment.Pair;

/** The figures of an evaluation. Its JSON holds them all, and its text is drawn from that. */
public final class Report {
  private static final int CONFUSIONS = 20;

  private final List<Trial> trials;
  private final ObjectNode root = EntryResults.JSON.createObjectNode();

  Report(Evaluation evaluation) {
    trials = evaluation.trials();
    root.put("utterances", trials.size());
    root.put("accepted", trials.stream().filter(trial -> trial.answer().isAccepted()).count());
    root.put("failed", trials.stream().filter(t -> !t.answer().errors().isEmpty()).count());
    put(root, Score.of(trials));
    ArrayNode speakers = root.putArray("speakers");
    evaluation
        .bySpeaker()
        .forEach((speaker, score) -> put(speakers.addObject().put("speaker", speaker), score));
    putConfusions(root.putArray("confusions"));
  }

  /** Adds each utterance that has a fault, with its words aligned and its commands. */
  public Report withAlignments() {
    ArrayNode faults = root.putArray("alignments");
    for (Trial trial : trials) {
      if (trial.hasFault()) {
        putFault(faults.addObject(), trial);
      }
    }
    return this;
  }

  /** Adds a matched-pairs test against another run on the same manifest. */
  public Report against(Evaluation other) {
    MatchedPairs test = MatchedPairs.of(trials, other.trials());
    root.putObject("matchedPairs")
        .put("segments", test.segments())
        .put("errors", test.errors())
        .put("otherErrors", test.otherErrors())
        .put("z", Math.round(1000 * test.z()) / 1000.0)
        .put("p", test.p());
    return this;
  }

  /** Adds the fewest word errors of any path in the word graphs, and the arcs that they hold. */
  public Report with(Oracle oracle) {
    int errors = oracle.errors();
    int words = Score.of(trials).words().words();
    root.putObject("oracle")
        .put("errors", errors)
        .put("errorRate", percent(errors, words))
        .put("arcsPerWord", Math.round(100.0 * oracle.arcs() / Math.max(1, words)) / 100.0);
    return this;
  }

  /** One line. Rates and accuracies are percentages. */
  public String toJson() {
    return root.toString();
  }

  /** Tables for people. */
  public String describe() {
    return ReportText.of(root);
  }

  private static void put(ObjectNode node, Score score) {
    WordCounts words = score.words();
    if (words.sentences() > 0) {
      node.putObject("words")
          .put("total", words.words())
          .put("correct", words.correct())
          .put("substitutions", words.substitutions())
          .put("deletions", words.deletions())
          .put("insertions", words.insertions())
          .put("errors", words.errors())
          .put("errorRate", words.errorPercent())
          .put("percentCorrect", percent(words.correct(), words.words()))
          .put("unitAccuracy", percent(words.words() - words.errors(), words.words()));
      int right = words.sentences() - words.sentenceErrors();
      node.putObject("sentences")
          .put("total", words.sentences())
          .put("errors", words.sentenceErrors())
          .put("errorRate", percent(words.sentenceErrors(), words.sentences()))
          .put("stringAccuracy", percent(right, words.sentences()));
    }
    put(node, "commands", score.commands());
    put(node, "transmissions", score.transmissions());
    put(node, "callsigns", score.callsigns());
  }

  private static void put(ObjectNode node, String name, Outcomes outcomes) {
    if (!outcomes.equals(Outcomes.NONE)) {
      node.putObject(name)
          .put("total", outcomes.total())
          .put("right", outcomes.right())
          .put("wrong", outcomes.wrong())
          .put("rejected", outcomes.rejected())
          .put("rightRate", percent(outcomes.right(), outcomes.total()))
          .put("wrongRate", percent(outcomes.wrong(), outcomes.total()))
          .put("rejectedRate", percent(outcomes.rejected(), outcomes.total()));
    }
  }

  private void putConfusions(ArrayNode confusions) {
    Map<Pair, Integer> counts = new HashMap<>();
    for (Trial trial : trials) {
      WordAlignment alignment = trial.alignment();
      for (Pair pair : alignment == null ? List.<Pair>of() : alignment.pairs()) {
        if (pair.kind() == Kind.SUBSTITUTION) {
          counts.merge(pair, 1, Integer::sum);
        }
      }
    }
    counts.entrySet().stream()
        .sorted(
            Map.Entry.<Pair, Integer>comparingByValue(Comparator.reverseOrder())
                .thenComparing(each -> each.getKey().said() + " " + each.getKey().heard()))
        .limit(CONFUSIONS)
        .forEach(
            each ->
                confusions
                    .addObject()
                    .put("said", each.getKey().said())
                    .put("heard", each.getKey().heard())
                    .put("count", each.getValue()));
  }

  private static void putFault(ObjectNode node, Trial trial) {
    node.put("audio", trial.entry().name()).put("speaker", trial.speaker());
    WordAlignment alignment = trial.alignment();
    if (alignment != null) {
      ArrayNode pairs = node.putArray("words");
      alignment.pairs().forEach(pair -> pairs.addArray().add(pair.said()).add(pair.heard()));
    }
    String commands = trial.entry().commands();
    String callsign = trial.entry().callsign();
    if (commands != null || callsign != null) {
      ObjectNode said = node.putObject("said");
      if (callsign != null) {
        said.put("callsign", callsign);
      }
      if (commands != null) {
        said.set("commands", EntryResults.parse(commands, trial.entry().name()));
      }
      ObjectNode issued = node.putObject("issued");
      if (!trial.answer().callsign().isEmpty()) {
        issued.put("callsign", trial.answer().callsign());
      }
      issued
          .putArray("commands")
          .addAll(trial.answer().commands().stream().map(Issued::command).toList());
    }
    trial.answer().results().stream()
        .filter(result -> result.has("reason"))
        .findFirst()
        .ifPresent(result -> node.set("reason", result.path("reason")));
  }
}
