package org.wilco.training.internal.neural;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.wilco.model.internal.neural.StepFeatures;
import org.wilco.training.internal.neural.Batches.Batch;
import org.wilco.training.internal.neural.Clip.Phone;

class PieceTest {
  @Property(tries = 200, seed = "1")
  void piecesHoldEveryPhoneOnceOverItsOwnSound(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int words) {
    SplittableRandom random = new SplittableRandom(seed);
    Clip clip = clip(words, random);
    List<Integer> said = new ArrayList<>();
    for (Piece piece : Piece.cut(clip, random)) {
      assertTrue(piece.phones().get(0).beginsWord());
      for (Phone phone : piece.phones()) {
        assertTrue(phone.end() > phone.start() || phone.isFaint());
        for (int at = phone.start(); at < phone.end(); at++) {
          assertEquals(phone.index(), piece.samples()[at]);
        }
      }
      said.addAll(spoken(piece.phones()));
    }
    assertEquals(spoken(clip.phones()), said);
  }

  @Property(tries = 200, seed = "3")
  void splicedClipsHaveWholeWordsOverTheirOwnSoundAndTheSamePauses(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 20) int words) {
    SplittableRandom random = new SplittableRandom(seed);
    Clip clip = clip(words, random);
    Clip spliced = Splicing.shuffled(clip, random);
    int end = 0;
    for (Phone phone : spliced.phones()) {
      assertEquals(end, phone.start());
      for (; end < phone.end(); end++) {
        assertEquals(phone.index(), spliced.samples()[end]);
      }
    }
    assertEquals(end, spliced.samples().length);
    assertTrue(words(clip).containsAll(words(spliced)));
    assertEquals(
        words(clip).stream().map("0"::equals).toList(),
        words(spliced).stream().map("0"::equals).toList());
  }

  /** Each as the indices of its phones, so that a pause is "0". */
  private static List<String> words(Clip clip) {
    StringBuilder text = new StringBuilder();
    clip.phones().forEach(p -> text.append(p.beginsWord() ? " " : "-").append(p.index()));
    return List.of(text.toString().strip().split(" "));
  }

  @Property(tries = 5, seed = "2")
  void batchesHaveAboutTheirPiecesLengthAndFiniteInputs(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Batches batches = new Batches(new int[] {1, 9, 30}, words -> clip(words, random), 300, 0);
    for (int i = 0; i < 10; i++) {
      Batch batch = batches.next(random);
      for (Piece piece : batch.pieces()) {
        double pace = (double) piece.samples().length / StepFeatures.SAMPLES / batch.steps();
        assertTrue(pace < 1.45 && (pace > 0.7 || batch.steps() < 10), "pace " + pace);
      }
      for (float input : Inputs.augmented(batch, new Disturbance(r -> new short[500]), random)) {
        assertTrue(Math.abs(input) < 30);
      }
    }
  }

  private static List<Integer> spoken(List<Phone> phones) {
    return phones.stream().filter(phone -> !phone.isSilence()).map(Phone::index).toList();
  }

  /** Each sample is the index of its phone. */
  private static Clip clip(int words, SplittableRandom random) {
    List<Phone> phones = new ArrayList<>();
    int end = 0;
    for (int word = 0; word <= words; word++) {
      if (random.nextInt(3) == 0) {
        phones.add(new Phone(0, true, end, end + random.nextInt(480, 12_000)));
        end = phones.get(phones.size() - 1).end();
      }
      for (int i = 0, size = word < words ? random.nextInt(1, 7) : 0; i < size; i++) {
        phones.add(new Phone(random.nextInt(1, 40), i == 0, end, end + random.nextInt(900, 2500)));
        end = phones.get(phones.size() - 1).end();
      }
    }
    short[] samples = new short[end];
    phones.forEach(p -> Arrays.fill(samples, p.start(), p.end(), (short) p.index()));
    return new Clip(samples, phones);
  }
}
