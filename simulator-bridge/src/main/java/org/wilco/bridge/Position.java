package org.wilco.bridge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Airspace;
import org.wilco.atc.Callsign;
import org.wilco.atc.Clearance;
import org.wilco.atc.Result;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Plain;
import org.wilco.atc.internal.Pipeline;
import org.wilco.audio.Audio;
import org.wilco.recognizer.Speaker;
import org.wilco.recognizer.internal.Doubt;
import org.wilco.simulator.Answer;

/** One controller's place at a bridge. It gives results to the simulator, one at a time. */
public final class Position {
  /** For so long, a clearance with no callsign goes to the aircraft last addressed. */
  private static final long MEMORY_NANOS = TimeUnit.MINUTES.toNanos(1);

  private static final Doubt NOBODY_ADDRESSED =
      Doubt.certain(
          Doubt.Kind.UNSAFE_MEANING, "there is no callsign, and no aircraft was just addressed");

  private final Bridge bridge;
  private volatile @Nullable Addressed last;
  private volatile @Nullable Callsign lastHeard;

  private record Addressed(Callsign callsign, long nanos) {}

  public Position(Bridge bridge) {
    this.bridge = bridge;
  }

  /** Notes that a pilot's call has reached this position, so that "say again" is for that pilot. */
  public void hear(PilotCall call) {
    lastHeard = call.callsign();
  }

  /** Ends a live transmission and flies it, unless it has fallen so far behind as to be stale. */
  public Exchange relay(Transmission transmission) {
    return relay(transmission.finish(result -> objection(result, transmission.isLate())));
  }

  /**
   * Hears a whole transmission and flies it, unless it is stale by then.
   *
   * @param deadline in {@link System#nanoTime}
   */
  public Exchange relay(Audio audio, Speaker speaker, long deadline) {
    Pipeline pipeline = bridge.recognizer().pipeline();
    return relay(
        pipeline
            .hear(audio, speaker, result -> objection(result, System.nanoTime() - deadline > 0))
            .result());
  }

  /** Why an accepted result cannot be flown from here. */
  private Optional<Doubt> objection(Result result, boolean late) {
    if (late) {
      return Optional.of(Doubt.certain(Doubt.Kind.LATE, "the audio came too late to be flown"));
    }
    boolean forNobody =
        addressee(result.callsign(), result.commands()) == null && !result.commands().isEmpty();
    return forNobody ? Optional.of(NOBODY_ADDRESSED) : Optional.empty();
  }

  /** Gives each aircraft its clearance of an accepted result. Other results send nothing. */
  public Exchange relay(Result result) {
    Airspace airspace = bridge.recognizer().airspace();
    if (!result.isAccepted()) {
      // It may have been for another aircraft, which a correction would then mean.
      if (!result.text().isEmpty()) {
        last = null;
      }
      return Exchange.unsent(result, airspace);
    }
    StringJoiner readback = new StringJoiner(Exchange.BETWEEN_PILOTS);
    List<Exchange.Reply> replies = new ArrayList<>();
    for (Clearance clearance : result.clearances()) {
      Callsign callsign = addressee(clearance.callsign(), clearance.commands());
      if (callsign != null) {
        last = new Addressed(callsign, System.nanoTime());
        boolean isLate =
            replies.stream().anyMatch(reply -> reply.answer().status() == Answer.Status.UNKNOWN);
        lastHeard = callsign;
        Crew crew = bridge.frequency().crew(callsign);
        Crew.Response response =
            isLate ? crew.miss(clearance.commands()) : crew.take(clearance.commands());
        replies.addAll(response.replies());
        readback.add(response.words());
      } else if (!clearance.commands().isEmpty()) {
        return Exchange.unsent(result.rejected(NOBODY_ADDRESSED.reason()), airspace);
      }
    }
    return new Exchange(result, readback.toString(), bridge.simulator().name(), replies);
  }

  /** A bare "say again" is for whoever was heard here last. */
  private @Nullable Callsign addressee(@Nullable Callsign spoken, List<Command> commands) {
    if (spoken != null) {
      return spoken;
    }
    return commands.equals(List.of(Plain.SAY_AGAIN)) ? lastHeard : lastAddressed();
  }

  private @Nullable Callsign lastAddressed() {
    Addressed addressed = last;
    return addressed != null && System.nanoTime() - addressed.nanos() < MEMORY_NANOS
        ? addressed.callsign()
        : null;
  }
}
