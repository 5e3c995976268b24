package org.wilco.bridge;

import org.wilco.atc.Callsign;

/**
 * What a pilot says without having just been spoken to.
 *
 * @param words fit to show or to speak, with the callsign first
 */
public record PilotCall(Callsign callsign, Kind kind, String words) {
  /** Why the pilot calls. */
  public enum Kind {
    CHECK_IN,
    /** What the controller asked to be told, or that a departure is ready. */
    REPORT,
    REQUEST,
    /** A command that waited for its condition cannot be flown after all. */
    UNABLE
  }
}
