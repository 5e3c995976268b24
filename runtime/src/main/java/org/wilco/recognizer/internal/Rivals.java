package org.wilco.recognizer.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wilco.model.internal.Tuning;
import org.wilco.search.Segment;
import org.wilco.search.WordGraph.Arc;
import org.wilco.search.WordGraph.Path;

/** How the best sentences of an utterance share its probability. */
public final class Rivals {
  /** Shares are taken among this many. */
  public static final int COUNTED = 5;

  private final double[] shares;
  private final double soundAlike;

  /** {@code paths} are best first by their {@code scores}, which count times {@code scale}. */
  public Rivals(List<Path> paths, double[] scores, double scale, Tuning tuning) {
    double[] odds = Arrays.stream(scores).map(s -> Math.exp(scale * (s - scores[0]))).toArray();
    List<Integer> bestSound = sound(paths.get(0));
    double total = 0;
    double alike = 0;
    for (int i = 0; i < Math.min(COUNTED, odds.length); i++) {
      total += odds[i];
      double credit = i == 0 ? 1 : tuning.get("confidence.homophones");
      alike += sound(paths.get(i)).equals(bestSound) ? credit * odds[i] : 0;
    }
    for (int i = 0; i < odds.length; i++) {
      odds[i] /= total;
    }
    shares = odds;
    soundAlike = alike / total;
  }

  public double posterior(int rank) {
    return shares[rank];
  }

  /** Saying it again would not tell "two" from "too", so homophones take little from the best. */
  public double unrivalled(int rank) {
    return rank == 0 ? soundAlike : shares[rank];
  }

  private static List<Integer> sound(Path path) {
    return spokenPhones(path).stream().map(Segment::phone).toList();
  }

  /** The phones of a path's words. */
  public static List<Segment> spokenPhones(Path path) {
    List<Segment> phones = new ArrayList<>();
    for (Arc arc : path.arcs()) {
      if (arc.word() != null) {
        phones.addAll(arc.phones());
      }
    }
    return phones;
  }
}
