package org.wilco.search;

import java.util.ArrayList;
import java.util.List;
import org.wilco.io.InputException;
import org.wilco.model.PhoneModels;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;

/**
 * Joins a network's phones to a model's, and knows which contexts can follow each state. A set of
 * contexts is a bit set. Fillers, the ends of the utterance and, in a model without triphones, all
 * phones give the context of silence.
 */
final class Contexts {
  static final long SILENCE = 1;

  private final PhoneNetwork network;

  /** For each of the network's phones: the model's phone, and the bit of its context. */
  private final int[] modelPhone;

  private final int[] bit;

  /** For each bit, the model's phone. */
  private final List<Integer> phoneOfBit = new ArrayList<>();

  /** For each state, the contexts that can follow; zero until asked for. */
  private final long[] following;

  Contexts(PhoneNetwork network, PhoneModels models) {
    this.network = network;
    modelPhone = new int[network.phones().size()];
    bit = new int[modelPhone.length];
    following = new long[network.stateCount()];
    phoneOfBit.add(models.silence());
    for (int i = 0; i < modelPhone.length; i++) {
      String name = network.phones().get(i);
      modelPhone[i] = models.indexOf(name);
      if (name.equals(PhoneNetwork.NOISE) || name.equals(PhoneNetwork.ANY_PHONE)) {
        continue;
      }
      if (modelPhone[i] < 0) {
        requireUnused(i);
      } else if (models.hasTriphones() && !models.phones().get(modelPhone[i]).filler()) {
        bit[i] = phoneOfBit.size();
        phoneOfBit.add(modelPhone[i]);
      }
    }
    if (phoneOfBit.size() > Long.SIZE) {
      throw new InputException("the grammar is over the limit of 63 different phones");
    }
  }

  private void requireUnused(int phone) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.phone(arc) == phone) {
        throw new InputException(
            "the acoustic model has no phone %s, which the grammar's words need; give"
                    .formatted(network.phones().get(phone))
                + " transcriptions in the model's own phones");
      }
    }
  }

  int modelPhone(int arc) {
    return modelPhone[network.phone(arc)];
  }

  /** The context that an arc gives its neighbours, as a set of one. */
  long of(int arc) {
    return network.position(arc) == Position.FILLER ? SILENCE : 1L << bit[network.phone(arc)];
  }

  /** The model's phone for the first context of a set. */
  int phone(long contexts) {
    return phoneOfBit.get(Long.numberOfTrailingZeros(contexts));
  }

  long following(int state) {
    if (following[state] == 0) {
      long contexts = network.finalCost(state) < Float.POSITIVE_INFINITY ? SILENCE : 0;
      for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
        boolean empty = network.phone(arc) == PhoneNetwork.NONE;
        contexts |= empty ? following(network.target(arc)) : of(arc);
      }
      following[state] = contexts;
    }
    return following[state];
  }
}
