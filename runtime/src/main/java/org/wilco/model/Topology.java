package org.wilco.model;

/**
 * The transitions of an HMM, as natural log probabilities. Any state may be entered, be left, or
 * follow any other; every state takes one frame.
 */
public final class Topology {
  private final float[] entry;

  /** {@code moves[from][to]}, with the exit as the last column. */
  private final float[][] moves;

  private final boolean chain;

  private Topology(float[] entry, float[][] moves) {
    this.entry = entry;
    this.moves = moves;
    chain = findChain();
  }

  /** An HMM that is entered at its first state. */
  public static Topology of(double[][] moves) {
    double[] entry = new double[moves.length];
    entry[0] = 1;
    return of(entry, moves);
  }

  /** Takes probabilities: {@code moves[from][to]}, with the exit as the last column. */
  public static Topology of(double[] entry, double[][] moves) {
    float[][] logMoves = new float[entry.length][];
    for (int from = 0; from < entry.length; from++) {
      if (moves[from].length != entry.length + 1) {
        throw new IllegalArgumentException("each row needs a column for each state and the exit");
      }
      logMoves[from] = logs(moves[from]);
    }
    return new Topology(logs(entry), logMoves);
  }

  private static float[] logs(double[] probabilities) {
    float[] logs = new float[probabilities.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = (float) Math.log(probabilities[i]);
    }
    return logs;
  }

  public int size() {
    return entry.length;
  }

  public float entry(int state) {
    return entry[state];
  }

  public float move(int from, int to) {
    return moves[from][to];
  }

  public float exit(int state) {
    return moves[state][entry.length];
  }

  /** Whether it is entered at the first state, and each state leads only to itself and the next. */
  public boolean isChain() {
    return chain;
  }

  private boolean findChain() {
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to <= size(); to++) {
        if (to != from && to != from + 1 && moves[from][to] > Float.NEGATIVE_INFINITY) {
          return false;
        }
      }
    }
    for (int state = 1; state < size(); state++) {
      if (entry[state] > Float.NEGATIVE_INFINITY) {
        return false;
      }
    }
    return entry[0] == 0;
  }
}
