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

/**
 * A phone network expanded into triphones, across words too. It grows only where paths go: a whole
 * expansion of a large grammar would have millions of nodes, and new traffic would outdate it.
 */
final class SearchGraph {
  private record Link(Node node, float cost) {}

  private static final Comparator<Link> CHEAPEST_FIRST = (a, b) -> Float.compare(a.cost, b.cost);

  private final PhoneNetwork network;
  private final PhoneModels models;
  private final SearchSettings settings;
  private final float silencePenalty;
  private final float noisePenalty;
  private final float unknownPenalty;
  private final Contexts contexts;
  private final Map<Unit, Node> nodes = new HashMap<>();
  private final Map<Place, Junction> junctions = new HashMap<>();
  private final List<Link> links = new ArrayList<>();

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

  private void expand(Junction junction) {
    links.clear();
    follow(junction, junction.place.state(), 0);
    if (junction.place.repeated() >= 0) {
      linkFillers(junction.place.repeated(), 0);
    }
    links.sort(CHEAPEST_FIRST);
    junction.nodes = new Node[links.size()];
    junction.costs = new float[links.size()];
    for (int i = 0; i < links.size(); i++) {
      junction.nodes[i] = links.get(i).node;
      junction.costs[i] = links.get(i).cost;
    }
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
        if (network.position(arc) == Position.FILLER) {
          linkFillers(arc, total);
        } else {
          linkTriphones(arc, from.place.left(), total);
        }
      }
    }
  }

  private float weighted(float cost) {
    return settings.languageWeight() * cost;
  }

  /** One node for each HMM that the phones after {@code arc} select. */
  private void linkTriphones(int arc, int left, float cost) {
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
      link(unit, cost + (unit.beginsWord() ? settings.wordPenalty() : 0));
    }
  }

  private void linkFillers(int arc, float cost) {
    String name = network.phones().get(network.phone(arc));
    boolean unknown = name.equals(PhoneNetwork.ANY_PHONE);
    Junction next = afterFiller(network.target(arc), unknown ? arc : -1);
    if (!unknown && !name.equals(PhoneNetwork.NOISE)) {
      linkFiller(contexts.modelPhone(arc), arc, next, cost + silencePenalty);
      return;
    }
    float penalty = unknown ? unknownPenalty : noisePenalty;
    for (int phone = 0; phone < models.phones().size(); phone++) {
      if (phone != models.silence() && models.phones().get(phone).filler() != unknown) {
        linkFiller(phone, arc, next, cost + penalty);
      }
    }
  }

  private void linkFiller(int phone, int arc, Junction next, float cost) {
    Hmm hmm = models.phones().get(phone).hmm();
    link(new Unit(phone, hmm, Position.FILLER, network.word(arc), next), cost);
  }

  private void link(Unit unit, float cost) {
    links.add(new Link(nodes.computeIfAbsent(unit, Node::of), cost));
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
