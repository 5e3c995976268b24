package org.wilco.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.wilco.model.AcousticModel;
import org.wilco.model.Mixtures;

/**
 * Speaker cluster weighting (Hazen 5.3): a mix of the models at all nodes of the tree, with one set
 * of weights for speech and one for silence. The tally holds each set's counts of frames.
 */
final class ClusterWeighting implements Learner {
  /** Each model in the mix costs a scoring, so each set keeps only its heaviest. */
  private static final int KEPT = 3;

  private static final double LEAST_WEIGHT = 0.05;

  private final Basis basis;
  private final ClusterTree tree;
  private final int nodes;

  ClusterWeighting(Basis basis, ClusterTree tree) {
    this.basis = basis;
    this.tree = tree;
    nodes = tree.nodeCount();
  }

  @Override
  public int tallySize() {
    return 2 * nodes;
  }

  @Override
  public void observe(AlignedSpeech aligned, Memory memory) {
    Evidence evidence = aligned.evidence();
    float[][] scores = new float[nodes][];
    Arrays.setAll(scores, node -> evidence.scores(tree.nodeModel(node)));
    List<List<float[]>> sets = List.of(new ArrayList<>(), new ArrayList<>());
    for (int t = 0; t < evidence.states().length; t++) {
      float[] frame = new float[nodes];
      for (int node = 0; node < nodes; node++) {
        frame[node] = scores[node][t];
      }
      if (evidence.trust()[t] > 0) {
        sets.get(set(basis.phoneOfState.get()[evidence.states()[t]])).add(frame);
      }
    }
    for (int set = 0; set < 2; set++) {
      double[] counts = MixingWeights.counts(sets.get(set), counts(memory, set));
      System.arraycopy(counts, 0, memory.tally, set * nodes, nodes);
    }
  }

  private int set(int phone) {
    return basis.model.phones().phones().get(phone).filler() ? 1 : 0;
  }

  private double[] counts(Memory memory, int set) {
    return Arrays.copyOfRange(memory.tally, set * nodes, (set + 1) * nodes);
  }

  @Override
  public AcousticModel estimate(Memory memory) {
    return estimate(memory, tree::nodeModel);
  }

  /** The same mix, of other models for the nodes. */
  AcousticModel estimate(Memory memory, IntFunction<Mixtures> modelOfNode) {
    double[][] sets = {heaviest(counts(memory, 0)), heaviest(counts(memory, 1))};
    int[] used = IntStream.range(0, nodes).filter(n -> sets[0][n] + sets[1][n] > 0).toArray();
    float[][] weights = new float[basis.phoneCount()][used.length];
    for (int phone = 0; phone < weights.length; phone++) {
      for (int i = 0; i < used.length; i++) {
        weights[phone][i] = (float) sets[set(phone)][used[i]];
      }
    }
    List<Mixtures> parts = Arrays.stream(used).mapToObj(modelOfNode).toList();
    return basis.model.with(new Interpolation(parts, basis.phoneOfState.get(), weights));
  }

  /** With no frames, all the weight is the root's. */
  private static double[] heaviest(double[] counts) {
    counts[0] += 1e-6;
    double least = LEAST_WEIGHT * Arrays.stream(counts).max().orElseThrow();
    double[] kept = new double[counts.length];
    for (int i = 0; i < Math.min(KEPT, counts.length); i++) {
      int best = Matrices.best(counts, 0, counts.length);
      kept[best] += counts[best] >= least ? counts[best] : 0;
      counts[best] = 0;
    }
    return MathArrays.normalizeArray(kept, 1);
  }

  @Override
  public boolean isRapid() {
    return true;
  }
}
