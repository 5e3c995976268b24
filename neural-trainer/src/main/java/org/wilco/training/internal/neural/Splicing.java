package org.wilco.training.internal.neural;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wilco.training.internal.neural.Clip.Phone;

/**
 * Makes new sentences of a clip's words. A network that hears the same few sentences often learns
 * their wording, and then expects it of a callsign; and few of them say a word twice running.
 */
final class Splicing {
  private static final double REPEATED = 0.08;

  private Splicing() {}

  /** The clip with its pauses in their order, and any of its words in the place of each word. */
  static Clip shuffled(Clip clip, SplittableRandom random) {
    List<List<Phone>> stretches = stretches(clip.phones());
    List<List<Phone>> words = stretches.stream().filter(each -> !each.get(0).isSilence()).toList();
    List<Phone> order = new ArrayList<>();
    int drawn = -1;
    for (List<Phone> stretch : stretches) {
      if (stretch.get(0).isSilence()) {
        order.addAll(stretch);
      } else {
        drawn = drawn >= 0 && random.nextDouble() < REPEATED ? drawn : random.nextInt(words.size());
        order.addAll(words.get(drawn));
      }
    }
    return joined(clip.samples(), order);
  }

  /** Words and pauses. */
  private static List<List<Phone>> stretches(List<Phone> phones) {
    List<List<Phone>> stretches = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= phones.size(); to++) {
      if (to == phones.size() || phones.get(to).beginsWord()) {
        stretches.add(phones.subList(from, to));
        from = to;
      }
    }
    return stretches;
  }

  private static Clip joined(short[] source, List<Phone> order) {
    short[] samples = new short[order.stream().mapToInt(each -> each.end() - each.start()).sum()];
    List<Phone> phones = new ArrayList<>();
    int at = 0;
    for (Phone phone : order) {
      int length = phone.end() - phone.start();
      System.arraycopy(source, phone.start(), samples, at, length);
      phones.add(phone.between(at, at + length));
      at += length;
    }
    return new Clip(samples, phones);
  }
}
