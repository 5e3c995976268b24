package org.wilco.model.internal.neural;

import org.wilco.frontend.Frames;
import org.wilco.frontend.internal.Analysis;

/** Turns one utterance's samples into features as they arrive. Chunk sizes make no difference. */
final class StepStream implements Analysis.Run {
  /** The network's front end. */
  static final Analysis ANALYSIS =
      new Analysis() {
        @Override
        public int sampleRate() {
          return MelBands.SAMPLE_RATE;
        }

        @Override
        public int frameShift() {
          return StepFeatures.SAMPLES;
        }

        @Override
        public int width() {
          return StepFeatures.WIDTH;
        }

        @Override
        public Run start() {
          return new StepStream();
        }
      };

  private final MelBands analysis = new MelBands();
  private final StepFeatures maker = new StepFeatures();
  private final Frames features = new Frames(StepFeatures.WIDTH);

  /** The first {@code filled} samples of the next frame. */
  private final float[] window = new float[MelBands.WINDOW];

  private int filled;

  /** The first {@code frames} frames of the next step. */
  private final float[] bands = new float[StepFeatures.BANDS];

  private int frames;
  private final float[] step = new float[StepFeatures.WIDTH];

  @Override
  public Frames frames() {
    return features;
  }

  @Override
  public void accept(float[] samples) {
    for (int at = 0; at < samples.length; ) {
      int taken = Math.min(samples.length - at, window.length - filled);
      System.arraycopy(samples, at, window, filled, taken);
      at += taken;
      filled += taken;
      if (filled == window.length) {
        analysis.analyse(window, 0, bands, frames * MelBands.COUNT);
        countFrame();
        filled -= MelBands.HOP;
        System.arraycopy(window, MelBands.HOP, window, 0, filled);
      }
    }
  }

  /** Fills the last step by repeating its last frame. A cut through a window would be a click. */
  @Override
  public void finish() {
    while (frames > 0) {
      int at = frames * MelBands.COUNT;
      System.arraycopy(bands, at - MelBands.COUNT, bands, at, MelBands.COUNT);
      countFrame();
    }
  }

  private void countFrame() {
    if (++frames == StepFeatures.FRAMES) {
      maker.next(bands, 0, step, 0);
      features.add(step);
      frames = 0;
    }
  }
}
