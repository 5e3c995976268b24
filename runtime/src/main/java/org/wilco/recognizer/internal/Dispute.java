package org.wilco.recognizer.internal;

import java.util.ArrayList;
import java.util.List;
import org.wilco.network.PhoneNetwork;
import org.wilco.network.Position;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

/**
 * A stretch of an utterance that two paths of one word graph hear differently. Both readings begin
 * and end with phones that the paths agree on, so another model may move the boundaries between.
 *
 * @param moreUnknown how many more unknown words their reading has than ours; negative if fewer
 */
record Dispute(List<Phone> ours, List<Phone> theirs, int moreUnknown) {
  /** How many of a neighbouring word's phones are taken in. */
  private static final int MARGIN = 2;

  /** The context at an end of the utterance. */
  static final int NO_PHONE = -1;

  /** A phone between its neighbours, over the frames from {@code start} up to {@code end}. */
  record Phone(int phone, int left, int right, Position position, int start, int end) {}

  static List<Dispute> between(Path ours, Path theirs) {
    List<Arc> first = ours.arcs();
    List<Arc> second = theirs.arcs();
    List<Dispute> disputes = new ArrayList<>();
    int firstFrom = 0;
    int secondFrom = 0;
    for (int i = 0; i <= first.size(); i++) {
      int same = i == first.size() ? second.size() : second.indexOf(first.get(i));
      if (same >= 0) {
        if (i > firstFrom) {
          disputes.add(
              new Dispute(
                  phones(first, firstFrom, i),
                  phones(second, secondFrom, same),
                  unknown(second.subList(secondFrom, same))
                      - unknown(first.subList(firstFrom, i))));
        }
        firstFrom = i + 1;
        secondFrom = same + 1;
      }
    }
    return disputes;
  }

  private static int unknown(List<Arc> arcs) {
    return (int) arcs.stream().map(Arc::word).filter(PhoneNetwork.UNKNOWN_WORD::equals).count();
  }

  /** Those of the arcs from {@code from} up to {@code to}, with their margins. */
  private static List<Phone> phones(List<Arc> arcs, int from, int to) {
    List<Segment> near = new ArrayList<>();
    List<Position> positions = new ArrayList<>();
    int before = 0;
    int after = 0;
    for (int i = Math.max(0, from - 1); i < Math.min(arcs.size(), to + 1); i++) {
      List<Segment> word = arcs.get(i).phones();
      for (int k = 0; k < word.size(); k++) {
        positions.add(position(k == 0, k == word.size() - 1));
      }
      near.addAll(word);
      before = i < from ? word.size() : before;
      after = i == to ? word.size() : after;
    }
    List<Phone> phones = new ArrayList<>();
    int end = near.size() - Math.max(0, after - MARGIN);
    for (int k = Math.max(0, before - MARGIN); k < end; k++) {
      Segment one = near.get(k);
      int left = k == 0 ? NO_PHONE : near.get(k - 1).phone();
      int right = k == near.size() - 1 ? NO_PHONE : near.get(k + 1).phone();
      phones.add(new Phone(one.phone(), left, right, positions.get(k), one.start(), one.end()));
    }
    return phones;
  }

  private static Position position(boolean begins, boolean ends) {
    if (begins) {
      return ends ? Position.SINGLE : Position.BEGIN;
    }
    return ends ? Position.END : Position.INTERNAL;
  }
}
