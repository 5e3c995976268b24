package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.command.Airport;
import org.wilco.atc.command.Lateral;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.atc.command.Quantity.Measure;
import org.wilco.atc.command.Quantity.Runway;
import org.wilco.atc.command.Side;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Place;
import org.wilco.simulator.builtin.Course.Waypoint;
import org.wilco.simulator.internal.Earth;
import org.wilco.simulator.internal.Unable;

/**
 * The part of a pilot that steers. Each method checks a command and returns the action that flies
 * it, or throws {@link Unable}.
 */
record Navigator(Flight flight, Scenario scenario) {
  Runnable plan(Lateral command) {
    if (command instanceof Lateral.Heading heading) {
      return () -> flight.turn(Compass.turn(flight.heading(), heading.degrees(), heading.side()));
    } else if (command instanceof Lateral.TurnBy turn) {
      return () -> flight.turn(Compass.turn(turn.side(), turn.degrees()));
    } else if (command instanceof Lateral.DirectTo direct) {
      List<Waypoint> route =
          via(Stream.concat(Stream.of(direct.fix()), direct.then().stream()).toList());
      return () -> flight.follow(route, direct.turn());
    } else if (command instanceof Lateral.OwnNavigation own) {
      List<Waypoint> route = own.via().isEmpty() ? flight.route() : via(own.via());
      Unable.unless(!route.isEmpty(), "no route is left to resume");
      return () -> flight.follow(route, null);
    }
    if (!(command instanceof Lateral.Hold hold)) {
      throw new Unable(
          command instanceof Lateral.Join
              ? "this sector has no airways or radials"
              : "that is not simulated");
    }
    Course holding = holding(hold);
    return () -> {
      flight.steer(holding, 0);
      flight.approach = null;
    };
  }

  /** Goes on along the route, or with none left, on the present heading. */
  Runnable leaveHold() {
    Unable.unless(flight.isHolding(), "not holding");
    return flight.route().isEmpty()
        ? () -> flight.turn(0)
        : () -> flight.follow(flight.route(), null);
  }

  Runnable plan(Airport command) {
    if (command instanceof Airport.ClearedApproach cleared) {
      Airport.Approach kind = requireNonNullElse(cleared.approach(), Airport.Approach.ILS);
      boolean onLocalizer = kind == Airport.Approach.ILS || kind == Airport.Approach.LOCALIZER;
      return approach(cleared.runway(), kind.name(), !onLocalizer || !flight.isVectored());
    } else if (command instanceof Airport.Intercept intercept) {
      return approach(intercept.runway(), null, false);
    }
    if (!(command instanceof Airport.UseRunway use)) {
      throw new Unable("this sector has no circuit");
    }
    switch (use.use()) {
      case CLEARED_TO_LAND, CONTINUE_APPROACH, CLEARED_OPTION -> {}
      case CLEARED_TAKEOFF, LINE_UP, HOLD_SHORT, CROSS_RUNWAY, BACKTRACK ->
          throw new Unable("the aircraft is airborne");
      default -> throw new Unable("this sector has no circuit");
    }
    Approach approach = flight.approach;
    Unable.unless(
        approach != null && approach.kind != null && approach.runway.equals(runway(use.runway())),
        "not cleared for that approach");
    return () -> {};
  }

  Waypoint waypoint(Fix fix) {
    Point at = scenario.fixes().get(fix.name());
    if (at == null) {
      throw new Unable(fix.name() + " is not in this sector");
    }
    return new Waypoint(fix, at);
  }

  /**
   * The given fixes, and then the rest of the route. An arrival that is sent off its route does not
   * go back to it, as it is on its way to the runway.
   */
  private List<Waypoint> via(List<Fix> fixes) {
    List<Waypoint> given = fixes.stream().map(this::waypoint).toList();
    Waypoint last = given.get(given.size() - 1);
    List<Waypoint> route = flight.route();
    int next = route.indexOf(last) + 1;
    if (next == 0) {
      List<Place> places = route.stream().map(one -> one.at().around(scenario.centre())).toList();
      next =
          flight.plan.runway() != null
              ? route.size()
              : Earth.rejoining(last.at().around(scenario.centre()), places);
    }
    return Stream.concat(given.stream(), route.stream().skip(next)).toList();
  }

  private Course holding(Lateral.Hold hold) {
    Airframe airframe = flight.airframe;
    Point fix = hold.fix() == null ? airframe.at : waypoint(hold.fix()).at();
    double inbound = hold.fix() == null ? airframe.heading : airframe.at.bearingTo(fix);
    if (hold.inbound() != null) {
      inbound = hold.inbound().amount();
    } else if (hold.radial() != null) {
      inbound = hold.radial().amount() + 180;
    } else if (hold.sector() != null) {
      inbound = 45 * hold.sector().ordinal() + 180;
    }
    Measure leg = requireNonNullElse(hold.leg(), new Measure(1, Measure.Scale.MINUTES));
    double seconds =
        leg.amount() * (leg.scale() == Measure.Scale.MILES ? 3600 / airframe.groundSpeed() : 60);
    String name = hold.fix() == null ? "HERE" : hold.fix().name();
    return new Course.Holding(
        name, fix, inbound, requireNonNullElse(hold.turns(), Side.RIGHT), seconds);
  }

  private Runnable approach(@Nullable Runway named, @Nullable String kind, boolean selfGuided) {
    Scenario.Runway runway = runway(named);
    return () -> {
      if (flight.approach != null && flight.approach.isEstablished()) {
        flight.turn(0);
      }
      flight.approach = new Approach(runway, kind, selfGuided);
    };
  }

  /** The runway named, else the one being approached, else the one planned. */
  Scenario.Runway runway(@Nullable Runway named) {
    if (named == null && flight.approach != null) {
      return flight.approach.runway;
    }
    String name = named == null ? flight.plan.runway() : named.name();
    if (name == null) {
      throw new Unable("say the runway");
    }
    return scenario.runway(name).orElseThrow(() -> new Unable("runway " + name + " is not in use"));
  }
}
