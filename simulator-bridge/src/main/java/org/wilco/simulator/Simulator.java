package org.wilco.simulator;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.internal.Axis;
import org.wilco.simulator.internal.Triggers;

/** An air traffic simulator that Wilco can drive. Its methods are called from many threads. */
public interface Simulator extends AutoCloseable {
  /** The longest that {@link #send} waits for an answer, and the latest that a command may go. */
  Duration PATIENCE = Duration.ofSeconds(2);

  /** A short name to show, such as {@code bluesky}. */
  String name();

  /**
   * The latest state, without waiting. It is asked for about twice a second, and is {@link
   * Picture#DOWN} while the simulator cannot be reached.
   */
  Picture picture();

  /**
   * Gives one command to one aircraft, and waits for the outcome. An implementation sends it at
   * once or never: it does not keep a command for a reconnection, or repeat one that got no answer.
   */
  Answer send(Callsign callsign, Command command);

  /**
   * Gives a whole clearance to one aircraft, and returns an answer for each command. The bridge
   * calls this, and leaves out what waits for a condition that it can see in the picture, until
   * that is met. Override it where the commands bear on each other. By default they are sent one by
   * one, until one gets no answer; one that is refused with a condition that leaves nothing to wait
   * for, such as "when ready", is sent again without it.
   */
  default List<Answer> send(Callsign callsign, List<Command> clearance) {
    return Axis.sendAsSpoken(
        clearance,
        command -> {
          Answer answer = send(callsign, command);
          Command plain = Triggers.withoutIdleConditions(command);
          return answer.status() == Answer.Status.UNABLE && !plain.equals(command)
              ? send(callsign, plain)
              : answer;
        });
  }

  /** Whether it takes every clearance as it was said, and itself waits for the conditions. */
  default boolean holdsConditions() {
    return false;
  }

  /**
   * Whether {@link #send} would take a command now, as far as can be told. It flies nothing, and
   * lets a pilot be unable at once for what is to be flown later.
   */
  default Answer check(Callsign callsign, Command command) {
    return Answer.ACCEPTED;
  }

  /** How far an aircraft has come, without waiting; empty if that is not known. */
  default Optional<Phase> phase(Callsign callsign) {
    return Optional.empty();
  }

  /** Simulated time from any origin, without waiting. If it goes back, the run has begun again. */
  default Duration clock() {
    return Duration.ofNanos(System.nanoTime());
  }

  /** The published arrivals and departures, such as {@code CAMRN4}, for the recognizer to hear. */
  default List<Fix> procedures() {
    return List.of();
  }

  @Override
  default void close() {}
}
