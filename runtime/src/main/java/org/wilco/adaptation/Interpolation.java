package org.wilco.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wilco.frontend.Frames;
import org.wilco.model.Densities;
import org.wilco.model.Mixtures;
import org.wilco.model.StateScorer;

/** A weighted sum of several models' densities, with weights of its own for each phone. */
final class Interpolation implements Densities {
  private final List<Densities> parts;
  private final int[] phoneOfState;

  /** For each phone, a weight for each part. They sum to one. */
  private final float[][] weights;

  Interpolation(List<? extends Densities> parts, int[] phoneOfState, float[][] weights) {
    this.parts = List.copyOf(parts);
    this.phoneOfState = phoneOfState;
    this.weights = weights;
  }

  /** The same weights on other parts. Those here must be mixtures. */
  Interpolation map(Function<Mixtures, Densities> change) {
    List<Densities> changed = parts.stream().map(Mixtures.class::cast).map(change).toList();
    return new Interpolation(changed, phoneOfState, weights);
  }

  @Override
  public int stateCount() {
    return phoneOfState.length;
  }

  @Override
  public int width() {
    return parts.get(0).width();
  }

  @Override
  public StateScorer newScorer() {
    return new Scorer();
  }

  private final class Scorer implements StateScorer {
    private final StateScorer[] scorers =
        parts.stream().map(Densities::newScorer).toArray(StateScorer[]::new);
    private final float[] logs = new float[scorers.length];

    /** Each state's last score, and its frame. */
    private final float[] scores = new float[stateCount()];

    private final int[] frames = new int[stateCount()];

    @Override
    public void start(Frames features) {
      Arrays.fill(frames, -1);
      for (StateScorer scorer : scorers) {
        scorer.start(features);
      }
    }

    @Override
    public float score(int state, int frame) {
      if (frames[state] != frame) {
        frames[state] = frame;
        scores[state] = evaluate(state, frame, weights[phoneOfState[state]]);
      }
      return scores[state];
    }

    private float evaluate(int state, int frame, float[] shares) {
      float peak = Float.NEGATIVE_INFINITY;
      for (int i = 0; i < logs.length; i++) {
        logs[i] = shares[i] > 0 ? scorers[i].score(state, frame) : Float.NEGATIVE_INFINITY;
        peak = logs[i] > peak ? logs[i] : peak;
      }
      double sum = 0;
      for (int i = 0; i < logs.length; i++) {
        sum += logs[i] == peak ? shares[i] : shares[i] * Math.exp(logs[i] - peak);
      }
      return peak + (float) Math.log(sum);
    }
  }
}
