package org.wilco.frontend;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Takes the channel out of cepstra ({@code -cmn}, {@code -varnorm} and {@code -agc}). */
final class Normalization {
  /** Class's exponential window, as the share of the mean that each frame replaces. */
  private static final float RUNNING_SHARE = 1f / 200;

  private static final float MAX_PAUSE_SHARE = 0.6f;

  private final boolean subtractsMean;
  private final boolean running;
  private final boolean scalesVariance;

  /** Which energy counts as zero: none, the loudest frame's, or that of the noise. */
  private final String gainControl;

  /** Frames up to this far above the quietest are noise. */
  private final float noiseMargin;

  Normalization(Parameters parameters) {
    String mean =
        parameters.choice("-cmn", List.of("batch", "current", "live", "prior", "running", "none"));
    subtractsMean = !mean.equals("none");
    running = mean.equals("running");
    scalesVariance = parameters.flag("-varnorm", false) && subtractsMean;
    gainControl = parameters.choice("-agc", List.of("none", "max", "emax", "noise"));
    noiseMargin = (float) parameters.number("-agcthresh", 2, 0.001, 1000);
  }

  /**
   * The mean of the first {@code count} frames. Pauses weigh no more than they do in the closely
   * cut speech that models are trained on, so a key held down too long does not move the mean.
   */
  static float[] mean(Frames cepstra, int count) {
    float threshold = pauseThreshold(cepstra, count);
    int pauses = 0;
    for (int t = 0; t < count; t++) {
      pauses += cepstra.get(t, 0) < threshold ? 1 : 0;
    }
    float pauseShare = Math.min(MAX_PAUSE_SHARE, (float) pauses / count);
    float[] mean = new float[cepstra.width()];
    for (int t = 0; t < count; t++) {
      boolean pause = cepstra.get(t, 0) < threshold;
      float weight = pause ? pauseShare / pauses : (1 - pauseShare) / (count - pauses);
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weight * cepstra.get(t, i);
      }
    }
    return mean;
  }

  /** Halfway between the quiet frames' energy and the loud ones', by a few rounds of 2-means. */
  private static float pauseThreshold(Frames cepstra, int count) {
    float threshold = Float.POSITIVE_INFINITY;
    for (int round = 0; round < 5; round++) {
      float[] sums = new float[2];
      int[] counts = new int[2];
      for (int t = 0; t < count; t++) {
        int side = cepstra.get(t, 0) < threshold ? 0 : 1;
        sums[side] += cepstra.get(t, 0);
        counts[side]++;
      }
      if (counts[0] == 0 || (round > 0 && counts[1] == 0)) {
        return Float.NEGATIVE_INFINITY;
      }
      float quiet = sums[0] / counts[0];
      threshold = round == 0 ? quiet : (quiet + sums[1] / counts[1]) / 2;
    }
    return threshold;
  }

  /**
   * Appends frames to {@code result} until it has {@code end}, by what the first {@code heard}
   * frames say of the channel. A running mean moves on from {@code mean}, in place.
   */
  void extend(Frames cepstra, float[] mean, int heard, int end, Frames result) {
    float[] scale = scale(cepstra, mean, heard);
    boolean controlsGain = !gainControl.equals("none");
    float level =
        switch (gainControl) {
          case "none" -> 0;
          case "noise" -> noiseEnergy(cepstra, heard, noiseMargin / scale[0]);
          default -> peakEnergy(cepstra, heard);
        };
    float[] frame = new float[cepstra.width()];
    for (int t = result.count(); t < end; t++) {
      cepstra.copy(t, frame);
      for (int i = 0; subtractsMean && i < frame.length; i++) {
        if (running) {
          mean[i] += RUNNING_SHARE * (frame[i] - mean[i]);
        }
        frame[i] = (frame[i] - mean[i]) * scale[i];
      }
      if (controlsGain) {
        frame[0] = (cepstra.get(t, 0) - level) * scale[0];
      }
      result.add(frame);
    }
  }

  private float[] scale(Frames cepstra, float[] mean, int heard) {
    float[] scale = new float[mean.length];
    for (int i = 0; i < scale.length; i++) {
      double squares = 0;
      for (int t = 0; scalesVariance && t < heard; t++) {
        squares += Math.pow(cepstra.get(t, i) - mean[i], 2);
      }
      scale[i] = squares > 0 ? (float) Math.sqrt(heard / squares) : 1;
    }
    return scale;
  }

  private static float peakEnergy(Frames cepstra, int heard) {
    float peak = Float.NEGATIVE_INFINITY;
    for (int t = 0; t < heard; t++) {
      peak = Math.max(peak, cepstra.get(t, 0));
    }
    return peak;
  }

  private static float noiseEnergy(Frames cepstra, int heard, float margin) {
    double[] energies = IntStream.range(0, heard).mapToDouble(t -> cepstra.get(t, 0)).toArray();
    double limit = Arrays.stream(energies).min().orElse(0) + margin;
    return (float) Arrays.stream(energies).filter(energy -> energy < limit).average().orElse(0);
  }
}
