package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.search.Segment;

/**
 * Hazen's segment measurements, for a model that scores frames: how far a phone's frames lie, on
 * average, from the centres of mass of their states. Taking each state's own centre leaves the
 * speaker and removes the context.
 */
public final class PhoneOffsets {
  private final Mixtures mixtures;
  private final int phoneCount;
  private final float[] means;
  private final Map<Integer, float[]> centres = new ConcurrentHashMap<>();

  /** One spoken phone, with an offset for each feature. */
  public record Token(int phone, int frames, float trust, float[] offset) {}

  public PhoneOffsets(Mixtures mixtures, PhoneModels phones) {
    this.mixtures = mixtures;
    phoneCount = phones.phones().size();
    means = mixtures.means();
  }

  /** The phones that are trusted at all. */
  public List<Token> tokens(Evidence evidence) {
    List<Token> tokens = new ArrayList<>();
    for (Segment phone : evidence.phones()) {
      int frames = phone.end() - phone.start();
      float[] offset = new float[mixtures.width()];
      for (int t = phone.start(); t < phone.end(); t++) {
        float[] centre = centres.computeIfAbsent(evidence.states()[t], this::centreOfMass);
        for (int d = 0; d < offset.length; d++) {
          offset[d] += (evidence.features().get(t, d) - centre[d]) / frames;
        }
      }
      if (evidence.trust()[phone.start()] > 0) {
        tokens.add(new Token(phone.phone(), frames, evidence.trust()[phone.start()], offset));
      }
    }
    return tokens;
  }

  private float[] centreOfMass(int state) {
    MixtureShape shape = mixtures.shape();
    float[] weights = mixtures.weights(state);
    float[] centre = new float[shape.width()];
    int at = shape.meanIndex(mixtures.codebookOf(state), 0, 0);
    for (int i = 0; i < weights.length; i++) {
      int stream = i / shape.gaussians();
      for (int d = shape.firstFeature(stream); d < shape.firstFeature(stream + 1); d++) {
        centre[d] += weights[i] * means[at++];
      }
    }
    return centre;
  }

  /** Sums hold, for each phone, a value for each feature; and after all those, each one's count. */
  int sumsSize() {
    return phoneCount * (mixtures.width() + 1);
  }

  void add(List<Token> tokens, double[] sums) {
    int width = mixtures.width();
    for (Token token : tokens) {
      sums[phoneCount * width + token.phone] += token.trust;
      for (int d = 0; d < width; d++) {
        sums[token.phone * width + d] += token.trust * token.offset[d];
      }
    }
  }
}
