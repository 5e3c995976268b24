package org.wilco.simulator;

import org.wilco.atc.Callsign;

/**
 * What became of a command.
 *
 * @param text the simulator's own words, or the reason for a refusal; may be empty
 */
public record Answer(Status status, String text) {
  public static final Answer ACCEPTED = new Answer(Status.ACCEPTED, "");

  /** The simulator is down, and nothing was sent. */
  public static final Answer DOWN = unable("the simulator is not connected");

  /** The command was sent, and no answer came in time. */
  public static final Answer SILENCE = new Answer(Status.UNKNOWN, "the simulator did not answer");

  /** The outcomes, from best to worst. */
  public enum Status {
    ACCEPTED,
    UNABLE,
    UNKNOWN
  }

  public static Answer unable(String reason) {
    return new Answer(Status.UNABLE, reason);
  }

  /** The answer for a callsign that the simulator does not have on frequency. */
  public static Answer absent(Callsign callsign) {
    return unable(callsign + " is not on frequency");
  }

  public boolean isAccepted() {
    return status == Status.ACCEPTED;
  }
}
