package org.wilco.audio.internal;

/**
 * Undoes the faults of a recording chain in one utterance, as it arrives: digital silence,
 * clipping, an offset and faintness. Samples keep their times, come out a little later, and are the
 * same however they were cut into chunks. It must come before resampling, which blurs the marks of
 * these faults.
 */
public final class Conditioner {
  private final Dropouts dropouts;
  private final Declipper declipper;
  private final Leveller leveller;

  public Conditioner(int sampleRate) {
    dropouts = new Dropouts(sampleRate);
    declipper = new Declipper(sampleRate);
    leveller = new Leveller(sampleRate);
  }

  /** Takes the next chunk, and returns the samples that are settled. */
  public float[] accept(float[] chunk) {
    return repair(chunk, false);
  }

  /** Takes the last chunk, which may be empty, and returns what is left, but for a dead end. */
  public float[] finish(float[] chunk) {
    return repair(chunk, true);
  }

  /** After {@link #finish}: what fills the dead end, for whoever must keep the length. */
  public float[] deadEnd() {
    return leveller.level(dropouts.cutEnd(), true);
  }

  private float[] repair(float[] chunk, boolean last) {
    float[] filled = dropouts.fill(chunk, last);
    float[] redrawn = declipper.redraw(filled, last);
    return leveller.level(redrawn, last);
  }
}
