package org.wilco.adaptation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.search.Segment;

/** What aligned speech says of a model's Gaussians and weights. Only what was heard takes room. */
public final class Statistics {
  /** A smaller share of a frame is not worth its row. */
  private static final float LEAST_SHARE = 0.02f;

  final MixtureShape shape;

  /**
   * For each Gaussian, numbered as a codebook's weights are: its count of frames, then the sum of
   * each of its stream's features, then the sum of each one's squares.
   */
  final float[] @Nullable [] gaussians;

  /** For each state, the count of each of its Gaussians. */
  final float[] @Nullable [] states;

  public Statistics(Mixtures model) {
    shape = model.shape();
    gaussians = new float[shape.weightIndex(shape.codebooks(), 0)][];
    states = new float[model.stateCount()][];
  }

  /** Adds frames, shared out among the Gaussians of their states by {@code model}. */
  public void add(Evidence evidence, Mixtures model, PhoneModels phones) {
    float[] frame = new float[shape.width()];
    float[] shares = new float[shape.weightIndex(1, 0)];
    for (Segment phone : evidence.phones()) {
      Hmm plain = phones.phones().get(phone.phone()).hmm();
      for (int t = phone.start(); t < phone.end(); t++) {
        if (evidence.trust()[t] > 0) {
          int state = evidence.states()[t];
          model.posteriors(state, evidence.features().copy(t, frame), shares);
          addFrame(model.codebookOf(state), frame, shares, evidence.trust()[t]);
          count(state, shares, evidence.trust()[t]);
          // The free phone loop must learn what the triphones do, or any speech would beat it.
          int twin = twin(state, phone.hmm(), plain);
          if (twin != state && model.codebookOf(twin) == model.codebookOf(state)) {
            count(twin, shares, evidence.trust()[t]);
          }
        }
      }
    }
  }

  private static int twin(int state, Hmm triphone, Hmm plain) {
    for (int i = 0; i < Math.min(triphone.size(), plain.size()); i++) {
      if (triphone.state(i) == state) {
        return plain.state(i);
      }
    }
    return state;
  }

  private void addFrame(int codebook, float[] frame, float[] shares, float trust) {
    for (int i = 0; i < shares.length; i++) {
      if (shares[i] >= LEAST_SHARE) {
        float[] row = gaussian(shape.weightIndex(codebook, 0) + i);
        int first = shape.firstFeature(i / shape.gaussians());
        float share = trust * shares[i];
        row[0] += share;
        for (int d = 0, width = row.length / 2; d < width; d++) {
          row[1 + d] += share * frame[first + d];
          row[1 + width + d] += share * frame[first + d] * frame[first + d];
        }
      }
    }
  }

  private void count(int state, float[] shares, float trust) {
    float[] row = state(state);
    for (int i = 0; i < row.length; i++) {
      row[i] += shares[i] >= LEAST_SHARE ? trust * shares[i] : 0;
    }
  }

  /** A Gaussian's row, made if need be. */
  float[] gaussian(int gaussian) {
    float[] row = gaussians[gaussian];
    if (row == null) {
      row = new float[1 + 2 * shape.width(stream(shape, gaussian))];
      gaussians[gaussian] = row;
    }
    return row;
  }

  /** A state's row, made if need be. */
  float[] state(int state) {
    float[] row = states[state];
    if (row == null) {
      row = new float[shape.weightIndex(1, 0)];
      states[state] = row;
    }
    return row;
  }

  static int stream(MixtureShape shape, int gaussian) {
    return gaussian / shape.gaussians() % shape.streams();
  }

  static int firstMean(MixtureShape shape, int gaussian) {
    int codebook = gaussian / shape.weightIndex(1, 0);
    return shape.meanIndex(codebook, stream(shape, gaussian), gaussian % shape.gaussians());
  }

  /** Makes all that was heard so far count for less. */
  void fade(float factor) {
    for (float[] @Nullable [] rows : List.of(gaussians, states)) {
      for (float[] row : rows) {
        for (int i = 0; row != null && i < row.length; i++) {
          row[i] *= factor;
        }
      }
    }
  }
}
