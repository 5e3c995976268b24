package org.wilco.bridge;

import java.util.List;
import java.util.Optional;
import org.wilco.atc.command.Advisory;
import org.wilco.atc.command.ChangeSpeed;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Level;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Speed;
import org.wilco.atc.command.Vertical;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Situation;

/** What a pilot would like, and what a controller asks whether the pilot could do. */
final class Wishes {
  private static final int LOWEST_CRUISE = 11_000;
  private static final int LEVEL_CHANGE = 2000;

  private Wishes() {}

  /** A request that fits the flight as it is; none on an approach, or on the way to a runway. */
  static Optional<String> of(Statements says) {
    Situation now = says.now();
    Aircraft.Cleared cleared = now.cleared();
    List<Fix> route = now.route();
    if (now.phase() == Phase.PARKED) {
      return Optional.of("request taxi");
    } else if (now.phase() == Phase.HOLDING_SHORT) {
      return Optional.of("ready for departure");
    } else if (now.phase() != Phase.AIRBORNE || cleared.approach() != null) {
      return Optional.empty();
    } else if (cleared.hold() != null) {
      return Optional.of("request onward clearance");
    } else if (route.size() > 1) {
      return Optional.of("request direct " + says.airspace().spoken(route.get(1)));
    }
    boolean isCruising =
        cleared.altitude() != null
            && now.aircraft().state().altitude() != null
            && now.way() == null
            && now.level() >= LOWEST_CRUISE;
    return isCruising
        ? Optional.of("request " + says.level(now.level() - LEVEL_CHANGE) + " due to turbulence")
        : Optional.empty();
  }

  /** The command that a question such as "can you accept flight level three five zero" is about. */
  static Optional<Command> askedFor(Advisory question) {
    Quantity quantity = question.quantity();
    if (question.topic() != null) {
      return Optional.of(question.topic());
    } else if (quantity instanceof Level level) {
      return Optional.of(new Vertical.ChangeLevel(null, level));
    } else if (quantity instanceof Speed speed) {
      return Optional.of(new ChangeSpeed(ChangeSpeed.Change.SPEED, speed, null));
    } else if (quantity instanceof Fix fix && "DIRECT_TO".equals(question.subject())) {
      return Optional.of(new Lateral.DirectTo(fix));
    } else if (quantity instanceof Measure heading && "HEADING".equals(question.subject())) {
      return Optional.of(new Lateral.Heading(heading.amount(), null));
    }
    return Optional.empty();
  }
}
