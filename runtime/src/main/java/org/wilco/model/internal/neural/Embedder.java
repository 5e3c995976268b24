package org.wilco.model.internal.neural;

import java.util.Arrays;
import org.wilco.frontend.Frames;

/**
 * Runs a network over one utterance as its features arrive, and keeps each step's embedding. Every
 * layer sees zeros before the utterance and after it, as it did in training.
 */
final class Embedder {
  /** The most steps that go through together. The more, the less often the weights are read. */
  private static final int BLOCK = 8 * Arithmetic.TILE;

  /** The latest rows of a layer's input: those that its filter still needs, and then new ones. */
  private static final class Window {
    final int width;
    final int taps;
    final int ahead;
    final float[] rows;
    int count;

    Window(int width, int taps, int ahead, int room) {
      this.width = width;
      this.taps = taps;
      this.ahead = ahead;
      rows = new float[(room + taps) * width];
      count = taps - 1 - ahead;
    }

    void add(float[] from, int added) {
      System.arraycopy(from, 0, rows, count * width, added * width);
      count += added;
    }

    /** The number of steps whose taps are all here. */
    int ready(boolean ends) {
      if (ends) {
        Arrays.fill(rows, count * width, (count + ahead) * width, 0);
        count += ahead;
      }
      return Math.max(0, count - taps + 1);
    }

    void drop(int steps) {
      count -= steps;
      System.arraycopy(rows, steps * width, rows, 0, count * width);
    }
  }

  private final Network network;
  private final Arithmetic arithmetic;
  private final Shape shape;
  private final Window input;
  private final Window[] windows;
  private final float[] feature = new float[StepFeatures.WIDTH];
  private final float[] residual;
  private final float[] filtered;
  private final float[] hidden;

  private float[] embeddings;
  private int taken;
  private int count;

  Embedder(Network network) {
    this.network = network;
    arithmetic = network.arithmetic;
    shape = network.shape;
    int room = BLOCK + shape.lookAhead() + Arithmetic.TILE;
    input = new Window(StepFeatures.WIDTH, Shape.STEM_STEPS, 1, room);
    windows = new Window[shape.blocks()];
    Arrays.setAll(windows, i -> new Window(shape.width(), Shape.TAPS, Shape.ahead(i), room));
    residual = new float[room * shape.width()];
    filtered = new float[room * shape.width()];
    hidden = new float[room * Math.max(shape.hidden(), shape.embedding())];
    embeddings = new float[2 * BLOCK * shape.embedding()];
  }

  /** The number of steps that have their embedding. */
  int count() {
    return count;
  }

  /** A row for each step. The array is replaced as it grows. */
  float[] embeddings() {
    return embeddings;
  }

  /** Takes the features up to {@code arrived}; {@code ended} says, once, that no more will come. */
  void advance(Frames features, int arrived, boolean ended) {
    do {
      for (int end = Math.min(arrived, taken + BLOCK); taken < end; taken++) {
        input.add(features.copy(taken, feature), 1);
      }
      boolean ends = ended && taken == arrived;
      int steps = stem(ends);
      for (int block = 0; block < windows.length; block++) {
        windows[block].add(residual, steps);
        steps = block(block, ends);
      }
      head(steps);
    } while (taken < arrived);
  }

  private int stem(boolean ends) {
    int steps = input.ready(ends);
    network.stem.set(input.rows, input.width, steps, residual);
    input.drop(steps);
    return steps;
  }

  private int block(int index, boolean ends) {
    Weights.Block block = network.weights.blocks().get(index);
    Window window = windows[index];
    int width = window.width;
    int steps = window.ready(ends);
    for (int at = 0; at < steps * width; at += width) {
      arithmetic.filter(window.rows, at, block.taps(), filtered, at, width);
      arithmetic.normalize(filtered, at, block.norm());
    }
    network.ups.get(index).set(filtered, width, steps, hidden);
    arithmetic.rectify(hidden, steps * shape.hidden());
    int present = window.taps - 1 - window.ahead;
    System.arraycopy(window.rows, present * width, residual, 0, steps * width);
    network.downs.get(index).add(hidden, shape.hidden(), steps, residual);
    window.drop(steps);
    return steps;
  }

  private void head(int steps) {
    int width = shape.width();
    int size = shape.embedding();
    for (int step = 0; step < steps; step++) {
      arithmetic.normalize(residual, step * width, network.weights.norm());
    }
    network.head.set(residual, width, steps, hidden);
    if ((count + steps) * size > embeddings.length) {
      embeddings = Arrays.copyOf(embeddings, 2 * (count + steps) * size);
    }
    System.arraycopy(hidden, 0, embeddings, count * size, steps * size);
    count += steps;
  }
}
