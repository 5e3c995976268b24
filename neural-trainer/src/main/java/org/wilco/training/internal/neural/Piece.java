package org.wilco.training.internal.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.wilco.model.internal.neural.Biphones;
import org.wilco.model.internal.neural.MelBands;
import org.wilco.training.internal.neural.Clip.Phone;

/**
 * Whole words of a clip, as if they were an utterance of their own: cut tight or too tight, with
 * some of the pause around them, or between stretches of dead silence. Its phones count from its
 * own start.
 */
record Piece(float[] samples, List<Phone> phones) {
  private static final double TIGHT = 0.2;
  private static final double PADDED = 0.12;
  private static final double SHORT = 0.2;
  private static final double TRIMMED = 0.15;

  /** Less of a pause than this is no silence to the network. */
  private static final int LEAST_PAUSE = samples(0.03);

  /** Cuts a clip anew on each call. */
  static List<Piece> cut(Clip clip, SplittableRandom random) {
    List<Phone> phones = clip.phones();
    List<Piece> pieces = new ArrayList<>();
    int spoken = phones.size() - (phones.get(phones.size() - 1).isSilence() ? 1 : 0);
    for (int from = phones.get(0).isSilence() ? 1 : 0; from < spoken; ) {
      int to = end(phones.subList(0, spoken), from, random);
      pieces.add(of(clip, from, to, random));
      from = to < spoken && phones.get(to).isSilence() ? to + 1 : to;
    }
    if (spoken == 0) {
      int length = Math.min(clip.samples().length, samples(random.nextDouble(0.5, 3)));
      int start = random.nextInt(clip.samples().length - length + 1);
      pieces.add(new Piece(copy(clip, start, start + length, 0, length), silence(length)));
    }
    return pieces;
  }

  /** Nothing but whatever noise is added later. */
  static Piece empty(SplittableRandom random) {
    int length = samples(random.nextDouble(0.3, 3));
    return new Piece(new float[length], silence(length));
  }

  private static List<Phone> silence(int length) {
    return List.of(new Phone(Biphones.SILENCE, true, 0, length));
  }

  /** The end of a word, at a pause if one comes near the length that is drawn. */
  private static int end(List<Phone> phones, int from, SplittableRandom random) {
    boolean brief = random.nextDouble() < SHORT;
    int wanted = samples(brief ? random.nextDouble(0.2, 1) : random.nextDouble(2, 6));
    int last = phones.get(phones.size() - 1).end();
    for (int to = from + 1; to < phones.size(); to++) {
      Phone next = phones.get(to);
      int length = next.start() - phones.get(from).start();
      boolean leavesEnough = brief || last - next.start() > samples(0.8);
      if (next.beginsWord()
          && !phones.get(to - 1).isSilence()
          && leavesEnough
          && length > (next.isSilence() ? wanted / 2 : wanted)) {
        return to;
      }
    }
    return phones.size();
  }

  private static Piece of(Clip clip, int from, int to, SplittableRandom random) {
    List<Phone> all = clip.phones();
    List<Phone> said = all.subList(from, to);
    said = random.nextDouble() < TRIMMED ? trimmed(said, random) : said;
    int first = said.get(0).start();
    int last = said.get(said.size() - 1).end();
    boolean whole = first == all.get(from).start() && last == all.get(to - 1).end();
    int start = first - (whole ? pause(all, from - 1, random) : 0);
    int end = last + (whole ? pause(all, to, random) : 0);
    int before = padding(random);
    int length = before + end - start + padding(random);
    int shift = before - start;
    List<Phone> phones = new ArrayList<>();
    if (first + shift >= LEAST_PAUSE) {
      phones.add(new Phone(Biphones.SILENCE, true, 0, first + shift));
    }
    for (Phone each : said) {
      phones.add(each.between(each.start() + shift, each.end() + shift));
    }
    if (length - last - shift >= LEAST_PAUSE) {
      phones.add(new Phone(Biphones.SILENCE, true, last + shift, length));
    }
    return new Piece(copy(clip, start, end, before, length), phones);
  }

  /**
   * Takes some or all of the sound from the faint phones at both ends, as a late key or a switch
   * worked by the voice does. They still count as said, so the network learns to infer them.
   */
  private static List<Phone> trimmed(List<Phone> said, SplittableRandom random) {
    List<Phone> strong = said.stream().filter(phone -> !phone.isFaint()).toList();
    if (strong.isEmpty()) {
      return said;
    }
    int onset = strong.get(0).start();
    int offset = strong.get(strong.size() - 1).end();
    int start = onset - kept(onset - said.get(0).start(), random);
    int end = offset + kept(said.get(said.size() - 1).end() - offset, random);
    IntUnaryOperator within = sample -> Math.max(start, Math.min(end, sample));
    return said.stream()
        .map(each -> each.between(within.applyAsInt(each.start()), within.applyAsInt(each.end())))
        .toList();
  }

  private static int kept(int samples, SplittableRandom random) {
    return (int) (samples * Math.max(0, random.nextDouble(-0.4, 0.7)));
  }

  /** How much to keep of the phone at {@code index}, if that is a silence. */
  private static int pause(List<Phone> phones, int index, SplittableRandom random) {
    if (index < 0 || index == phones.size() || !phones.get(index).isSilence()) {
      return 0;
    }
    double seconds = random.nextDouble() < TIGHT ? 0.02 : 0.5;
    Phone pause = phones.get(index);
    return Math.min(pause.end() - pause.start(), samples(random.nextDouble(seconds)));
  }

  private static int padding(SplittableRandom random) {
    return random.nextDouble() < PADDED ? samples(random.nextDouble(0.04, 0.4)) : 0;
  }

  private static float[] copy(Clip clip, int start, int end, int at, int length) {
    short[] source = clip.samples();
    float[] samples = new float[Math.max(length, MelBands.WINDOW)];
    for (int i = start; i < end; i++) {
      samples[at + i - start] = source[i];
    }
    return samples;
  }

  private static int samples(double seconds) {
    return (int) (seconds * MelBands.SAMPLE_RATE);
  }

  boolean hasSpeech() {
    return phones.size() > 1 || !phones.get(0).isSilence();
  }

  /**
   * The step, with its fraction, at which a sample lies once the piece is paced to {@code steps}.
   */
  double step(int sample, int steps) {
    double margin = (MelBands.WINDOW - MelBands.HOP) / 2.0;
    return steps * (sample - margin) / (samples.length - 2 * margin);
  }
}
