package org.wilco.model.internal.neural;

/**
 * The sizes of a network. Its stem maps three steps of features to a residual vector. Each block
 * then filters every channel in time, normalizes, and adds what a hidden layer of rectifiers makes
 * of that. Its head gives an embedding, whose dot product with a state's vector is that state's
 * score.
 *
 * @param width of the residual vector
 * @param hidden the rectifiers of a block
 * @param embedding the width of the head
 */
public record Shape(int blocks, int width, int hidden, int embedding) {
  /** The steps that the stem reads: the one before, its own, and the next. */
  public static final int STEM_STEPS = 3;

  /** The steps that a block's filter reads. */
  public static final int TAPS = 7;

  /** Widths are multiples of this, so that the kernels have no remainders. */
  public static final int MULTIPLE = 32;

  /** This many blocks, the first ones, read one step ahead. */
  private static final int LOOKING_AHEAD = 8;

  private static final int MAX_BLOCKS = 32;
  static final int MAX_WIDTH = 2048;

  public Shape {
    if (blocks < 1 || blocks > MAX_BLOCKS) {
      throw new IllegalArgumentException("a network has from 1 to " + MAX_BLOCKS + " blocks");
    }
    for (int size : new int[] {width, hidden, embedding}) {
      if (size < MULTIPLE || size > MAX_WIDTH || size % MULTIPLE != 0) {
        throw new IllegalArgumentException(
            "a network's widths are multiples of " + MULTIPLE + ", up to " + MAX_WIDTH);
      }
    }
  }

  /** How many of a block's taps lie in the future. */
  public static int ahead(int block) {
    return block < LOOKING_AHEAD ? 1 : 0;
  }

  /** The later steps on which a score depends. */
  public int lookAhead() {
    return 1 + Math.min(blocks, LOOKING_AHEAD);
  }
}
