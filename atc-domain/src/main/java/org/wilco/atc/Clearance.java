package org.wilco.atc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Command;

/**
 * What one aircraft was told, in the order spoken.
 *
 * @param callsign null if none was spoken: the clearance is then for the aircraft last addressed
 * @param commands empty for a mere greeting, or when "disregard" took them back
 */
public record Clearance(@Nullable Callsign callsign, List<Command> commands) {
  public Clearance {
    commands = List.copyOf(commands);
  }
}
