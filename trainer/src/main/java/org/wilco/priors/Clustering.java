package org.wilco.priors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wilco.adaptation.Cluster;
import org.wilco.adaptation.Durations;
import org.wilco.adaptation.Statistics;
import org.wilco.model.Mixtures;
import org.wilco.model.PhoneModels;

/** Sorts speakers into the leaves of the cluster tree: by corpus, gender and speaking rate. */
final class Clustering {
  private record Leaf(int corpus, boolean female, boolean fast) {}

  private final List<Talker> talkers;
  private final List<Leaf> leaves = new ArrayList<>();
  private final int[] leafOfTalker;

  /** Each corpus and gender is parted at its median rate, so that both leaves have speech. */
  Clustering(List<Talker> talkers, Durations durations, PhoneModels phones) {
    this.talkers = talkers;
    leafOfTalker = new int[talkers.size()];
    Map<Leaf, List<Integer>> branches = new LinkedHashMap<>();
    for (int i = 0; i < talkers.size(); i++) {
      Leaf slow = new Leaf(talkers.get(i).corpus, talkers.get(i).isFemale(), false);
      branches.computeIfAbsent(slow, unused -> new ArrayList<>()).add(i);
    }
    double[] rates = talkers.stream().mapToDouble(t -> rate(t, durations, phones)).toArray();
    branches.forEach(
        (slow, members) -> {
          members.sort(Comparator.comparingDouble(i -> rates[i]));
          int half = (members.size() + 1) / 2;
          add(slow, members.subList(0, half));
          add(new Leaf(slow.corpus, slow.female, true), members.subList(half, members.size()));
        });
  }

  private static double rate(Talker talker, Durations durations, PhoneModels phones) {
    return talker.evidence().stream()
        .flatMap(evidence -> evidence.speech(phones).phones().stream())
        .mapToDouble(phone -> durations.rate(phone.phone(), phone.end() - phone.start()))
        .average()
        .orElse(0);
  }

  private void add(Leaf leaf, List<Integer> members) {
    if (!members.isEmpty()) {
      members.forEach(talker -> leafOfTalker[talker] = leaves.size());
      leaves.add(leaf);
    }
  }

  int leafCount() {
    return leaves.size();
  }

  int[] leafOfTalker() {
    return leafOfTalker;
  }

  List<Talker> members(int leaf) {
    return IntStream.range(0, talkers.size())
        .filter(i -> leafOfTalker[i] == leaf)
        .mapToObj(talkers::get)
        .toList();
  }

  static Statistics statistics(List<Talker> talkers, Mixtures model, PhoneModels phones) {
    Statistics statistics = new Statistics(model);
    for (Talker talker : talkers) {
      talker.evidence().forEach(evidence -> statistics.add(evidence, model, phones));
    }
    return statistics;
  }

  Cluster cluster(int leaf, Statistics statistics, Mixtures root) {
    Leaf kind = leaves.get(leaf);
    return Cluster.of(kind.corpus, kind.female, kind.fast, statistics, root);
  }
}
