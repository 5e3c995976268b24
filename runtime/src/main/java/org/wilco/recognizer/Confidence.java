package org.wilco.recognizer;

import java.util.ArrayList;
import java.util.List;
import org.wilco.model.AcousticModel;
import org.wilco.model.internal.Tuning;
import org.wilco.recognizer.internal.Rivals;
import org.wilco.search.PhoneLoop;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

/**
 * Judges paths by two kinds of evidence: their fit against the free phone loop shows whether the
 * speech is in the grammar at all, and their posterior whether a rival is as good.
 */
final class Confidence {
  private final WordGraph graph;
  private final PhoneLoop loop;
  private final Tuning tuning;
  private final double scale;
  private final double frameSeconds;
  private final double[] posteriors;

  Confidence(WordGraph graph, PhoneLoop loop, AcousticModel model, double scale) {
    this.graph = graph;
    this.scale = scale;
    this.loop = loop;
    tuning = model.phones().tuning();
    frameSeconds = model.frontEnd().frameSeconds();
    posteriors = graph.posteriors(scale);
  }

  List<Hypothesis> hypotheses(int count) {
    List<Path> paths = graph.best(Math.max(count, Rivals.COUNTED));
    double[] scores = paths.stream().mapToDouble(Path::score).toArray();
    Rivals rivals = new Rivals(paths, scores, scale, tuning);
    List<Hypothesis> hypotheses = new ArrayList<>();
    for (int i = 0; i < Math.min(count, paths.size()); i++) {
      hypotheses.add(hypothesis(paths.get(i), rivals.posterior(i), rivals.unrivalled(i)));
    }
    return hypotheses;
  }

  private Hypothesis hypothesis(Path path, double posterior, double unrivalled) {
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
    boolean whole = !words.isEmpty() && graph.isFinished();
    double inGrammar = whole ? inGrammar(path, fit) : 0;
    return new Hypothesis(
        words, path.score(), posterior, fit, inGrammar, inGrammar * unrivalled, path);
  }

  private double inGrammar(Path path, double fit) {
    return logistic(
        tuning.get("confidence.bias")
            + tuning.get("confidence.per-fit") * fit
            + tuning.get("confidence.per-squeezed") * squeezedShare(path));
  }

  /** The share of phones that are as short as their HMMs allow: the mark of words forced in. */
  private double squeezedShare(Path path) {
    double shortest = tuning.get("confidence.squeezed-frames");
    List<Segment> phones = Rivals.spokenPhones(path);
    int squeezed = 0;
    for (Segment phone : phones) {
      squeezed += phone.end() - phone.start() <= Math.min(shortest, phone.hmm().size()) ? 1 : 0;
    }
    return (double) squeezed / Math.max(1, phones.size());
  }

  private Word word(String word, Arc arc) {
    int start = graph.frame(arc.from());
    int end = graph.frame(arc.to());
    double fit = lead(arc) / length(arc);
    double posterior = posterior(word, (start + end) / 2);
    double margin = fit - tuning.get("confidence.word-even-fit");
    double confidence = posterior * logistic(tuning.get("confidence.word-fit-slope") * margin);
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
