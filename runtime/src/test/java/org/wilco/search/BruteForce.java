package org.wilco.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.model.Hmm;
import org.wilco.model.internal.Tuning;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/** Lists every sequence of arcs, and tries every sequence of states through each. */
final class BruteForce {
  private final SmallTask task;
  private final PhoneNetwork network;
  private final SearchSettings settings;
  private final Map<List<String>, Double> best = new HashMap<>();

  BruteForce(SmallTask task, SearchSettings settings) {
    this.task = task;
    this.settings = settings;
    network = task.network;
  }

  Map<List<String>, Double> bestScoreOfEachSentence() {
    walk(network.start(), List.of(), 0);
    return best;
  }

  private void walk(int state, List<Integer> arcs, double cost) {
    if (!arcs.isEmpty() && Float.isFinite(network.finalCost(state))) {
      double total = cost + settings.languageWeight() * network.finalCost(state);
      double score = enter(hmms(arcs), 0, 0) - total;
      if (Double.isFinite(score)) {
        best.merge(words(arcs), score, Math::max);
      }
    }
    for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
      double weighted = cost + settings.languageWeight() * network.cost(arc);
      if (network.phone(arc) == PhoneNetwork.NONE) {
        walk(network.target(arc), arcs, weighted);
      } else if (enoughFrames(arcs)) {
        List<Integer> longer = new ArrayList<>(arcs);
        longer.add(arc);
        walk(network.target(arc), longer, weighted + penalty(network.position(arc)));
      }
    }
  }

  /** Every HMM of the task takes at least two frames. */
  private static boolean enoughFrames(List<Integer> arcs) {
    return arcs.size() < SmallTask.FRAMES / 2;
  }

  private double penalty(Position position) {
    return switch (position) {
      case FILLER -> Tuning.GAUSSIANS.get("penalty.silence");
      case BEGIN, SINGLE -> settings.wordPenalty();
      default -> 0;
    };
  }

  private List<String> words(List<Integer> arcs) {
    return arcs.stream().map(network::word).filter(w -> w >= 0).map(network.words()::get).toList();
  }

  /** The task numbers the network's phones and the model's alike, with silence as 0. */
  private List<Hmm> hmms(List<Integer> arcs) {
    List<Hmm> hmms = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      int left = i == 0 ? 0 : network.phone(arcs.get(i - 1));
      int right = i == arcs.size() - 1 ? 0 : network.phone(arcs.get(i + 1));
      int arc = arcs.get(i);
      hmms.add(task.models.hmm(network.phone(arc), left, right, network.position(arc)));
    }
    return hmms;
  }

  private double enter(List<Hmm> hmms, int index, int frame) {
    if (index == hmms.size()) {
      return frame == SmallTask.FRAMES ? 0 : Double.NEGATIVE_INFINITY;
    }
    double score = Double.NEGATIVE_INFINITY;
    for (int state = 0; state < hmms.get(index).size(); state++) {
      double entry = hmms.get(index).topology().entry(state);
      score = Math.max(score, emit(entry, hmms, index, state, frame));
    }
    return score;
  }

  private double emit(double move, List<Hmm> hmms, int index, int state, int frame) {
    if (frame == SmallTask.FRAMES || Double.isInfinite(move)) {
      return Double.NEGATIVE_INFINITY;
    }
    Hmm hmm = hmms.get(index);
    double exit = hmm.topology().exit(state);
    double onward = Double.isInfinite(exit) ? exit : exit + enter(hmms, index + 1, frame + 1);
    for (int to = 0; to < hmm.size(); to++) {
      onward = Math.max(onward, emit(hmm.topology().move(state, to), hmms, index, to, frame + 1));
    }
    return move + task.score(hmm.state(state), frame) + onward;
  }
}
