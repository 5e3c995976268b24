package org.wilco.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wilco.io.AtomicFile;
import org.wilco.model.PhoneModels.Phone;

/**
 * A step of the build: rewrites the bundled model's {@code mdef} in the binary form, less its
 * search tree. That loads in a fraction of the time that 7 MB of text take.
 */
final class DefinitionPacker {
  private final List<Topology> topologies;
  private final Map<Hmm, Integer> sequences = new LinkedHashMap<>();
  private final ByteArrayOutputStream entries = new ByteArrayOutputStream();

  private DefinitionPacker(List<Topology> topologies) {
    this.topologies = topologies;
  }

  /** Takes the model's folder. */
  public static void main(String[] args) {
    Path path = Path.of(args[0]);
    ModelFolder folder = ModelFolder.at(path);
    List<Topology> topologies = folder.read("transition_matrices", SphinxModel::topologies);
    SphinxDefinition definition = folder.read("mdef", b -> SphinxDefinition.parse(b, topologies));
    AtomicFile.write(
        path.resolve("mdef"),
        out -> new DefinitionPacker(topologies).write(definition, new DataOutputStream(out)));
  }

  private void write(SphinxDefinition definition, DataOutputStream out) throws IOException {
    List<Phone> phones = definition.phones().phones();
    collectEntries(definition.phones());
    out.writeBytes("FDMB");
    int[] header = {
      1,
      0,
      phones.size(),
      entries.size() / SphinxDefinition.ENTRY_BYTES,
      topologies.get(0).size(),
      0,
      definition.states(),
      topologies.size(),
      sequences.size(),
      3,
      0,
      definition.phones().silence()
    };
    for (int value : header) {
      out.writeInt(value);
    }
    for (Phone phone : phones) {
      out.write((phone.name() + "\0").getBytes(UTF_8));
    }
    out.write(new byte[-out.size() & 3]);
    entries.writeTo(out);
    out.writeInt(sequences.size() * topologies.get(0).size());
    for (Hmm hmm : sequences.keySet()) {
      for (int i = 0; i < hmm.size(); i++) {
        out.writeChar(hmm.state(i));
      }
    }
  }

  private void collectEntries(PhoneModels models) throws IOException {
    for (Phone phone : models.phones()) {
      addEntry(phone.hmm(), phone.filler() ? 1 : 0, 0, 0, 0);
    }
    int count = models.phones().size();
    for (int i = 0; i < count * count * count; i++) {
      int phone = i / count / count;
      int left = i / count % count;
      for (int position = 0; position < SphinxDefinition.POSITIONS.size(); position++) {
        Hmm hmm = models.listed(phone, left, i % count, SphinxDefinition.POSITIONS.get(position));
        if (hmm != null) {
          addEntry(hmm, position, phone, left, i % count);
        }
      }
    }
  }

  private void addEntry(Hmm hmm, int... attributes) throws IOException {
    DataOutputStream out = new DataOutputStream(entries);
    out.writeInt(sequences.computeIfAbsent(hmm, unused -> sequences.size()));
    out.writeInt(topologies.indexOf(hmm.topology()));
    for (int attribute : attributes) {
      out.write(attribute);
    }
  }
}
