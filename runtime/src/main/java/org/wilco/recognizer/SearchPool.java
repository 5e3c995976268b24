package org.wilco.recognizer;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wilco.model.PhoneModels;
import org.wilco.network.PhoneNetwork;
import org.wilco.search.BeamSearch;
import org.wilco.search.SearchSettings;

/** Keeps idle searches, so that an utterance finds the network already expanded by earlier ones. */
final class SearchPool {
  /** The idle searches together hold at most this many HMMs, about 60 MB. */
  private static final int MAX_NODES = 200_000;

  private final PhoneNetwork network;
  private final PhoneModels phones;
  private final SearchSettings settings;
  private final Deque<BeamSearch> idle = new ArrayDeque<>();
  private int nodes;

  /** Fails now, not at the first utterance, if the model lacks one of the network's phones. */
  SearchPool(PhoneNetwork network, PhoneModels phones, SearchSettings settings) {
    this.network = network;
    this.phones = phones;
    this.settings = settings;
    idle.push(new BeamSearch(network, phones, settings));
  }

  synchronized BeamSearch take() {
    BeamSearch search = idle.isEmpty() ? new BeamSearch(network, phones, settings) : idle.pop();
    nodes -= search.size();
    return search;
  }

  synchronized void giveBack(BeamSearch search) {
    if (nodes + search.size() <= MAX_NODES) {
      nodes += search.size();
      search.start();
      idle.push(search);
    }
  }
}
