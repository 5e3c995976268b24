package org.wilco.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wilco.model.Hmm;
import org.wilco.model.PhoneModels;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;
import org.wilco.search.Junction.Place;
import org.wilco.search.Junction.Step;

/**
 * A phone network expanded into triphones, across words too. It grows only where paths go: a whole
 * expansion of a large grammar would have millions of nodes, and new traffic would outdate it.
 */
final class SearchGraph {
  private static final Comparator<Step> CHEAPEST_FIRST =
      (a, b) -> Float.compare(a.cost(), b.cost());

  private final PhoneNetwork network;
  private final PhoneModels models;
  private final SearchSettings settings;
  private final float silencePenalty;
  private final float noisePenalty;
  private final float unknownPenalty;
  private final Contexts contexts;
  private final Map<Unit, Node> nodes = new HashMap<>();
  private final Map<Place, Junction> junctions = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  SearchGraph(PhoneNetwork network, PhoneModels models, SearchSettings settings) {
    this.network = network;
    this.models = models;
    this.settings = settings;
    silencePenalty = (float) models.tuning().get("penalty.silence");
    noisePenalty = (float) models.tuning().get("penalty.noise");
    unknownPenalty = (float) models.tuning().get("penalty.unknown");
    contexts = new Contexts(network, models);
  }

  int size() {
    return nodes.size();
  }

  String word(int index) {
    return network.words().get(index);
  }

  Junction start() {
    return expanded(afterFiller(network.start(), -1));
  }

  Junction expanded(Junction junction) {
    if (!junction.expanded) {
      expand(junction);
    }
    return junction;
  }

  /** Gives an expanded junction the nodes that a path with {@code score} enters above the floor. */
  void link(Junction from, float score, float floor) {
    while (from.linkedSteps < from.steps.length
        && score - from.steps[from.linkedSteps].cost() > floor) {
      Step step = from.steps[from.linkedSteps++];
      if (network.position(step.arc()) == Position.FILLER) {
        linkFillers(from, step.arc(), step.cost());
      } else {
        linkTriphones(from, step.arc(), step.cost());
      }
    }
  }

  private void expand(Junction junction) {
    steps.clear();
    follow(junction, junction.place.state(), 0);
    if (junction.place.repeated() >= 0) {
      addStep(junction.place.repeated(), 0);
    }
    steps.sort(CHEAPEST_FIRST);
    junction.steps = steps.toArray(new Step[0]);
    junction.expanded = true;
  }

  private void follow(Junction from, int state, float cost) {
    long rights = from.place.rights();
    if ((rights & Contexts.SILENCE) != 0 && network.finalCost(state) < Float.POSITIVE_INFINITY) {
      from.finalCost = Math.min(from.finalCost, cost + weighted(network.finalCost(state)));
    }
    for (int arc = network.firstArc(state); arc < network.firstArc(state + 1); arc++) {
      float total = cost + weighted(network.cost(arc));
      if (network.phone(arc) == PhoneNetwork.NONE) {
        if ((rights & contexts.following(network.target(arc))) != 0) {
          follow(from, network.target(arc), total);
        }
      } else if ((rights & contexts.of(arc)) != 0) {
        addStep(arc, total);
      }
    }
  }

  private void addStep(int arc, float cost) {
    float penalty =
        switch (network.position(arc)) {
          case BEGIN, SINGLE -> settings.wordPenalty();
          case INTERNAL, END -> 0;
          case FILLER ->
              switch (network.phones().get(network.phone(arc))) {
                case PhoneNetwork.ANY_PHONE -> unknownPenalty;
                case PhoneNetwork.NOISE -> noisePenalty;
                default -> silencePenalty;
              };
        };
    steps.add(new Step(arc, cost + penalty));
  }

  private float weighted(float cost) {
    return settings.languageWeight() * cost;
  }

  /** One node for each HMM that the phones after {@code arc} select. */
  private void linkTriphones(Junction from, int arc, float cost) {
    int left = from.place.left();
    int phone = contexts.modelPhone(arc);
    Position position = network.position(arc);
    long open = contexts.following(network.target(arc));
    Hmm[] hmms = new Hmm[Long.SIZE - Long.numberOfLeadingZeros(open)];
    for (long rest = open; rest != 0; rest &= rest - 1) {
      hmms[Long.numberOfTrailingZeros(rest)] =
          models.hmm(phone, left, contexts.phone(rest), position);
    }
    while (open != 0) {
      Hmm hmm = hmms[Long.numberOfTrailingZeros(open)];
      long rights = 0;
      for (long rest = open; rest != 0; rest &= rest - 1) {
        rights |= hmms[Long.numberOfTrailingZeros(rest)].equals(hmm) ? Long.lowestOneBit(rest) : 0;
      }
      open &= ~rights;
      Place next = new Place(network.target(arc), contexts.phone(contexts.of(arc)), rights, -1);
      Unit unit = new Unit(phone, hmm, position, network.word(arc), junction(next));
      from.link(node(unit), cost);
    }
  }

  private void linkFillers(Junction from, int arc, float cost) {
    String name = network.phones().get(network.phone(arc));
    boolean unknown = name.equals(PhoneNetwork.ANY_PHONE);
    Junction next = afterFiller(network.target(arc), unknown ? arc : -1);
    if (!unknown && !name.equals(PhoneNetwork.NOISE)) {
      from.link(filler(contexts.modelPhone(arc), arc, next), cost);
      return;
    }
    for (int phone = 0; phone < models.phones().size(); phone++) {
      if (phone != models.silence() && models.phones().get(phone).filler() != unknown) {
        from.link(filler(phone, arc, next), cost);
      }
    }
  }

  private Node filler(int phone, int arc, Junction next) {
    Hmm hmm = models.phones().get(phone).hmm();
    return node(new Unit(phone, hmm, Position.FILLER, network.word(arc), next));
  }

  private Node node(Unit unit) {
    return nodes.computeIfAbsent(unit, Node::of);
  }

  private Junction afterFiller(int state, int repeated) {
    return junction(new Place(state, models.silence(), -1L, repeated));
  }

  private Junction junction(Place place) {
    Junction junction = junctions.get(place);
    if (junction == null) {
      junction = new Junction(junctions.size(), place);
      junctions.put(place, junction);
    }
    return junction;
  }
}
