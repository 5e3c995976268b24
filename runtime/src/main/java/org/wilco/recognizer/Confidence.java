package org.wilco.recognizer;

import java.util.ArrayList;
import java.util.List;
import org.wilco.model.AcousticModel;
import org.wilco.search.PhoneLoop;
import org.wilco.search.WordGraph;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

/**
 * Judges paths by two kinds of evidence: their fit against the free phone loop shows whether the
 * speech is in the grammar at all, and their posterior whether a rival is as good.
 */
final class Confidence {
  static final double GOOD_FIT = -0.5;

  /** Frames are far from independent, so scores are scaled down before they count as evidence. */
  private static final double SCALE = 0.1;

  /** Sentence posteriors are taken among at least this many. */
  private static final int RIVALS = 5;

  private final WordGraph graph;
  private final PhoneLoop loop;
  private final double frameSeconds;
  private final double[] posteriors;

  Confidence(WordGraph graph, PhoneLoop loop, AcousticModel model) {
    this.graph = graph;
    this.loop = loop;
    frameSeconds = model.frontEnd().frameSeconds();
    posteriors = graph.posteriors(SCALE);
  }

  List<Hypothesis> hypotheses(int count) {
    List<Path> paths = graph.best(Math.max(count, RIVALS));
    double best = paths.get(0).score();
    double total = 0;
    for (Path path : paths.subList(0, Math.min(RIVALS, paths.size()))) {
      total += Math.exp(SCALE * (path.score() - best));
    }
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (Path path : paths.subList(0, Math.min(count, paths.size()))) {
      hypotheses.add(hypothesis(path, Math.exp(SCALE * (path.score() - best)) / total));
    }
    return hypotheses;
  }

  private Hypothesis hypothesis(Path path, double posterior) {
    List<Word> words = new ArrayList<>();
    double lead = 0;
    int frames = 0;
    for (Arc arc : path.arcs()) {
      lead += lead(arc);
      if (arc.word() != null) {
        words.add(word(arc.word(), arc));
        frames += length(arc);
      }
    }
    double fit = lead / Math.max(1, frames);
    double confidence = words.isEmpty() || !graph.isFinished() ? 0 : logistic(3 * (fit + 1.5));
    return new Hypothesis(words, path.score(), posterior, fit, confidence, path);
  }

  private Word word(String word, Arc arc) {
    int start = graph.frame(arc.from());
    int end = graph.frame(arc.to());
    double fit = lead(arc) / length(arc);
    double posterior = posterior(word, (start + end) / 2);
    double confidence = posterior * logistic(1.5 * (fit + 2));
    return new Word(word, start * frameSeconds, end * frameSeconds, confidence, posterior, fit);
  }

  private double posterior(String word, int frame) {
    double sum = 0;
    List<Arc> arcs = graph.arcs();
    for (int i = 0; i < posteriors.length && graph.frame(arcs.get(i).from()) <= frame; i++) {
      if (graph.frame(arcs.get(i).to()) > frame && word.equals(arcs.get(i).word())) {
        sum += posteriors[i];
      }
    }
    return Math.min(1, sum);
  }

  private double lead(Arc arc) {
    return arc.acoustic() - loop.score(graph.frame(arc.from()), graph.frame(arc.to()));
  }

  private int length(Arc arc) {
    return graph.frame(arc.to()) - graph.frame(arc.from());
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
