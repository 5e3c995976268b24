package org.wilco.priors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wilco.adaptation.Cluster;
import org.wilco.adaptation.ClusterTree;
import org.wilco.adaptation.Evidence;
import org.wilco.adaptation.MixingWeights;
import org.wilco.adaptation.Statistics;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;
import org.wilco.search.Segment;

/**
 * Finds, for each leaf and phone, how to weigh the root's, the branch's and the leaf's models
 * (Hazen D.3). Each block of speakers is scored by models trained without it, and EM runs on all
 * scores.
 */
final class DeletedInterpolation {
  private static final int BLOCKS = 3;

  private final Clustering clustering;
  private final Mixtures root;
  private final PhoneModels phones;

  /** For each leaf and phone, the three scores of each held-out frame. */
  private final List<List<List<float[]>>> scores = new ArrayList<>();

  private DeletedInterpolation(Clustering clustering, Mixtures root, PhoneModels phones) {
    this.clustering = clustering;
    this.root = root;
    this.phones = phones;
    for (int leaf = 0; leaf < clustering.leafCount(); leaf++) {
      scores.add(phones.phones().stream().<List<float[]>>map(p -> new ArrayList<>()).toList());
    }
  }

  static List<float[][]> weights(Clustering clustering, Mixtures root, PhoneModels phones) {
    DeletedInterpolation interpolation = new DeletedInterpolation(clustering, root, phones);
    IntStream.range(0, BLOCKS).forEach(interpolation::holdOut);
    return interpolation.scores.stream()
        .map(leaf -> leaf.stream().map(DeletedInterpolation::weights).toArray(float[][]::new))
        .toList();
  }

  /** Each model starts with one frame, so a phone that was never heard weighs them alike. */
  static float[] weights(List<float[]> frames) {
    double[] counts = MixingWeights.counts(frames, new double[] {1, 1, 1});
    double total = Arrays.stream(counts).sum();
    return new float[] {
      (float) (counts[0] / total), (float) (counts[1] / total), (float) (counts[2] / total)
    };
  }

  private void holdOut(int block) {
    List<Cluster> leaves = new ArrayList<>();
    for (int leaf = 0; leaf < clustering.leafCount(); leaf++) {
      Statistics rest = Clustering.statistics(members(leaf, block, false), root, phones);
      leaves.add(clustering.cluster(leaf, rest, root));
    }
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      // A tree keeps its models, so each leaf gets one of its own to drop.
      ClusterTree tree = new ClusterTree(root, leaves);
      List<Mixtures> models =
          List.of(root, tree.branchModel(tree.branchOf(leaf)), tree.leafModel(leaf));
      for (Talker talker : members(leaf, block, true)) {
        for (Evidence evidence : talker.evidence()) {
          score(evidence, models, scores.get(leaf));
        }
      }
    }
  }

  private List<Talker> members(int leaf, int block, boolean inside) {
    List<Talker> all = clustering.members(leaf);
    return IntStream.range(0, all.size())
        .filter(i -> (i % BLOCKS == block) == inside)
        .mapToObj(all::get)
        .toList();
  }

  private static void score(Evidence evidence, List<Mixtures> models, List<List<float[]>> byPhone) {
    float[][] scores = models.stream().map(evidence::scores).toArray(float[][]::new);
    for (Segment phone : evidence.phones()) {
      for (int t = phone.start(); t < phone.end(); t++) {
        byPhone.get(phone.phone()).add(new float[] {scores[0][t], scores[1][t], scores[2][t]});
      }
    }
  }
}
