package org.wilco.model;

import static org.wilco.model.Kernel.BATCH;
import static org.wilco.model.Kernel.NEAREST;
import static org.wilco.model.Kernel.ROW;

import java.util.Arrays;
import org.wilco.frontend.Frames;

/**
 * Scores a mixture by the four Gaussians of its codebook that are nearest in each stream. A
 * codebook is searched for a block of frames, and a batch of states summed for one frame, when
 * first asked for; so what the search does not reach costs nothing.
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

  /** The table's slot for each state, and the score in each slot. */
  private final int[] slots;

  private final float[] scores;

  /** The moment for which each batch was scored. Each move to a frame is a new moment. */
  private final int[] scoredAt;

  private int moment;

  private Frames features = new Frames(1, 1);
  private int frame = -1;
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
    scores = new float[table.batchCount() * BATCH];
    scoredAt = new int[table.batchCount()];
  }

  @Override
  public void start(Frames features) {
    this.features = features;
    frame = -1;
    blockEnd = 0;
  }

  @Override
  public float score(int state, int frame) {
    if (frame != this.frame) {
      moveTo(frame);
    }
    int slot = slots[state];
    if (scoredAt[slot >>> BATCH_BITS] != moment) {
      evaluate(codebookOf[state], slot >>> BATCH_BITS);
    }
    return scores[slot];
  }

  private void moveTo(int next) {
    frame = next;
    moment++;
    if (frame >= blockStart && frame < blockEnd) {
      return;
    }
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
    kernel.mix(found, frame - blockStart, column, columns, scores, batch * BATCH);
    scoredAt[batch] = moment;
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
