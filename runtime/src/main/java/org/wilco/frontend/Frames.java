package org.wilco.frontend;

import java.util.Arrays;
import java.util.Objects;

/** A growing sequence of vectors of one width, one for each frame of audio. */
public final class Frames {
  private final int width;

  /** Frame {@code t} is {@code values[t * width]} up to {@code values[(t + 1) * width]}. */
  private float[] values;

  private int count;

  public Frames(int width) {
    this(width, 128);
  }

  /** Starts with room for {@code capacity} frames. */
  public Frames(int width, int capacity) {
    this.width = width;
    values = new float[width * Math.max(1, capacity)];
  }

  public int width() {
    return width;
  }

  public int count() {
    return count;
  }

  public float get(int frame, int dimension) {
    return values[frame * width + dimension];
  }

  /** Copies one frame into {@code vector}, and returns that. */
  public float[] copy(int frame, float[] vector) {
    System.arraycopy(values, Objects.checkIndex(frame, count) * width, vector, 0, width);
    return vector;
  }

  /** Appends a copy of {@code vector}. */
  public void add(float[] vector) {
    if ((count + 1) * width > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    System.arraycopy(vector, 0, values, count++ * width, width);
  }
}
