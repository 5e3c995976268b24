package org.wilco.recognizer.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.Hypothesis;
import org.wilco.recognizer.Recognition;
import org.wilco.recognizer.Word;

/** Orders a recognition's hypotheses by new scores, and makes every confidence follow from them. */
public final class Reranking {
  private record Rescored(Hypothesis old, double score) {}

  private final List<Rescored> ranked;
  private final Tuning tuning;
  private final double scale;
  private final double bestBefore;

  private Reranking(Recognition result, ToDoubleFunction<Hypothesis> score) {
    ranked =
        result.hypotheses().stream()
            .map(old -> new Rescored(old, score.applyAsDouble(old)))
            .sorted(Comparator.comparingDouble(Rescored::score).reversed())
            .toList();
    tuning = result.model().phones().tuning();
    scale = tuning.get("confidence.scale");
    bestBefore = result.best().score();
  }

  public static Recognition of(Recognition result, ToDoubleFunction<Hypothesis> score) {
    List<Hypothesis> hypotheses = new Reranking(result, score).hypotheses();
    return new Recognition(result.model(), result.features(), result.graph(), hypotheses);
  }

  private List<Hypothesis> hypotheses() {
    Rivals rivals =
        new Rivals(
            ranked.stream().map(each -> each.old.path()).toList(),
            ranked.stream().mapToDouble(Rescored::score).toArray(),
            scale,
            tuning);
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i++) {
      Hypothesis old = ranked.get(i).old;
      hypotheses.add(
          new Hypothesis(
              old.words().stream().map(this::reweighed).toList(),
              ranked.get(i).score,
              rivals.posterior(i),
              old.fit(),
              old.inGrammar(),
              old.inGrammar() * rivals.unrivalled(i),
              old.path()));
    }
    return hypotheses;
  }

  /**
   * A word's odds come from the whole graph, which is not rescored. They move as the odds of the
   * hypotheses with the word have moved against those without.
   */
  private Word reweighed(Word word) {
    double with = word.posterior() * gain(word, true);
    double posterior = with / (with + (1 - word.posterior()) * gain(word, false));
    if (!Double.isFinite(posterior) || word.posterior() == 0) {
      return word;
    }
    double confidence = word.confidence() * posterior / word.posterior();
    return new Word(word.word(), word.start(), word.end(), confidence, posterior, word.fit());
  }

  /** The factor by which those with a word, or those without, gained; NaN if there are none. */
  private double gain(Word word, boolean with) {
    double before = 0;
    double after = 0;
    for (Rescored each : ranked) {
      if (has(each.old, word) == with) {
        before += Math.exp(scale * (each.old.score() - bestBefore));
        after += Math.exp(scale * (each.score - ranked.get(0).score));
      }
    }
    return after / before;
  }

  private static boolean has(Hypothesis hypothesis, Word word) {
    double middle = (word.start() + word.end()) / 2;
    return hypothesis.words().stream()
        .anyMatch(w -> w.word().equals(word.word()) && w.start() <= middle && middle < w.end());
  }
}
