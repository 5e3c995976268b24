package org.wilco.model;

import java.util.List;
import org.wilco.frontend.Frames;

/**
 * The densities of discrete and semi-continuous models. Each stream of a frame is quantized once
 * for all states, into symbols; a state is no more than its weights for the codewords. Its
 * likelihood is the product over the streams, and is known only relative to the other states'.
 */
public final class SharedCodebooks implements Densities {
  private static final float WEIGHT_FLOOR = 1e-9f;

  private final List<Quantizer> streams;
  private final int codewords;

  /** {@code weights[state * codewords + c]}, with the streams' codewords numbered in one run. */
  private final float[] weights;

  /** Takes, for each state in turn, the probabilities of each stream's codewords. */
  public SharedCodebooks(List<? extends Quantizer> streams, float[] weights) {
    this.streams = List.copyOf(streams);
    codewords = streams.stream().mapToInt(Quantizer::size).sum();
    if (codewords == 0 || weights.length % codewords != 0) {
      throw new IllegalArgumentException("the weights do not fit the codebooks");
    }
    this.weights = new float[weights.length];
    for (int i = 0; i < weights.length; i++) {
      this.weights[i] = Math.max(WEIGHT_FLOOR, weights[i]);
    }
  }

  public List<Quantizer> streams() {
    return streams;
  }

  /** The codewords of all streams together. */
  public int codewords() {
    return codewords;
  }

  public float[] weights() {
    return weights.clone();
  }

  @Override
  public int stateCount() {
    return weights.length / codewords;
  }

  @Override
  public int width() {
    return streams.stream().mapToInt(Quantizer::width).sum();
  }

  /** The symbols of each frame: what each stream's {@link Quantizer} writes, in turn. */
  public Frames quantize(Frames features) {
    Scorer scorer = new Scorer();
    scorer.start(features);
    Frames symbols = new Frames(scorer.symbols.length, features.count());
    for (int t = 0; t < features.count(); t++) {
      scorer.load(t);
      symbols.add(scorer.symbols);
    }
    return symbols;
  }

  /** Shares {@code amount} out among each stream's codewords, by their posteriors in a state. */
  public void addPosteriors(int state, float[] symbols, double amount, double[] counts) {
    for (int s = 0, at = 0, first = 0; s < streams.size(); s++) {
      int end = at + 2 * streams.get(s).kept();
      double scale = amount / likelihood(state * codewords + first, symbols, at, end);
      for (; at < end; at += 2) {
        int codeword = first + (int) symbols[at];
        counts[codeword] += scale * weights[state * codewords + codeword] * symbols[at + 1];
      }
      first += streams.get(s).size();
    }
  }

  private float likelihood(int firstWeight, float[] symbols, int from, int to) {
    float sum = 0;
    for (int at = from; at < to; at += 2) {
      sum += weights[firstWeight + (int) symbols[at]] * symbols[at + 1];
    }
    return sum;
  }

  @Override
  public StateScorer newScorer() {
    return new Scorer();
  }

  /** A scorer for the frames that {@link #quantize} has made, which spares training that work. */
  public StateScorer newSymbolScorer() {
    return new Scorer() {
      @Override
      void load(int frame) {
        frames.copy(frame, symbols);
      }
    };
  }

  private class Scorer implements StateScorer {
    final float[] symbols = new float[2 * streams.stream().mapToInt(Quantizer::kept).sum()];
    Frames frames = new Frames(1, 1);

    private final float[] vector = new float[width()];
    private final float[] scratch = new float[codewords];
    private final float[] scores = new float[stateCount()];

    /** Counts the frames loaded; a state's score holds while its stamp is the current one. */
    private int stamp;

    private final int[] stamps = new int[scores.length];
    private int loaded;

    @Override
    public void start(Frames features) {
      frames = features;
      loaded = -1;
    }

    @Override
    public float score(int state, int frame) {
      if (frame != loaded) {
        load(frame);
        loaded = frame;
        stamp++;
      }
      if (stamps[state] != stamp) {
        stamps[state] = stamp;
        scores[state] = evaluate(state);
      }
      return scores[state];
    }

    void load(int frame) {
      for (int s = 0, at = 0, feature = 0; s < streams.size(); s++) {
        Quantizer stream = streams.get(s);
        for (int d = 0; d < stream.width(); d++) {
          vector[d] = frames.get(frame, feature++);
        }
        stream.quantize(vector, scratch, symbols, at);
        at += 2 * stream.kept();
      }
    }

    private float evaluate(int state) {
      double product = 1;
      for (int s = 0, at = 0, first = state * codewords; s < streams.size(); s++) {
        int end = at + 2 * streams.get(s).kept();
        product *= likelihood(first, symbols, at, end);
        first += streams.get(s).size();
        at = end;
      }
      return (float) Math.log(product);
    }
  }
}
