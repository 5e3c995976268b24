package org.wilco.server;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.wilco.atc.Callsign;
import org.wilco.bridge.PilotCall;

/**
 * Gives the pilots who want to call their turns, so that none speaks over another, or over a
 * controller. Its clock counts real seconds, and runs only while calls can be heard.
 */
final class CallQueue {
  /** The quiet that a pilot leaves after any transmission, for whoever may answer it. */
  static final double COURTESY_SECONDS = 2;

  /**
   * In a full class somebody is always speaking. After this long, a pilot waits only for pilots.
   */
  static final double PATIENCE_SECONDS = 20;

  /** At a high rate calls come faster than they can be spoken. One this old is only written. */
  static final double STALE_SECONDS = 45;

  private static final int MAX_WAITING = 64;

  private final Deque<Waiting> waiting = new ArrayDeque<>();
  private double now;
  private double controllersDoneAt;
  private double callerDoneAt;

  private record Waiting(PilotCall call, double since) {}

  /** A call whose time has come. */
  record Turn(PilotCall call, boolean aloud) {}

  synchronized void ask(PilotCall call) {
    if (waiting.size() == MAX_WAITING) {
      waiting.removeFirst();
    }
    waiting.addLast(new Waiting(call, now));
  }

  /** Notes that a controller, or the readback to one, takes up the next so many seconds. */
  synchronized void takenByController(double seconds) {
    controllersDoneAt = Math.max(controllersDoneAt, now + seconds + COURTESY_SECONDS);
  }

  /** A pilot who has been given a clearance no longer needs to check in. */
  synchronized void addressed(Callsign callsign) {
    waiting.removeIf(
        one ->
            one.call().kind() == PilotCall.Kind.CHECK_IN && one.call().callsign().equals(callsign));
  }

  /** Notes the length of a call whose turn was given. */
  synchronized void takenByCaller(double seconds) {
    callerDoneAt = now + seconds + COURTESY_SECONDS;
  }

  /** Moves the clock on, and gives the turns that are due. At most the last is aloud. */
  synchronized List<Turn> advance(double seconds, Predicate<Callsign> isOnFrequency) {
    // A call that has only just come may be newer than what is known of the frequency.
    waiting.removeIf(one -> one.since() < now && !isOnFrequency.test(one.call().callsign()));
    now += seconds;
    List<Turn> turns = new ArrayList<>();
    while (!waiting.isEmpty() && waited() > STALE_SECONDS) {
      turns.add(new Turn(waiting.removeFirst().call(), false));
    }
    if (!waiting.isEmpty()
        && isOnFrequency.test(waiting.getFirst().call().callsign())
        && now >= callerDoneAt
        && (now >= controllersDoneAt || waited() > PATIENCE_SECONDS)) {
      turns.add(new Turn(waiting.removeFirst().call(), true));
    }
    return turns;
  }

  synchronized void clear() {
    waiting.clear();
  }

  private double waited() {
    return now - waiting.getFirst().since();
  }
}
