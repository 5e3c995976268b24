package org.wilco.model.internal.neural;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wilco.frontend.Frames;
import org.wilco.model.internal.FreeScores;

/** Runs the network no sooner than a score is wanted, and scores only the states asked for. */
final class NetworkScorer implements FreeScores {
  private final Network network;
  private final @Nullable VoiceSounds voice;
  private final float phonePenalty;
  private final float[] states;
  private final int width;

  /** Each state's latest score, and the step that it is for. */
  private final float[] scores = new float[Biphones.STATES];

  private final int[] scoredAt = new int[Biphones.STATES];

  private Frames features = new Frames(StepFeatures.WIDTH, 0);
  private @Nullable Embedder embedder;
  private VoiceSounds.@Nullable Opinion opinion;
  private BiphoneLoop loop;
  private float[] embeddings = {};
  private int embedded;
  private boolean ended;

  NetworkScorer(Network network, @Nullable VoiceSounds voice, float phonePenalty) {
    this.phonePenalty = phonePenalty;
    loop = new BiphoneLoop(phonePenalty);
    this.voice = voice;
    this.network = network;
    states = network.weights.states();
    width = network.shape.embedding();
  }

  @Override
  public void start(Frames features) {
    this.features = features;
    embedder = null;
    loop = new BiphoneLoop(phonePenalty);
    opinion = voice == null ? null : voice.new Opinion(features);
    embedded = 0;
    ended = false;
    Arrays.fill(scoredAt, -1);
  }

  /** Whole tiles only, as a part of one costs as much. */
  @Override
  public int ready(int arrived) {
    return Math.max(0, arrived - arrived % Arithmetic.TILE - network.shape.lookAhead());
  }

  @Override
  public void end() {
    ended = true;
  }

  @Override
  public float score(int state, int frame) {
    return scoredAt[state] == frame ? scores[state] : compute(state, frame);
  }

  @Override
  public float freeScore(int frame) {
    return loop.advance(this, frame);
  }

  private float compute(int state, int frame) {
    if (frame >= embedded) {
      embedUpTo(frame);
    }
    scoredAt[state] = frame;
    scores[state] = network.arithmetic.dot(embeddings, frame * width, states, state * width, width);
    if (opinion != null) {
      scores[state] += opinion.on(state, frame, embedded);
    }
    return scores[state];
  }

  private void embedUpTo(int frame) {
    Objects.checkIndex(frame, features.count());
    if (embedder == null) {
      embedder = new Embedder(network);
    }
    int arrived = features.count();
    // A caller that asks beyond what is ready has the whole utterance, though it has not said so.
    boolean flushes = ended || frame >= ready(arrived);
    embedder.advance(features, flushes ? arrived : arrived - arrived % Arithmetic.TILE, flushes);
    embeddings = embedder.embeddings();
    embedded = embedder.count();
  }
}
