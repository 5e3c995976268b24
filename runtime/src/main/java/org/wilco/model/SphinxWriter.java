package org.wilco.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wilco.frontend.AffineTransform;
import org.wilco.frontend.FrontEnd;
import org.wilco.io.AtomicFile;
import org.wilco.model.PhoneModels.Phone;
import org.wilco.network.Position;

/** Writes the parts of a model as the files that {@link SphinxModel} and PocketSphinx read. */
final class SphinxWriter {
  private static final byte[] HEADER = "s3\nversion 1.0\nendhdr\n".getBytes(ISO_8859_1);
  private static final int BYTE_ORDER_MARK = 0x11223344;
  private static final String POSITION_LETTERS = "ibes";
  private static final List<Position> POSITIONS =
      List.of(Position.INTERNAL, Position.BEGIN, Position.END, Position.SINGLE);

  private final Path folder;
  private final Map<Topology, Integer> topologies = new LinkedHashMap<>();

  SphinxWriter(Path folder) {
    this.folder = folder;
  }

  void frontEnd(FrontEnd frontEnd) {
    Map<String, String> settings = new LinkedHashMap<>(frontEnd.settings());
    if (frontEnd.transform().isPresent()) {
      settings.remove("-svspec"); // The transform already has the features in the streams' order.
    }
    settings.remove("-ldadim"); // The transform has only the rows that are used.
    AtomicFile.write(folder.resolve(FeatParams.FILE), FeatParams.text(settings));
    frontEnd.transform().ifPresent(this::transform);
  }

  private void transform(AffineTransform transform) {
    require(Arrays.equals(transform.offset(), new float[transform.outputs()]), "feature offset");
    rows("feature_transform", transform.matrix(), 1, transform.outputs(), transform.inputs());
  }

  void phones(PhoneModels models, int states) {
    List<Phone> phones = models.phones();
    int size = phones.get(0).hmm().size();
    StringBuilder lines = new StringBuilder();
    for (Phone phone : phones) {
      lines.append(phone.name()).append(phone.filler() ? " - - - filler" : " - - - n/a");
      hmm(phone.hmm(), lines);
    }
    int triphones = 0;
    for (int phone = 0; phone < phones.size(); phone++) {
      for (int left = 0; left < phones.size(); left++) {
        for (int right = 0; right < phones.size(); right++) {
          triphones += triphones(models, phone, left, right, lines);
        }
      }
    }
    String counts =
        String.join(
            "\n",
            "0.3",
            phones.size() + " n_base",
            triphones + " n_tri",
            (phones.size() + triphones) * (size + 1) + " n_state_map",
            states + " n_tied_state",
            phones.size() * size + " n_tied_ci_state",
            topologies.size() + " n_tied_tmat\n");
    AtomicFile.write(folder.resolve("mdef"), counts + lines);
    AtomicFile.write(folder.resolve("noisedict"), "<s> SIL\n</s> SIL\n<sil> SIL\n");
    transitions(size);
  }

  /** Readers fall back on the word-internal triphone, so those equal to it are left out. */
  private int triphones(PhoneModels models, int phone, int left, int right, StringBuilder lines) {
    Hmm internal = models.listed(phone, left, right, Position.INTERNAL);
    int written = 0;
    for (int p = 0; p < POSITIONS.size(); p++) {
      Hmm hmm = models.listed(phone, left, right, POSITIONS.get(p));
      if (hmm != null && (p == 0 || !hmm.equals(internal))) {
        for (int index : new int[] {phone, left, right}) {
          lines.append(models.phones().get(index).name()).append(' ');
        }
        hmm(hmm, lines.append(POSITION_LETTERS.charAt(p)).append(" n/a"));
        written++;
      }
    }
    return written;
  }

  private void hmm(Hmm hmm, StringBuilder line) {
    line.append(' ').append(topologies.computeIfAbsent(hmm.topology(), t -> topologies.size()));
    for (int i = 0; i < hmm.size(); i++) {
      line.append(' ').append(hmm.state(i));
    }
    line.append(" N\n");
  }

  private void transitions(int size) {
    FloatBuffer values = FloatBuffer.allocate(topologies.size() * size * (size + 1));
    for (Topology topology : topologies.keySet()) {
      require(topology.size() == size && topology.entry(0) == 0, "shape of HMM");
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          values.put((float) Math.exp(topology.move(from, to)));
        }
        values.put((float) Math.exp(topology.exit(from)));
      }
    }
    array("transition_matrices", values.array(), topologies.size(), size, size + 1);
  }

  void mixtures(Mixtures mixtures, PhoneModels phones) {
    MixtureShape shape = mixtures.shape();
    int states = mixtures.stateCount();
    require(
        shape.codebooks() == 1
            || shape.codebooks() == phones.phones().size()
            || IntStream.range(0, states).allMatch(state -> mixtures.codebookOf(state) == state),
        "sharing of codebooks");
    int[] sizes =
        IntStream.concat(
                IntStream.of(shape.codebooks(), shape.streams(), shape.gaussians()),
                IntStream.range(0, shape.streams()).map(shape::width))
            .toArray();
    array("means", mixtures.means(), sizes);
    array("variances", mixtures.variances(), sizes);
    array("mixture_weights", mixtures.weights(), states, shape.streams(), shape.gaussians());
  }

  void rows(String file, float[][] rows, int... sizes) {
    FloatBuffer values = FloatBuffer.allocate(rows.length * rows[0].length);
    Arrays.stream(rows).forEach(values::put);
    array(file, values.array(), sizes);
  }

  /** What {@link SphinxArray} reads. */
  void array(String file, float[] values, int... sizes) {
    ByteBuffer out = ByteBuffer.allocate(HEADER.length + 4 * (2 + sizes.length + values.length));
    out.order(ByteOrder.LITTLE_ENDIAN).put(HEADER).putInt(BYTE_ORDER_MARK);
    Arrays.stream(sizes).forEach(out::putInt);
    out.putInt(values.length).asFloatBuffer().put(values);
    AtomicFile.write(folder.resolve(file), stream -> stream.write(out.array()));
  }

  private static void require(boolean fits, String what) {
    if (!fits) {
      throw new IllegalArgumentException("a model folder cannot hold this " + what);
    }
  }
}
