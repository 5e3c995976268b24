package org.wilco.simulator.internal;

import java.util.List;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Answer;

/**
 * The instruments and controls of one aircraft. A command has a condition only if the instruments
 * could not show that it is met.
 */
public interface Cockpit {
  /** Throws {@link Unable} if the aircraft is out of reach. */
  Situation situation();

  /** Whether a command would be taken now. It changes nothing. */
  Answer check(Command command);

  /** Flies commands that belong together, and gives an answer for each. */
  List<Answer> fly(List<Command> commands);
}
