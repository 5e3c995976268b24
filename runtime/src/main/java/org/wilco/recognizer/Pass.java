package org.wilco.recognizer;

import java.util.List;
import org.wilco.frontend.Frames;
import org.wilco.model.AcousticModel;
import org.wilco.model.StateScorer;
import org.wilco.search.BeamSearch;
import org.wilco.search.PhoneLoop;
import org.wilco.search.WordGraph;

/** One pass over an utterance: the grammar's search and the free phone loop, on shared scores. */
final class Pass implements AutoCloseable {
  private final SearchPool pool;
  private final AcousticModel model;
  private final Frames features;
  private final int nbest;
  private final double scale;
  private final StateScorer scorer;
  private final BeamSearch search;
  private final PhoneLoop loop;
  private int frames;
  private boolean closed;

  /** Scores count as evidence times {@code scale}. */
  Pass(SearchPool pool, AcousticModel model, Frames features, int nbest, double scale) {
    this.pool = pool;
    this.model = model;
    this.features = features;
    this.nbest = nbest;
    this.scale = scale;
    scorer = model.densities().newScorer();
    scorer.start(features);
    search = pool.take();
    loop = new PhoneLoop(model.phones());
  }

  /** Searches the frames whose scores are ready. */
  void catchUp() {
    searchUpTo(scorer.ready(features.count()));
  }

  private void searchUpTo(int end) {
    for (; frames < end; frames++) {
      search.step(scorer, loop.step(scorer));
    }
  }

  List<String> partial() {
    return search.partial();
  }

  Recognition finish() {
    scorer.end();
    searchUpTo(features.count());
    WordGraph graph = search.finish();
    Confidence confidence = new Confidence(graph, loop, model, scale);
    return new Recognition(model, features, graph, confidence.hypotheses(nbest));
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      pool.giveBack(search);
    }
  }
}
