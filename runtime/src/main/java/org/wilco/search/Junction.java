package org.wilco.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place between two phones: a state of the network, the phone just passed, and the phones that
 * may come next. Of the paths that arrive in a frame, only the best goes on.
 */
final class Junction {
  private static final Node[] NO_NODES = {};
  private static final float[] NO_COSTS = {};
  private static final Step[] NO_STEPS = {};

  final int number;
  final Place place;

  /**
   * @param left the context that the phone just passed gives, as a phone of the model
   * @param rights a bit for each context that may follow
   * @param repeated an arc of unknown speech that may be taken again, or -1
   */
  record Place(int state, int left, long rights, int repeated) {
    // Written out: the generated methods are slow until the JIT has compiled them.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place place
          && state == place.state
          && left == place.left
          && rights == place.rights
          && repeated == place.repeated;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(((state * 64L + left) * 8191 + rights) * 0x9e3779b97f4a7c15L);
    }
  }

  /** An arc of the network that may follow, and the cost of entering its nodes. */
  record Step(int arc, float cost) {}

  /** Whether the two fields below are filled in, which happens when a path first arrives. */
  boolean expanded;

  /** Cheapest first. */
  Step[] steps = NO_STEPS;

  float finalCost = Float.POSITIVE_INFINITY;

  /** How many of the steps have their nodes. The rest wait for a path that can afford them. */
  int linkedSteps;

  /** The first {@code links} of these are the nodes so far, and the cost of entering each. */
  Node[] nodes = NO_NODES;

  float[] costs = NO_COSTS;
  int links;

  /** The best arrival in this frame, and its index among the exits. */
  float score = Float.NEGATIVE_INFINITY;

  int exit;

  Junction(int number, Place place) {
    this.number = number;
    this.place = place;
  }

  void link(Node node, float cost) {
    if (links == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * links + 4);
      costs = Arrays.copyOf(costs, nodes.length);
    }
    nodes[links] = node;
    costs[links++] = cost;
  }

  /** Infinite if {@code node} is not among the links so far. */
  float costOf(Node node) {
    for (int i = 0; i < links; i++) {
      if (nodes[i] == node) {
        return costs[i];
      }
    }
    return Float.POSITIVE_INFINITY;
  }
}
