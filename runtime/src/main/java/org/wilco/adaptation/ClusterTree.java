package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wilco.internal.Lazy;
import org.wilco.model.Mixtures;

/**
 * Hazen's tree of speaker clusters (5.2), with a model at each node. The root is the recognizer's
 * own model; a branch is one gender of one corpus; its leaves are its slow and fast speakers. Nodes
 * are numbered in that order. Models are built when first asked for, and shared.
 */
public final class ClusterTree {
  /** A node's model counts the speech of its sibling at this weight, to fill its gaps. */
  private static final float SIBLING = 0.25f;

  private static final Relevance RELEVANCE = new Relevance(15, 60, 3, 40);

  private final Mixtures root;
  private final List<Cluster> leaves;

  /** The first leaf of each branch. */
  private final List<Cluster> branches = new ArrayList<>();

  private final List<Lazy<Mixtures>> models;

  public ClusterTree(Mixtures root, List<Cluster> leaves) {
    this.root = root;
    this.leaves = List.copyOf(leaves);
    for (Cluster leaf : leaves) {
      if (branches.stream().noneMatch(leaf::sharesBranch)) {
        branches.add(leaf);
      }
    }
    models =
        IntStream.range(0, nodeCount()).mapToObj(node -> new Lazy<>(() -> build(node))).toList();
  }

  private Mixtures build(int node) {
    Statistics statistics = new Statistics(root);
    PackedStatistics packing = Cluster.packing(root);
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      if (share(node, leaf) > 0) {
        packing.read(leaves.get(leaf).statistics(), share(node, leaf), statistics);
      }
    }
    return RELEVANCE.apply(root, statistics);
  }

  /** How much a leaf's speech counts in the model of a node other than the root. */
  float share(int node, int leaf) {
    Cluster cluster = leaves.get(leaf);
    if (node <= branchCount()) {
      Cluster branch = branches.get(node - 1);
      return branch.sharesBranch(cluster) ? 1 : branch.sharesCorpus(cluster) ? SIBLING : 0;
    }
    int own = node - 1 - branchCount();
    return own == leaf ? 1 : leaves.get(own).sharesBranch(cluster) ? SIBLING : 0;
  }

  List<Cluster> leaves() {
    return leaves;
  }

  int branchCount() {
    return branches.size();
  }

  int nodeCount() {
    return 1 + branchCount() + leaves.size();
  }

  public int branchOf(int leaf) {
    return branches.stream().map(leaves.get(leaf)::sharesBranch).toList().indexOf(true);
  }

  /** A branch's leaf for a rate, or its only one. */
  int leafOf(int branch, boolean fast) {
    return IntStream.range(0, leaves.size())
        .filter(leaf -> branchOf(leaf) == branch)
        .reduce((one, other) -> leaves.get(other).isFast() == fast ? other : one)
        .orElseThrow();
  }

  Mixtures nodeModel(int node) {
    return node == 0 ? root : models.get(node).get();
  }

  public Mixtures branchModel(int branch) {
    return nodeModel(1 + branch);
  }

  public Mixtures leafModel(int leaf) {
    return nodeModel(1 + branchCount() + leaf);
  }
}
