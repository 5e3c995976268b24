package org.wilco.model;

import static org.wilco.model.Kernel.BATCH;
import static org.wilco.model.Kernel.NEAREST;
import static org.wilco.model.Kernel.ROW;

import java.util.Arrays;
import org.wilco.frontend.Frames;

/**
 * Scores a mixture by the four Gaussians of its codebook that are nearest in each stream. A
 * codebook is searched, and a batch of states summed, for a whole block of frames when it is first
 * asked for. So what the search does not reach costs nothing, and what it does is fetched from
 * memory once.
 */
final class MixtureScorer implements StateScorer {
  private static final int BATCH_BITS = Integer.numberOfTrailingZeros(BATCH);

  private final MixtureShape shape;
  private final Gaussians gaussians;
  private final int[] codebookOf;
  private final WeightTable table;
  private final Kernel kernel;
  private final int numberMask;

  /** For each stream, a row for each feature. */
  private final float[][] rows;

  private final int[] keys = new int[NEAREST * ROW];

  /** Made when a codebook is first needed. */
  private final Nearest[] nearest;

  private final int[] slots;

  /** For each batch of the table, once it is needed: its scores at each frame of a block. */
  private final float[][] scores;

  /** The block for which each batch was scored. */
  private final int[] scoredAt;

  private Frames features = new Frames(1, 1);
  private int block;
  private int blockStart;
  private int blockEnd;

  MixtureScorer(
      MixtureShape shape, Gaussians gaussians, int[] codebookOf, WeightTable table, Kernel kernel) {
    this.shape = shape;
    this.gaussians = gaussians;
    this.codebookOf = codebookOf;
    this.table = table;
    this.kernel = kernel;
    numberMask = -1 >>> Integer.numberOfLeadingZeros(Math.max(NEAREST, shape.gaussians()) - 1);
    rows = new float[shape.streams()][];
    Arrays.setAll(rows, s -> new float[shape.width(s) * ROW]);
    nearest = new Nearest[shape.codebooks()];
    slots = table.slots;
    scores = new float[table.batchCount()][];
    scoredAt = new int[table.batchCount()];
  }

  @Override
  public void start(Frames features) {
    this.features = features;
    blockEnd = 0;
  }

  @Override
  public float score(int state, int frame) {
    if (frame < blockStart || frame >= blockEnd) {
      beginBlock(frame);
    }
    int slot = slots[state];
    int batch = slot >>> BATCH_BITS;
    if (scoredAt[batch] != block) {
      evaluate(codebookOf[state], batch);
    }
    return scores[batch][(frame - blockStart) * BATCH + (slot & (BATCH - 1))];
  }

  private void beginBlock(int frame) {
    block++;
    blockStart = frame;
    blockEnd = Math.min(frame + ROW, features.count());
    for (int s = 0; s < rows.length; s++) {
      for (int lane = 0; lane < ROW; lane++) {
        int source = Math.min(frame + lane, blockEnd - 1);
        for (int d = 0; d < shape.width(s); d++) {
          rows[s][d * ROW + lane] = features.get(source, shape.firstFeature(s) + d);
        }
      }
    }
  }

  private void evaluate(int codebook, int batch) {
    Nearest found = nearest[codebook];
    if (found == null || found.block != block) {
      found = search(codebook);
    }
    int column = (batch - table.firstBatch[codebook]) * ROW;
    int columns = Math.min(ROW, table.strides[codebook] - column);
    if (scores[batch] == null) {
      scores[batch] = new float[ROW * BATCH];
    }
    kernel.mix(found, column, columns, scores[batch]);
    scoredAt[batch] = block;
  }

  private Nearest search(int codebook) {
    if (nearest[codebook] == null) {
      nearest[codebook] =
          new Nearest(rows.length, table.weights[codebook], table.strides[codebook]);
    }
    Nearest found = nearest[codebook];
    found.block = block;
    for (int s = 0; s < rows.length; s++) {
      kernel.nearest(gaussians.packed(codebook, s), rows[s], numberMask, keys);
      found.take(keys, numberMask, s, shape.gaussians(), gaussians.ceiling(codebook, s));
    }
    return found;
  }
}
