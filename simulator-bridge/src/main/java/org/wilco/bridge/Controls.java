package org.wilco.bridge;

import java.util.Collections;
import java.util.List;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Radio;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.AgendaKeeper;
import org.wilco.simulator.internal.Cockpit;
import org.wilco.simulator.internal.Situation;
import org.wilco.simulator.internal.Triggers;
import org.wilco.simulator.internal.Unable;

/** Gives one aircraft its clearances, and holds their conditions unless the simulator does. */
final class Controls {
  private final Simulator simulator;
  private final Callsign callsign;
  private final Agenda agenda = new Agenda(new RemoteCockpit());

  /** The clearance that is being taken, as it was said. */
  private List<Command> inHand = List.of();

  Controls(Simulator simulator, Callsign callsign) {
    this.simulator = simulator;
    this.callsign = callsign;
  }

  List<Answer> take(List<Command> clearance) {
    if (simulator.holdsConditions()) {
      return simulator.send(callsign, clearance);
    }
    inHand = clearance;
    try {
      return agenda.take(clearance);
    } finally {
      inHand = List.of();
    }
  }

  Answer check(Command command) {
    return agenda.check(command);
  }

  /** Flies what has become due, and tells what could not be flown. */
  List<Agenda.Lapse> release() {
    if (simulator instanceof AgendaKeeper keeper) {
      return keeper.lapses(callsign);
    }
    try {
      // A picture from before this call could be older than the last clearance.
      return agenda.isEmpty() ? List.of() : agenda.release(situation());
    } catch (Unable gone) {
      return List.of();
    }
  }

  List<Agenda.Lapse> abandon() {
    return agenda.abandon(Answer.DOWN);
  }

  /** Throws {@link Unable} if the aircraft is not on frequency. */
  Situation situation() {
    Picture picture = simulator.picture();
    Unable.unless(picture.connected(), Answer.DOWN.text());
    return picture
        .find(callsign)
        .map(aircraft -> Situation.of(simulator, picture, aircraft))
        .orElseThrow(() -> new Unable(Answer.absent(callsign).text()));
  }

  private final class RemoteCockpit implements Cockpit {
    @Override
    public Situation situation() {
      return Controls.this.situation();
    }

    @Override
    public Answer check(Command command) {
      return simulator.check(callsign, command);
    }

    /** Nothing could be released to an aircraft that has left the frequency. */
    @Override
    public List<Answer> fly(List<Command> commands) {
      if (commands.get(0) instanceof Radio.Contact && agenda.holdsCommands()) {
        return Collections.nCopies(
            commands.size(), Answer.unable("a conditional clearance is still to be flown"));
      }
      return simulator.send(callsign, commands.stream().map(this::asSaid).toList());
    }

    /** The agenda has no use for such as "until established", but a simulator may. */
    private Command asSaid(Command flown) {
      return inHand.stream()
          .filter(said -> Triggers.withoutIdleConditions(said).equals(flown))
          .findFirst()
          .orElse(flown);
    }
  }
}
