package org.wilco.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wilco.frontend.FrontEnd;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.MixtureShape;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.model.Topology;
import org.wilco.model.internal.neural.Shape;
import org.wilco.model.internal.neural.Weights;

/** Models so small that thousands of inputs a second can be tried on them. */
final class SmallModels {
  /** The model that the stored profiles and priors among the inputs belong to. */
  static final AcousticModel GAUSSIANS =
      new AcousticModel(
          FrontEnd.of(Map.of("-ncep", "2", "-feat", "1s_c")),
          PhoneModels.builder(List.of(phone("SIL", 0), phone("A", 1), phone("B", 2))).build(),
          Mixtures.of(
              new MixtureShape(3, 2, 2),
              new float[] {0, -20, 0, -40, 0, 0, 20, 0, -20, 20, 0, 40},
              filled(12, 1),
              new int[] {0, 1, 2},
              filled(6, 1)));

  private static byte[] network = new byte[0];

  private SmallModels() {}

  /** A copy of the file of the smallest neural network. */
  static synchronized byte[] network() throws IOException {
    if (network.length == 0) {
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      int least = Shape.MULTIPLE;
      Weights.of(new Shape(1, least, least, least), count -> filled(count, 0.1f)).write(file);
      network = file.toByteArray();
    }
    return network.clone();
  }

  private static Phone phone(String name, int state) {
    return new Phone(name, state == 0, new Hmm(Topology.of(new double[][] {{0.5, 0.5}}), state));
  }

  private static float[] filled(int count, float value) {
    float[] values = new float[count];
    Arrays.fill(values, value);
    return values;
  }
}
