package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wilco.model.Mixtures;

/**
 * Hazen's tree of speaker clusters (5.2), with a model at each node. The root is the recognizer's
 * own model; a branch is one gender of one corpus; its leaves are its slow and fast speakers.
 * Models are built when first asked for, and shared.
 */
public final class ClusterTree {
  /** A node's model counts the speech of its sibling at this weight, to fill its gaps. */
  private static final float SIBLING = 0.25f;

  private static final Relevance RELEVANCE = new Relevance(5, 20, 3, 30);

  private final Mixtures root;
  private final List<Cluster> leaves;
  private final int[] branchOfLeaf;
  private final List<Lazy<Mixtures>> branchModels = new ArrayList<>();
  private final List<Lazy<Mixtures>> leafModels = new ArrayList<>();

  public ClusterTree(Mixtures root, List<Cluster> leaves) {
    this.root = root;
    this.leaves = List.copyOf(leaves);
    branchOfLeaf = new int[leaves.size()];
    for (int i = 0; i < leaves.size(); i++) {
      Cluster leaf = leaves.get(i);
      int first = 0;
      while (!leaves.get(first).sharesBranch(leaf)) {
        first++;
      }
      branchOfLeaf[i] = first == i ? branchModels.size() : branchOfLeaf[first];
      if (first == i) {
        branchModels.add(new Lazy<>(() -> model(leaf::sharesBranch, leaf::sharesCorpus)));
      }
      leafModels.add(new Lazy<>(() -> model(leaf::equals, leaf::sharesBranch)));
    }
  }

  private Mixtures model(Predicate<Cluster> own, Predicate<Cluster> kin) {
    Statistics statistics = new Statistics(root);
    PackedStatistics packing = Cluster.packing(root);
    for (Cluster leaf : leaves) {
      if (kin.test(leaf)) {
        packing.read(leaf.statistics(), own.test(leaf) ? 1 : SIBLING, statistics);
      }
    }
    return RELEVANCE.apply(root, statistics);
  }

  List<Cluster> leaves() {
    return leaves;
  }

  int branchCount() {
    return branchModels.size();
  }

  public int branchOf(int leaf) {
    return branchOfLeaf[leaf];
  }

  public Mixtures branchModel(int branch) {
    return branchModels.get(branch).get();
  }

  public Mixtures leafModel(int leaf) {
    return leafModels.get(leaf).get();
  }

  /** A branch's leaf for a rate, or its only one. */
  int leafOf(int branch, boolean fast) {
    return IntStream.range(0, leaves.size())
        .filter(leaf -> branchOfLeaf[leaf] == branch)
        .reduce((one, other) -> leaves.get(other).isFast() == fast ? other : one)
        .orElseThrow();
  }

  /** Nodes are numbered from the root, through the branches, to the leaves. */
  int nodeCount() {
    return 1 + branchCount() + leaves.size();
  }

  Mixtures nodeModel(int node) {
    if (node == 0) {
      return root;
    }
    return node <= branchCount() ? branchModel(node - 1) : leafModel(node - 1 - branchCount());
  }

  /** Whether a node other than the root is a leaf, or stands above it. */
  boolean holds(int node, int leaf) {
    return node == 1 + branchOfLeaf[leaf] || node == 1 + branchCount() + leaf;
  }
}
