package org.wilco.simulator.builtin;

import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Radio;
import org.wilco.atc.command.RouteClearance;
import org.wilco.simulator.Phase;
import org.wilco.simulator.internal.Unable;

/** The part of a pilot that takes the commands of delivery, ground and tower before take-off. */
record GroundCommands(Departure departure, Navigator navigator) {
  /** The action that does a command; null if it is none of the ground's. */
  @Nullable Runnable plan(Command command) {
    if (command instanceof Ground.Taxi taxi) {
      Unable.unless(!(taxi.to() instanceof Quantity.Stand), "the aircraft is departing");
      Unable.unless(
          taxi.to() != null || departure.phase() != Phase.PARKED || taxi.holdingPoint() != null,
          "say the runway");
      return departure.taxi(runway(taxi.to()));
    } else if (command instanceof Ground.PushBack || command == Plain.START_UP) {
      Unable.unless(departure.phase() == Phase.PARKED, "not at the stand");
      return () -> {};
    } else if (command instanceof RouteClearance route) {
      Unable.unless(
          route.departure() == null && route.via().isEmpty() && !(route.limit() instanceof Fix),
          "only the filed route can be flown");
      Unable.unless(
          runway(route.runway()).equals(departure.runway()),
          "the aircraft is for runway " + departure.runway().name());
      return () -> {};
    } else if (command instanceof Airport.UseRunway use) {
      return use(use);
    } else if (command == Plain.CANCEL_TAKEOFF) {
      return departure.cancelTakeoff();
    } else if (command == Plain.HOLD_POSITION) {
      return departure.holdPosition();
    }
    Unable.unless(!(command instanceof Ground), "this airport has no taxiways");
    Unable.unless(
        !(command instanceof Airport
            || command instanceof Radio.Contact
            || command instanceof Lateral.Hold),
        "the aircraft is not airborne yet");
    return null;
  }

  private Runnable use(Airport.UseRunway command) {
    Scenario.Runway runway = runway(command.runway());
    Unable.unless(command.at() == null, "this airport has no intersections");
    return switch (command.use()) {
      case HOLD_SHORT -> departure.holdShort(runway);
      case LINE_UP -> departure.enter(runway, Phase.LINED_UP);
      case CLEARED_TAKEOFF -> departure.enter(runway, Phase.AIRBORNE);
      case CROSS_RUNWAY, BACKTRACK -> throw new Unable("that is not on the way");
      default -> throw new Unable("the aircraft is not airborne yet");
    };
  }

  private Scenario.Runway runway(@Nullable Quantity named) {
    return named instanceof Quantity.Runway runway ? navigator.runway(runway) : departure.runway();
  }
}
