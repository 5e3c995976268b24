package org.wilco.training;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wilco.model.AcousticModel;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;

/**
 * For each phone that the corpus lacks, the nearest one that it has. With a copy of that one's
 * model, any word can still be recognized.
 */
record StandIns(SortedMap<String, String> byPhone) {
  /** Words count as said once in all, shared among their pronunciations. */
  private static final double LEAST_EXAMPLES = 1;

  static StandIns find(Corpus corpus) {
    Map<String, Double> examples = new HashMap<>();
    for (int utterance : corpus.utterances().toArray()) {
      for (List<List<String>> word : corpus.transcript(utterance).words()) {
        word.forEach(way -> way.forEach(p -> examples.merge(p, 1.0 / word.size(), Double::sum)));
      }
    }
    List<String> known =
        Phonetics.PHONES.stream()
            .filter(phone -> examples.getOrDefault(phone, 0.0) >= LEAST_EXAMPLES)
            .toList();
    SortedMap<String, String> byPhone = new TreeMap<>();
    for (String phone : Phonetics.PHONES) {
      known.stream()
          .min(Comparator.comparingLong(other -> Phonetics.distance(phone, other)))
          .filter(unused -> !known.contains(phone))
          .ifPresent(nearest -> byPhone.put(phone, nearest));
    }
    return new StandIns(byPhone);
  }

  /** A phone's own states take on its stand-in's densities, and serve it in every context. */
  AcousticModel applyTo(AcousticModel model) {
    PhoneModels phones = model.phones();
    Tying tying = new Tying(model, model.densities().stateCount());
    byPhone.forEach(
        (phone, standIn) -> {
          Hmm own = phones.phones().get(phones.indexOf(phone)).hmm();
          Hmm other = phones.phones().get(phones.indexOf(standIn)).hmm();
          for (int i = 0; i < own.size(); i++) {
            tying.replace(own.state(i), other.state(i));
          }
        });
    return tying.build(phones);
  }
}
