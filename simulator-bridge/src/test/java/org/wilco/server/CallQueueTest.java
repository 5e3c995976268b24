package org.wilco.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.wilco.atc.Callsign;
import org.wilco.bridge.PilotCall;

class CallQueueTest {
  private static final PilotCall CHECK_IN =
      new PilotCall(new Callsign("DAL1"), PilotCall.Kind.CHECK_IN, "delta one, level");

  private final CallQueue queue = new CallQueue();

  private List<CallQueue.Turn> after(double seconds) {
    return queue.advance(seconds, callsign -> true);
  }

  /** Each gap is the half-seconds before the next call, whose words give its length in seconds. */
  @Property(tries = 200, seed = "1")
  void everyCallComesOnceInOrderAndNoneOverAnother(
      @ForAll @Size(max = 40) List<@IntRange(max = 12) Integer> gaps) {
    CallQueue calls = new CallQueue();
    List<PilotCall> asked = new ArrayList<>();
    List<PilotCall> made = new ArrayList<>();
    double quietAt = 0;
    int dueAt = 0;
    for (int tick = 0; tick < 700; tick++) {
      while (asked.size() < gaps.size() && tick >= dueAt + gaps.get(asked.size())) {
        dueAt += gaps.get(asked.size());
        Callsign callsign = new Callsign("DAL" + asked.size());
        asked.add(new PilotCall(callsign, PilotCall.Kind.REPORT, "" + (1 + dueAt % 7)));
        calls.ask(asked.get(asked.size() - 1));
      }
      for (CallQueue.Turn turn : calls.advance(0.5, callsign -> true)) {
        made.add(turn.call());
        if (turn.aloud()) {
          assertTrue(tick / 2.0 >= quietAt);
          int seconds = Integer.parseInt(turn.call().words());
          quietAt = tick / 2.0 + seconds;
          calls.takenByCaller(seconds);
        }
      }
    }
    assertEquals(gaps.size(), made.size());
    assertEquals(asked, made);
  }

  @Test
  void aPilotWaitsForAReadbackButNotForEver() {
    queue.ask(CHECK_IN);
    queue.takenByController(60);
    assertEquals(List.of(), after(CallQueue.PATIENCE_SECONDS - 1));
    assertEquals(List.of(new CallQueue.Turn(CHECK_IN, true)), after(2));
  }

  @Test
  void aPilotWhoHasLeftOrHasBeenAddressedDoesNotCheckIn() {
    queue.ask(CHECK_IN);
    assertEquals(List.of(), queue.advance(1, callsign -> false));
    assertEquals(List.of(), queue.advance(1, callsign -> false));
    assertEquals(List.of(), after(1));
    queue.ask(CHECK_IN);
    queue.addressed(CHECK_IN.callsign());
    assertEquals(List.of(), after(1));
  }
}
