package org.wilco.simulator;

import java.time.Duration;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;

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

  @Override
  default void close() {}
}
