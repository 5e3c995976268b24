package org.wilco.server.internal.debrief;

import java.util.ArrayList;
import java.util.List;

/** One trainee's report, while the events are being gone through. */
final class Tally {
  /** A page that picks its profile as it opens is a guest for a moment, who needs no report. */
  private static final double PASSING_SECONDS = 5;

  final List<Debrief.Loss> losses = new ArrayList<>();
  final List<Debrief.WrongReadback> readbackErrors = new ArrayList<>();
  final List<Debrief.Nonstandard> nonstandard = new ArrayList<>();
  double secondsOnFrequency;
  double answeredAt;
  int transmissions;
  int refused;
  int dropped;

  private final String name;
  private int openConsoles;
  private double arrivedAt;
  private double secondsAtPosition;

  Tally(String name) {
    this.name = name;
  }

  void note(RunEvent.Presence presence) {
    secondsAtPosition = secondsAtPosition(presence.at());
    arrivedAt = presence.at();
    openConsoles = Math.max(0, openConsoles + (presence.present() ? 1 : -1));
  }

  boolean isPresent() {
    return openConsoles > 0;
  }

  boolean tookPart(double end) {
    return transmissions + dropped + losses.size() > 0 || secondsAtPosition(end) > PASSING_SECONDS;
  }

  Debrief.TraineeReport report(double end) {
    return new Debrief.TraineeReport(
        name,
        tenths(secondsAtPosition(end)),
        tenths(secondsOnFrequency),
        transmissions,
        refused,
        dropped,
        losses,
        readbackErrors,
        nonstandard);
  }

  static double tenths(double seconds) {
    return Math.round(seconds * 10) / 10.0;
  }

  private double secondsAtPosition(double until) {
    return secondsAtPosition + (isPresent() ? until - arrivedAt : 0);
  }
}
