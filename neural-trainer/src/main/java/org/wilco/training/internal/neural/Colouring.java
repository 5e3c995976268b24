package org.wilco.training.internal.neural;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.wilco.model.internal.neural.MelBands;

/**
 * Gives the bands of a sound as if it came from another throat, room, microphone and line. These
 * changes are far cheaper on bands than on samples.
 */
final class Colouring {
  private static final int BANDS = MelBands.COUNT;
  private static final double MOST_WARP = 0.13;
  private static final double MOST_SWAY = 0.35;
  private static final double NARROW = 0.25;
  private static final double THIN = 0.25;
  private static final double ECHOING = 0.2;
  private static final double GATED = 0.1;
  private static final double ROUGH = 0.15;
  private static final double BLURRED = 0.2;

  private Colouring() {}

  /** The powers of {@code frames} frames, spread evenly over the sound. */
  static float[] bands(float[] sound, int frames, SplittableRandom random) {
    double warp = 1 + MOST_WARP * (random.nextDouble() + random.nextDouble() - 1) * 1.3;
    float[] bands = bands(sound, frames, new MelBands(warp, response(random)), sway(random));
    if (random.nextDouble() < BLURRED) {
      blur(bands, random);
    }
    if (random.nextDouble() < ECHOING) {
      reverberate(bands, random);
    }
    if (random.nextDouble() < GATED) {
      gate(bands, random);
    }
    if (random.nextDouble() < ROUGH) {
      roughen(bands, random);
    }
    return bands;
  }

  static float[] bands(float[] sound, int frames, MelBands analysis) {
    return bands(sound, frames, analysis, frame -> frame);
  }

  /** {@code place} is where each frame is taken, counted in evenly spread frames. */
  private static float[] bands(
      float[] sound, int frames, MelBands analysis, IntToDoubleFunction place) {
    float[] bands = new float[frames * BANDS];
    int span = sound.length - MelBands.WINDOW;
    for (int frame = 0; frame < frames; frame++) {
      double start = place.applyAsDouble(frame) * span / (frames - 1);
      analysis.analyse(sound, (int) Math.max(0, Math.min(span, start)), bands, frame * BANDS);
    }
    return bands;
  }

  /** Hurries some syllables and draws out others. No frame moves by a whole step. */
  private static IntToDoubleFunction sway(SplittableRandom random) {
    double radians = 2 * Math.PI / random.nextDouble(15, 50);
    double reach = random.nextDouble(MOST_SWAY) / radians;
    double phase = random.nextDouble(2 * Math.PI);
    return frame -> frame + reach * Math.sin(phase + radians * frame);
  }

  /** A smooth random colouring, at times without its bass, or cut off as by a telephone. */
  private static float[] response(SplittableRandom random) {
    double strength = random.nextDouble(1.2);
    double[] ripples = new double[6];
    for (int i = 0; i < ripples.length; i++) {
      ripples[i] = strength * random.nextGaussian() / Math.sqrt(1 + i);
    }
    boolean narrow = random.nextDouble() < NARROW;
    double top = narrow ? random.nextDouble(3200, 4000) : random.nextDouble(5000, 20_000);
    double bottom = random.nextDouble() < (narrow ? 2 : 1) * THIN ? random.nextDouble(80, 400) : 0;
    double bottomOrder = random.nextDouble(2, 12);
    float[] response = new float[MelBands.BINS];
    for (int bin = 1; bin < response.length; bin++) {
      double hertz = bin * MelBands.BIN_HERTZ;
      double place = Math.PI * Math.log1p(hertz / 700) / Math.log1p(8000.0 / 700);
      double logGain = 0;
      for (int i = 0; i < ripples.length; i++) {
        logGain += ripples[i] * Math.cos((i + 1) * place);
      }
      double edges = (1 + Math.pow(hertz / top, 80)) * (1 + Math.pow(bottom / hertz, bottomOrder));
      response[bin] = (float) (Math.exp(logGain) * Math.max(1e-9, 1 / edges));
    }
    return response;
  }

  /**
   * Evens out each band's level from frame to frame, and from its neighbours', as noise suppressors
   * and vocoders do. Bursts and other brief detail are lost.
   */
  private static void blur(float[] bands, SplittableRandom random) {
    float[] levels = new float[bands.length];
    for (int at = 0; at < bands.length; at++) {
      levels[at] = (float) Math.log(bands[at] + 1e-3f);
    }
    for (int pass = random.nextInt(1, 5); pass > 0; pass--) {
      levels = averaged(levels, BANDS, 1 / 3f);
    }
    float share = (float) random.nextDouble(0.25);
    for (int at = 0; at < levels.length; at += BANDS) {
      float[] frame = Arrays.copyOfRange(levels, at, at + BANDS);
      System.arraycopy(averaged(frame, 1, share), 0, levels, at, BANDS);
    }
    for (int at = 0; at < bands.length; at++) {
      bands[at] = (float) Math.exp(levels[at]);
    }
  }

  /** Gives each level a {@code share} of those that are {@code stride} before and after it. */
  private static float[] averaged(float[] levels, int stride, float share) {
    float[] averaged = levels.clone();
    for (int at = 0; at + stride < levels.length; at++) {
      float flow = share * (levels[at + stride] - levels[at]);
      averaged[at] += flow;
      averaged[at + stride] -= flow;
    }
    return averaged;
  }

  /** Adds a tail that dies away in up to 0.9 s, and flutters as a diffuse sound does. */
  private static void reverberate(float[] bands, SplittableRandom random) {
    double frames = random.nextDouble(20, 90);
    double level = Math.pow(10, random.nextDouble(-1.4, 0.1));
    for (int band = 0; band < BANDS; band++) {
      float kept = (float) Math.pow(1e-6, (1 + 0.5 * band / BANDS) / frames);
      float fed = (float) level * (1 - kept);
      float tail = 0;
      for (int at = band; at < bands.length; at += BANDS) {
        float direct = bands[at];
        bands[at] += tail * (0.3f + 1.4f * random.nextFloat());
        tail = kept * tail + fed * direct;
      }
    }
  }

  /** Mutes the frames that have been quiet for a while. */
  private static void gate(float[] bands, SplittableRandom random) {
    float[] powers = new float[bands.length / BANDS];
    float loudest = 0;
    for (int at = 0; at < bands.length; at++) {
      powers[at / BANDS] += bands[at];
      loudest = Math.max(loudest, powers[at / BANDS]);
    }
    double threshold = loudest * Math.pow(10, random.nextDouble(-4, -2));
    float muted = random.nextBoolean() ? 0 : (float) Math.pow(10, random.nextDouble(-4, -1));
    int hold = random.nextInt(2, 15);
    int quiet = hold;
    for (int frame = 0; frame < powers.length; frame++) {
      quiet = powers[frame] > threshold ? 0 : quiet + 1;
      for (int band = 0; quiet > hold && band < BANDS; band++) {
        bands[frame * BANDS + band] *= muted;
      }
    }
  }

  /** Gets each band a little wrong for two frames at a time, as a codec short of bits does. */
  private static void roughen(float[] bands, SplittableRandom random) {
    float most = (float) random.nextDouble(0.3, 0.9);
    for (int at = 0; at + 2 * BANDS <= bands.length; at += 2 * BANDS) {
      for (int band = 0; band < BANDS; band++) {
        float gain = 1 + most * (2 * random.nextFloat() - 1);
        bands[at + band] *= gain;
        bands[at + BANDS + band] *= gain;
      }
    }
  }
}
