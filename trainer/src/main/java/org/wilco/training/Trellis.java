package org.wilco.training;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.io.InputException;
import org.wilco.model.StateScorer;
import org.wilco.training.Recipe.Alignment;
import org.wilco.training.UtteranceGraph.Arc;
import org.wilco.training.UtteranceGraph.Move;
import org.wilco.training.UtteranceGraph.Node;

/**
 * Shares an utterance's frames out among the states of its graph, by forward-backward or Viterbi.
 *
 * <p>The backward pass needs no scores: it hands each node's posterior back along the arcs into it,
 * in proportion to what each brought in the forward pass. Viterbi hands all of it to the best.
 */
final class Trellis {
  static final String TOO_SHORT = "it will not align: the audio is too short for its text";

  private static final float DEAD = Float.NEGATIVE_INFINITY;

  /** A smaller posterior is dropped, and the others of its frame share it. */
  private static final double NEGLIGIBLE = 1e-4;

  /** A term this far below another, as a logarithm, adds nothing to their sum. */
  private static final int FAR_BELOW = -12;

  private static final int STEPS_PER_NAT = 64;
  private static final float[] GAINS = new float[2 - FAR_BELOW * STEPS_PER_NAT];

  static {
    for (int i = 0; i < GAINS.length; i++) {
      GAINS[i] = (float) Math.log1p(Math.exp((double) -i / STEPS_PER_NAT));
    }
  }

  /** The posterior of being in a node at a frame. */
  record Visit(int frame, Node node, double weight) {}

  /** How often a move is expected to be made. */
  record Usage(Move move, double count) {}

  /** The scores of the nodes from {@code first} on, relative to the best. */
  private record Column(int first, float[] scores) {
    float score(int node) {
      int at = node - first;
      return at >= 0 && at < scores.length ? scores[at] : DEAD;
    }

    int last() {
      return first + scores.length - 1;
    }
  }

  private final UtteranceGraph graph;
  private final boolean viterbi;
  private final float beam;

  /** Column {@code t} is after {@code t} frames. */
  private final Column[] columns;

  private final List<Visit> visits = new ArrayList<>();

  /** Laid out as the graph's arcs. */
  private final double[][] arcCounts;

  private double logLikelihood;

  /** The scorer must have been started. Too few frames are an {@link InputException}. */
  Trellis(UtteranceGraph graph, StateScorer scorer, int frames, Alignment alignment, float beam) {
    this.beam = beam;
    this.graph = graph;
    viterbi = alignment == Alignment.VITERBI;
    columns = new Column[frames + 1];
    arcCounts = new double[graph.end() + 1][];
    Arrays.setAll(arcCounts, node -> new double[graph.arcsInto(node).length]);
    forward(scorer, frames);
    backward(frames);
  }

  double logLikelihood() {
    return logLikelihood;
  }

  /** From the last frame to the first. */
  List<Visit> visits() {
    return visits;
  }

  List<Usage> usages() {
    List<Usage> usages = new ArrayList<>();
    for (int node = 1; node <= graph.end(); node++) {
      for (int i = 0; i < arcCounts[node].length; i++) {
        Move move = graph.arcsInto(node)[i].move();
        if (move != null && arcCounts[node][i] > 0) {
          usages.add(new Usage(move, arcCounts[node][i]));
        }
      }
    }
    return usages;
  }

  /** Nodes that cannot reach the end in time are dropped, so the beam never loses every path. */
  private void forward(StateScorer scorer, int frames) {
    int[] framesToEnd = graph.framesToEnd();
    int[] reach = graph.reach();
    float[] scores = new float[graph.end()];
    columns[0] = new Column(0, new float[] {0});
    for (int t = 0; t < frames; t++) {
      int first = Math.max(1, columns[t].first);
      int last = reach[columns[t].last()];
      float best = DEAD;
      for (int node = first; node <= last; node++) {
        float score = framesToEnd[node] < frames - t ? incoming(node, columns[t]) : DEAD;
        scores[node] = score > -beam ? score + scorer.score(graph.node(node).tied(), t) : DEAD;
        best = scores[node] > best ? scores[node] : best;
      }
      if (best == DEAD) {
        throw new InputException(TOO_SHORT);
      }
      columns[t + 1] = pruned(scores, first, last, best);
      logLikelihood += best;
    }
    logLikelihood += incoming(graph.end(), columns[frames]);
  }

  private Column pruned(float[] scores, int first, int last, float best) {
    while (!(scores[first] > best - beam)) {
      first++;
    }
    while (!(scores[last] > best - beam)) {
      last--;
    }
    float[] kept = new float[last + 1 - first];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = scores[first + i] - best;
    }
    return new Column(first, kept);
  }

  private float incoming(int node, Column before) {
    float total = DEAD;
    for (Arc arc : graph.arcsInto(node)) {
      float score = before.score(arc.source()) + arc.logProbability();
      float high = score > total ? score : total;
      float gap = (score > total ? total : score) - high;
      total = !viterbi && gap > FAR_BELOW ? high + gain(gap) : high;
    }
    return total;
  }

  /** {@code ln(1 + exp(gap))}, to within 0.00001. */
  private static float gain(float gap) {
    float place = -gap * STEPS_PER_NAT;
    int step = (int) place;
    return GAINS[step] + (place - step) * (GAINS[step + 1] - GAINS[step]);
  }

  private void backward(int frames) {
    double[] posteriors = new double[graph.end() + 1];
    double[] earlier = new double[graph.end() + 1];
    handBack(graph.end(), 1, columns[frames], posteriors);
    for (int t = frames - 1; t >= 0; t--) {
      Column column = columns[t + 1];
      double kept = 0;
      for (int node = column.first; node <= column.last(); node++) {
        kept += posteriors[node] > NEGLIGIBLE ? posteriors[node] : 0;
      }
      for (int node = column.first; node <= column.last(); node++) {
        if (posteriors[node] > NEGLIGIBLE) {
          visits.add(new Visit(t, graph.node(node), posteriors[node] / kept));
          handBack(node, posteriors[node] / kept, columns[t], earlier);
        }
        posteriors[node] = 0;
      }
      double[] emptied = posteriors;
      posteriors = earlier;
      earlier = emptied;
    }
  }

  private void handBack(int node, double posterior, Column before, double[] earlier) {
    float total = incoming(node, before);
    Arc[] arcs = graph.arcsInto(node);
    for (int i = 0; i < arcs.length; i++) {
      float gap = before.score(arcs[i].source()) + arcs[i].logProbability() - total;
      if (viterbi ? gap == 0 : gap > FAR_BELOW) {
        double share = posterior * Math.exp(gap);
        earlier[arcs[i].source()] += share;
        arcCounts[node][i] += share;
        if (viterbi) {
          return;
        }
      }
    }
  }
}
