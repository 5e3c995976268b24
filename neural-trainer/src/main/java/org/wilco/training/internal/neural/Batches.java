package org.wilco.training.internal.neural;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.wilco.model.internal.neural.StepFeatures;

/**
 * An endless stream of batches, from clips in a new order each epoch. A batch needs no padding:
 * each piece is spoken a little faster or slower, so as to take one of a few lengths.
 */
final class Batches {
  /** Pieces that each take {@code steps}. */
  record Batch(int steps, List<Piece> pieces) {}

  /** Each length is this much more than the one before. */
  private static final double LENGTH_RATIO = 1.12;

  private static final int SHORTEST = 5;
  private static final int LONGEST = 320;

  // Controllers speak faster than readers do.
  private static final double SLOWEST = 0.88;
  private static final double FASTEST = 1.35;

  /** The chance, for each clip, of a further piece that is noise alone. */
  private static final double EMPTY = 0.04;

  private final int[] clips;
  private final IntFunction<Clip> reader;
  private final int stepsInBatch;
  private final Map<Integer, List<Piece>> waiting = new HashMap<>();
  private final Deque<Batch> full = new ArrayDeque<>();
  private int[] order = {};
  private long position;

  /**
   * @param clips the numbers that {@code reader} takes; one that stands twice counts twice
   * @param position how many clips have been taken so far, in all epochs
   */
  Batches(int[] clips, IntFunction<Clip> reader, int stepsInBatch, long position) {
    this.clips = clips;
    this.reader = reader;
    this.stepsInBatch = stepsInBatch;
    this.position = position;
  }

  long position() {
    return position;
  }

  Batch next(SplittableRandom random) {
    while (full.isEmpty()) {
      for (Piece piece : Piece.cut(reader.apply(nextClip()), random)) {
        file(piece, random);
      }
      if (random.nextDouble() < EMPTY) {
        file(Piece.empty(random), random);
      }
    }
    return full.remove();
  }

  private int nextClip() {
    int place = (int) (position % clips.length);
    if (place == 0 || order.length == 0) {
      SplittableRandom random = new SplittableRandom(position / clips.length);
      order = new int[clips.length];
      for (int i = 0; i < order.length; i++) {
        int other = random.nextInt(i + 1);
        order[i] = order[other];
        order[other] = clips[i];
      }
    }
    position++;
    return order[place];
  }

  private void file(Piece piece, SplittableRandom random) {
    double paced = piece.samples().length / random.nextDouble(SLOWEST, FASTEST);
    double least =
        Math.max(piece.phones().size(), paced / StepFeatures.SAMPLES / Math.sqrt(LENGTH_RATIO));
    int steps = SHORTEST;
    while (steps < least) {
      steps = (int) Math.ceil(steps * LENGTH_RATIO);
    }
    if (steps <= LONGEST) {
      List<Piece> alike = waiting.computeIfAbsent(steps, unused -> new ArrayList<>());
      alike.add(piece);
      if (alike.size() * steps + steps / 2 >= stepsInBatch) {
        full.add(new Batch(steps, alike));
        waiting.remove(steps);
      }
    }
  }
}
