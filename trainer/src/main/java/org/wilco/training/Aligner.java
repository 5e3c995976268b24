package org.wilco.training;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.SharedCodebooks;
import org.wilco.model.StateScorer;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.Trellis.Visit;

/**
 * Passes over the corpus that align each utterance with a model. What a model observes, features or
 * their symbols, is stored and serves every later model with the same front end; so codebooks may
 * change only with the front end.
 */
final class Aligner implements AutoCloseable {
  /** One utterance, aligned. The scorer has been started on its observations. */
  record Aligned(int utterance, Frames observations, StateScorer scorer, Trellis trellis) {}

  /** Adds an utterance to the statistics of a pass. Threads call it side by side. */
  interface Counter {
    void count(Aligned aligned, Sums sums);
  }

  /** Full covariances are not given a smaller part of a frame. */
  private static final double NEGLIGIBLE = 0.01;

  private final Corpus corpus;
  private final Alignment usual;
  private @Nullable FrameFile stored;
  private List<Object> storedFor = List.of();

  Aligner(Corpus corpus, Alignment usual) {
    this.corpus = corpus;
    this.usual = usual;
  }

  Corpus corpus() {
    return corpus;
  }

  Sums pass(String label, AcousticModel model, Counter counter) {
    return pass(label, model, usual, counter);
  }

  Sums pass(String label, AcousticModel model, Alignment alignment, Counter counter) {
    return pass(label, model, alignment, model.phones().hasTriphones(), counter);
  }

  /** A pass whose nodes know their neighbours even where the model does not care. */
  Sums passInContext(String label, AcousticModel model, Counter counter) {
    return pass(label, model, usual, true, counter);
  }

  private Sums pass(
      String label, AcousticModel model, Alignment alignment, boolean inContext, Counter counter) {
    FrameFile observations = observations(model);
    return corpus.sum(
        label,
        (sums, utterance) -> {
          Frames frames = observations.get(utterance);
          StateScorer scorer =
              model.densities() instanceof SharedCodebooks shared
                  ? shared.newSymbolScorer()
                  : model.densities().newScorer();
          scorer.start(frames);
          UtteranceGraph graph =
              new UtteranceGraph(corpus.transcript(utterance), model.phones(), inContext);
          Trellis trellis = new Trellis(graph, scorer, frames.count(), alignment, beam(model));
          counter.count(new Aligned(utterance, frames, scorer, trellis), sums);
        });
  }

  /**
   * Monophones can leave the right path hundreds of nats behind for a while. Models in context are
   * surer, and the scores of shared codebooks lie closer together.
   */
  private static float beam(AcousticModel model) {
    float beam = model.phones().hasTriphones() ? 300 : 800;
    return model.densities() instanceof SharedCodebooks ? beam / 2 : beam;
  }

  private FrameFile observations(AcousticModel model) {
    FrontEnd frontEnd = model.frontEnd();
    String transform = frontEnd.transform().map(t -> Arrays.deepToString(t.matrix())).orElse("");
    List<Object> needed = List.of(frontEnd.settings(), transform, corpus.copies());
    if (stored == null || !needed.equals(storedFor)) {
      close();
      storedFor = needed;
      stored =
          model.densities() instanceof SharedCodebooks shared
              ? corpus.store("Quantizing", frontEnd, shared::quantize)
              : corpus.store("Computing features", frontEnd, UnaryOperator.identity());
    }
    return stored;
  }

  /** The frames of each of a model's states, as another front end makes them. */
  List<Scatter> scatterOfStates(AcousticModel model, FrontEnd frontEnd) {
    int width = frontEnd.width();
    Sums total =
        pass(
            "Measuring covariances",
            model,
            (aligned, sums) -> {
              Frames features = corpus.features(aligned.utterance, frontEnd);
              float[] frame = new float[width];
              for (Visit visit : aligned.trellis.visits()) {
                if (visit.weight() > NEGLIGIBLE) {
                  features.copy(visit.frame(), frame);
                  for (int state : visit.node().learners()) {
                    Scatter.in(sums, state, width).add(frame, visit.weight());
                  }
                }
              }
            });
    return IntStream.range(0, model.densities().stateCount())
        .mapToObj(state -> Scatter.in(total, state, width))
        .toList();
  }

  @Override
  public void close() {
    if (stored != null) {
      stored.close();
    }
  }
}
