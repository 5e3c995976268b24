package org.wilco.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.model.PhoneModels;
import org.wilco.model.StateScorer;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/**
 * Time-synchronous Viterbi beam search. It serves one utterance at a time, and is worth keeping for
 * the next, as it remembers the parts of the network that it has expanded; results never depend on
 * that.
 */
public final class BeamSearch {
  private final SearchSettings settings;
  private final SearchGraph graph;
  private final Pruning pruning;
  private final Exits exits = new Exits();
  private final List<Node> leaving = new ArrayList<>();

  /** The first {@code activeCount} nodes hold paths. */
  private Node[] active = new Node[256];

  private int activeCount;

  /** For each node that came through the last frame: its best score, and that of its exit. */
  private float[] bestScores = new float[256];

  private float[] exitScores = new float[256];

  private int frame;
  private float best;

  /** What has been taken off the scores in the nodes. */
  private double offset;

  public BeamSearch(PhoneNetwork network, PhoneModels models, SearchSettings settings) {
    this.settings = settings;
    graph = new SearchGraph(network, models, settings);
    pruning = new Pruning(settings, models.tuning());
  }

  /** The number of HMMs expanded so far, a measure of the memory held. */
  public int size() {
    return graph.size();
  }

  /** Begins an utterance. */
  public void start() {
    for (int i = 0; i < activeCount; i++) {
      active[i].clear();
    }
    activeCount = 0;
    exits.clear();
    pruning.start();
    frame = 0;
    best = 0;
    offset = 0;
  }

  /**
   * Searches one more frame.
   *
   * @param attainable what the frame adds to the score of a {@link PhoneLoop}
   */
  public void step(StateScorer scorer, float attainable) {
    float floor = Node.DEAD;
    if (frame == 0) {
      enter(graph.start(), 0, Exits.START, floor);
    } else {
      floor = pruning.floor(bestScores, activeCount, best);
      leave(floor);
    }
    advance(scorer, floor);
    pruning.fellShort(attainable - best);
    frame++;
  }

  private void advance(StateScorer scorer, float floor) {
    float newBest = Node.DEAD;
    int kept = 0;
    for (int i = 0; i < activeCount; i++) {
      Node node = active[i];
      float score = node.advance(scorer, frame, floor, best);
      if (score == Node.DEAD) {
        node.active = false;
        continue;
      }
      active[kept] = node;
      bestScores[kept] = score;
      exitScores[kept++] = node.exitScore;
      newBest = score > newBest ? score : newBest;
    }
    activeCount = kept;
    offset += best;
    best = kept == 0 ? 0 : newBest;
  }

  /** Passes paths from the ends of nodes through junctions into the nodes that follow. */
  private void leave(float floor) {
    leaving.clear();
    for (int i = 0; i < activeCount; i++) {
      if (exitScores[i] > floor) {
        Junction junction = active[i].unit.next();
        junction.score = Math.max(junction.score, exitScores[i]);
        junction.exit = -1;
        leaving.add(active[i]);
      }
    }
    for (int i = 0; i < leaving.size(); i++) {
      record(leaving.get(i), floor);
    }
    for (int i = 0; i < leaving.size(); i++) {
      leaving.get(i).unit.next().score = Node.DEAD;
    }
  }

  /** The best at a junction goes on. Close losers stay on the trail, for the word graph. */
  private void record(Node node, float floor) {
    Junction junction = node.unit.next();
    if (node.exitScore == junction.score && junction.exit < 0) {
      junction.exit = exits.add(node, frame, offset + node.exitScore);
      enter(graph.expanded(junction), junction.score, junction.exit, floor);
    } else if (node.exitScore > junction.score - settings.graphBeam()
        && node.unit.position() != Position.FILLER) {
      exits.add(node, frame, offset + node.exitScore);
    }
  }

  private void enter(Junction junction, float score, int origin, float floor) {
    graph.link(junction, score, floor);
    Node[] nodes = junction.nodes;
    float[] costs = junction.costs;
    for (int i = 0; i < junction.links && score - costs[i] > floor; i++) {
      Node node = nodes[i];
      if (score - costs[i] > node.entryScore) {
        node.entryScore = score - costs[i];
        node.entryOrigin = origin;
        if (!node.active) {
          activate(node);
        }
      }
    }
  }

  private void activate(Node node) {
    if (activeCount == active.length) {
      active = Arrays.copyOf(active, 2 * activeCount);
      bestScores = Arrays.copyOf(bestScores, 2 * activeCount);
      exitScores = Arrays.copyOf(exitScores, 2 * activeCount);
    }
    node.active = true;
    active[activeCount++] = node;
  }

  /** The words of the best path so far, up to its last word boundary. */
  public List<String> partial() {
    return new Traceback(graph, exits, 0).unfinished().best(1).get(0).words();
  }

  /** Ends the utterance. If no path has reached a sentence's end, the graph says so. */
  public WordGraph finish() {
    int first = exits.count();
    for (int i = 0; i < activeCount; i++) {
      Node node = active[i];
      if (node.exitScore > Node.DEAD
          && node.unit.endsWord()
          && graph.expanded(node.unit.next()).finalCost < Float.POSITIVE_INFINITY) {
        exits.add(node, frame, offset + node.exitScore);
      }
    }
    return first < exits.count()
        ? new Traceback(graph, exits, settings.graphBeam()).finished(first)
        : new Traceback(graph, exits, 0).unfinished();
  }
}
