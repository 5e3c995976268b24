package org.wilco.training.internal.neural;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wilco.model.internal.neural.MelBands;

/** Spoils a waveform as rooms and recorders do: reflections, noise, other voices and clipping. */
final class Disturbance {
  private static final double REFLECTED = 0.15;
  private static final double NOISY = 0.6;
  private static final double CLIPPED = 0.12;

  private final Function<SplittableRandom, short @Nullable []> noises;

  /** {@code noises} draws a recording of noise, or null if there are none. */
  Disturbance(Function<SplittableRandom, short @Nullable []> noises) {
    this.noises = noises;
  }

  /** {@code other} is another speaker, who may be heard in the background. */
  float[] apply(Piece piece, Piece other, SplittableRandom random) {
    float[] sound = piece.samples().clone();
    if (random.nextDouble() < REFLECTED) {
      reflect(piece.samples(), sound, random);
    }
    if (!piece.hasSpeech()) {
      add(sound, noise(sound.length, random), 1 + power(sound));
    } else if (random.nextDouble() < NOISY) {
      boolean babble = random.nextDouble() < 0.15;
      double decibels = random.nextDouble(babble ? 14 : 4, 32);
      float[] noise = babble ? other.samples() : noise(sound.length, random);
      add(sound, noise, power(sound) * Math.pow(10, -decibels / 10));
    }
    if (random.nextDouble() < CLIPPED) {
      float limit = (float) (Math.sqrt(power(sound)) * random.nextDouble(0.4, 3));
      for (int i = 0; i < sound.length; i++) {
        sound[i] = Math.max(-limit, Math.min(limit, sound[i]));
      }
    }
    return sound;
  }

  private static void reflect(float[] direct, float[] sound, SplittableRandom random) {
    for (int reflection = 0; reflection < 4; reflection++) {
      int delay = (int) (MelBands.SAMPLE_RATE * random.nextDouble(0.002, 0.02 * (1 << reflection)));
      float gain = (float) random.nextDouble(-0.6, 0.6) * (1 - reflection / 6f);
      for (int i = delay; i < sound.length; i++) {
        sound[i] += gain * direct[i - delay];
      }
    }
  }

  /** A stretch of a recording, or noise of a colour from white to brown. */
  private float[] noise(int length, SplittableRandom random) {
    float[] noise = new float[length];
    short[] recorded = random.nextDouble() < 0.6 ? noises.apply(random) : null;
    if (recorded != null) {
      int at = random.nextInt(recorded.length);
      for (int i = 0; i < length; i++) {
        noise[i] = recorded[at];
        at = at + 1 == recorded.length ? 0 : at + 1;
      }
      return noise;
    }
    float kept = (float) (1 - Math.pow(0.01, random.nextDouble()));
    float white = (float) random.nextDouble(2);
    float low = 0;
    for (int i = 0; i < length; i++) {
      float next = random.nextInt() * 0x1p-31f;
      low = kept * low + next;
      noise[i] = low + white * next;
    }
    return noise;
  }

  private static void add(float[] sound, float[] noise, double power) {
    float gain = (float) Math.sqrt(power / (power(noise) + 1e-9));
    for (int i = 0; i < Math.min(sound.length, noise.length); i++) {
      sound[i] += gain * noise[i];
    }
  }

  private static double power(float[] sound) {
    double sum = 0;
    for (float sample : sound) {
      sum += sample * sample;
    }
    return sum / sound.length;
  }
}
