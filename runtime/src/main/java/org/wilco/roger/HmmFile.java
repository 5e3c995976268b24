package org.wilco.roger;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;

/**
 * One of Roger's HMMs, as its files hold it. Densities sit on transitions: those between the same
 * two states are a mixture. A path starts in the first state and ends in the last. States and
 * distributions count from 0 here.
 *
 * @param width the number of features
 * @param size the number of states
 */
record HmmFile(
    String name, int width, int size, List<Transition> transitions, List<Gaussian> distributions) {

  static final int MAX_WIDTH = 1000;

  record Transition(int from, int to, double probability, int distribution) {}

  /** A diagonal Gaussian, equal to any other with the same values. */
  record Gaussian(double[] means, double[] variances) {
    Gaussian {
      for (int i = 0; i < means.length; i++) {
        if (!(Math.abs(means[i]) < 1e15 && variances[i] > 0 && variances[i] < 1e30)) {
          throw new IllegalArgumentException(
              "a distribution has the mean " + means[i] + " and the variance " + variances[i]);
        }
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Gaussian that
          && Arrays.equals(means, that.means)
          && Arrays.equals(variances, that.variances);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(means);
    }
  }

  HmmFile {
    if (transitions.isEmpty()) {
      throw new IllegalArgumentException("has no transitions");
    }
    for (int i = 0; i < transitions.size(); i++) {
      Transition each = transitions.get(i);
      String which = "transition " + (i + 1);
      if (Math.min(each.from, each.to) < 0 || Math.max(each.from, each.to) >= size) {
        throw new IllegalArgumentException(which + " leaves the model's " + size + " states");
      } else if (each.distribution < 0 || each.distribution >= distributions.size()) {
        throw new IllegalArgumentException(which + " names a distribution that is not there");
      } else if (!(each.probability >= 0 && each.probability <= 1.001)) {
        throw new IllegalArgumentException(which + " has the probability " + each.probability);
      }
    }
  }

  /** Reads either format, told apart by the content. */
  static HmmFile read(Path file) {
    byte[] bytes = TextFile.bytes(file);
    String name = file.toString();
    try {
      return BinaryHmm.matches(bytes)
          ? BinaryHmm.read(bytes)
          : TextHmm.read(new Lines(TextFile.decode(bytes, name), name));
    } catch (IllegalArgumentException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }
}
