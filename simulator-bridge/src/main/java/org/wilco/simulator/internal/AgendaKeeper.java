package org.wilco.simulator.internal;

import java.util.List;
import org.wilco.atc.Callsign;
import org.wilco.simulator.Simulator;

/**
 * A simulator whose aircraft each keep an {@link Agenda} of their own, and so go on with it after a
 * hand-off and at any rate.
 */
public interface AgendaKeeper extends Simulator {
  @Override
  default boolean holdsConditions() {
    return true;
  }

  /** What the aircraft could not fly when its time came, since this was last asked. */
  List<Agenda.Lapse> lapses(Callsign callsign);
}
