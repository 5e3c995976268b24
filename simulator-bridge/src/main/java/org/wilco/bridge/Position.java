package org.wilco.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.Clearance;
import org.wilco.atc.Result;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Answer;

/** One controller's place at a bridge. It gives results to the simulator, one at a time. */
public final class Position {
  /** For so long, a clearance with no callsign goes to the aircraft last addressed. */
  private static final long MEMORY_NANOS = TimeUnit.MINUTES.toNanos(1);

  private final Bridge bridge;
  private volatile @Nullable Addressed last;

  private record Addressed(Callsign callsign, long nanos) {}

  public Position(Bridge bridge) {
    this.bridge = bridge;
  }

  /** Ends a live transmission and flies it, unless it has fallen so far behind as to be stale. */
  public Exchange relay(Transmission transmission) {
    Result result = transmission.finish();
    return relay(
        result.isAccepted() && transmission.isLate()
            ? result.rejected("the audio came too late to be flown")
            : result);
  }

  /** Sends each command of an accepted result, in the order spoken. Other results send nothing. */
  public Exchange relay(Result result) {
    Airspace airspace = bridge.recognizer().airspace();
    if (!result.isAccepted()) {
      // It may have been for another aircraft, which a correction would then mean.
      if (!result.text().isEmpty()) {
        last = null;
      }
      return Exchange.unsent(result, airspace);
    }
    List<Clearance> clearances = new ArrayList<>();
    List<Exchange.Reply> replies = new ArrayList<>();
    for (Clearance clearance : result.clearances()) {
      Callsign callsign = clearance.callsign() != null ? clearance.callsign() : lastAddressed();
      if (callsign != null) {
        last = new Addressed(callsign, System.nanoTime());
        clearances.add(new Clearance(callsign, clearance.commands()));
        clearance.commands().forEach(command -> replies.add(send(callsign, command, replies)));
      } else if (!clearance.commands().isEmpty()) {
        return Exchange.unsent(
            result.rejected("there is no callsign, and no aircraft was just addressed"), airspace);
      }
    }
    return new Exchange(
        result, Readbacks.of(clearances, replies, airspace), bridge.simulator().name(), replies);
  }

  private @Nullable Callsign lastAddressed() {
    Addressed addressed = last;
    return addressed != null && System.nanoTime() - addressed.nanos() < MEMORY_NANOS
        ? addressed.callsign()
        : null;
  }

  private Exchange.Reply send(Callsign callsign, Command command, List<Exchange.Reply> earlier) {
    boolean stalled =
        earlier.stream().anyMatch(reply -> reply.answer().status() == Answer.Status.UNKNOWN);
    Answer answer =
        stalled
            ? Answer.unable("not sent, as it would be late")
            : bridge.simulator().send(callsign, command);
    return new Exchange.Reply(callsign, command, answer);
  }
}
