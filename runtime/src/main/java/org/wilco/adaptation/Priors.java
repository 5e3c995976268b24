package org.wilco.adaptation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.internal.Lazy;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;

/** What a corpus of many speakers tells of how voices differ, for one acoustic model. */
public final class Priors {
  /** Their name in a model's folder. */
  public static final String FILE_NAME = "priors";

  private static final String SHIPPED = "en-us.priors";

  private final ClusterTree tree;
  private final Lazy<Details> details;

  /**
   * What only Hazen's methods use, and so is unpacked only for them.
   *
   * @param interpolation for each leaf of the tree and each phone, the weights of the root's, the
   *     branch's and the leaf's models
   */
  public record Details(
      List<float[][]> interpolation,
      Durations durations,
      References references,
      Consistency speakerMixtures,
      Consistency aggregated) {}

  private Priors(ClusterTree tree, Supplier<Details> details) {
    this.tree = tree;
    this.details = new Lazy<>(details);
  }

  public static Priors of(ClusterTree tree, Details details) {
    return new Priors(tree, () -> details);
  }

  /** See {@link Adaptation#of(AcousticModel, Method, Path)}. */
  static Optional<Priors> find(AcousticModel model, Mixtures mixtures, @Nullable Path place) {
    int fingerprint = StoredFile.fingerprint(mixtures);
    Function<Unpacker, Priors> parser = in -> read(in, mixtures).checked(model);
    if (place != null && !Files.isDirectory(place)) {
      return Optional.of(StoredFile.PRIORS.read(place, fingerprint, parser));
    }
    if (place != null) {
      return Optional.of(place.resolve(FILE_NAME))
          .filter(Files::exists)
          .map(file -> StoredFile.PRIORS.read(file, fingerprint, parser));
    }
    return Optional.of(model)
        .filter(AcousticModel.standard()::equals)
        .map(unused -> Priors.class.getResourceAsStream(SHIPPED))
        .map(in -> StoredFile.PRIORS.read(in, SHIPPED, fingerprint, own -> read(own, mixtures)));
  }

  private static Priors read(Unpacker in, Mixtures model) {
    List<Cluster> leaves = Stream.generate(() -> Cluster.read(in)).limit(in.count()).toList();
    byte[] rest = in.bytes();
    return new Priors(new ClusterTree(model, leaves), () -> readDetails(rest, leaves.size()));
  }

  /** Unpacks at once what the shipped priors leave until it is needed, so that damage shows now. */
  private Priors checked(AcousticModel model) {
    Mixtures root = tree.nodeModel(0);
    PackedStatistics packing = Cluster.packing(root);
    Statistics scratch = new Statistics(root);
    tree.leaves().forEach(leaf -> packing.read(leaf.statistics(), 1, scratch));
    Details all = details.get();
    int phones = model.phones().phones().size();
    boolean fits =
        !tree.leaves().isEmpty()
            && all.interpolation.stream().allMatch(rows -> Matrices.hasShape(rows, phones, 3))
            && all.durations.means().length == phones
            && all.durations.deviations().length == phones
            && all.references.fits(phones * root.width(), tree.leaves().size())
            && all.speakerMixtures.fits(root.width())
            && all.aggregated.fits(root.width());
    if (!fits) {
      throw new IllegalArgumentException("the priors do not have the model's sizes");
    }
    return this;
  }

  private static Details readDetails(byte[] bytes, int leaves) {
    Unpacker in = new Unpacker(bytes);
    return new Details(
        Stream.generate(in::roughRows).limit(leaves).toList(),
        new Durations(in.rough(), in.rough()),
        References.read(in),
        Consistency.read(in),
        Consistency.read(in));
  }

  public void write(Path file) {
    Details all = details.get();
    Packer rest = new Packer();
    all.interpolation.forEach(rest::rough);
    rest.rough(all.durations.means()).rough(all.durations.deviations());
    all.references.write(rest);
    all.speakerMixtures.write(rest);
    all.aggregated.write(rest);
    StoredFile.PRIORS.write(
        file,
        StoredFile.fingerprint(tree.nodeModel(0)),
        out -> {
          out.whole(tree.leaves().size());
          tree.leaves().forEach(leaf -> leaf.write(out));
          out.bytes(rest.toBytes());
        });
  }

  ClusterTree tree() {
    return tree;
  }

  float[][] interpolationWeights(int leaf) {
    return details.get().interpolation.get(leaf);
  }

  Durations durations() {
    return details.get().durations;
  }

  References references() {
    return details.get().references;
  }

  Consistency speakerMixtures() {
    return details.get().speakerMixtures;
  }

  Consistency aggregated() {
    return details.get().aggregated;
  }
}
