package org.wilco.roger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.roger.HmmFile.Gaussian;
import org.wilco.roger.HmmFile.Transition;

/**
 * Roger's big-endian binary format for an HMM (Boucher 4.4). The thesis leaves open whether states
 * and distributions count from 0 or 1 in it: both are read, and 1 is written, as in the text.
 */
final class BinaryHmm {
  private static final int NAME_BYTES = 1024;
  private static final int CONTINUOUS = 2;

  private BinaryHmm() {}

  /** The type that follows the name is a small integer, and no text has three zeros in a row. */
  static boolean matches(byte[] bytes) {
    return bytes.length >= NAME_BYTES + 4
        && ByteBuffer.wrap(bytes).getInt(NAME_BYTES) >>> Byte.SIZE == 0;
  }

  static HmmFile read(byte[] bytes) {
    String name = new String(bytes, 0, NAME_BYTES, UTF_8).split("\0", -1)[0].strip();
    try {
      return read(name, ByteBuffer.wrap(bytes).position(NAME_BYTES));
    } catch (BufferUnderflowException e) {
      throw new IllegalArgumentException("is shorter than its header says", e);
    }
  }

  private static HmmFile read(String name, ByteBuffer in) {
    int type = in.getInt();
    if (type != CONTINUOUS) {
      throw new IllegalArgumentException("is of type " + type + "; only 2, continuous, is read");
    }
    int width = in.getInt();
    if (width < 1 || width > HmmFile.MAX_WIDTH) {
      throw new IllegalArgumentException("has distributions of " + width + " features");
    }
    int size = in.getInt();
    List<Transition> stored = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      stored.add(new Transition(in.getInt(), in.getInt(), in.getDouble(), in.getInt()));
    }
    in.getInt();
    List<Gaussian> distributions = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      distributions.add(new Gaussian(reals(in, width), reals(in, width)));
    }
    int state = stored.stream().anyMatch(each -> each.from() == 0) ? 0 : 1;
    int first = stored.stream().anyMatch(each -> each.distribution() == 0) ? 0 : 1;
    List<Transition> transitions = new ArrayList<>();
    for (Transition t : stored) {
      transitions.add(
          new Transition(
              t.from() - state, t.to() - state, t.probability(), t.distribution() - first));
    }
    return new HmmFile(name, width, size, transitions, distributions);
  }

  private static double[] reals(ByteBuffer in, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, unused -> in.getDouble());
    return values;
  }

  static void write(HmmFile hmm, OutputStream stream) throws IOException {
    DataOutputStream out = new DataOutputStream(stream);
    out.write(Arrays.copyOf(hmm.name().getBytes(UTF_8), NAME_BYTES));
    out.writeInt(CONTINUOUS);
    out.writeInt(hmm.width());
    out.writeInt(hmm.size());
    out.writeInt(hmm.transitions().size());
    for (Transition each : hmm.transitions()) {
      out.writeInt(each.from() + 1);
      out.writeInt(each.to() + 1);
      out.writeDouble(each.probability());
      out.writeInt(each.distribution() + 1);
    }
    out.writeInt(0);
    out.writeInt(hmm.distributions().size());
    for (Gaussian gaussian : hmm.distributions()) {
      for (double mean : gaussian.means()) {
        out.writeDouble(mean);
      }
      for (double variance : gaussian.variances()) {
        out.writeDouble(variance);
      }
    }
  }
}
