package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.ControllerPosition;
import org.wilco.atc.command.Quantity;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.io.InputException;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Place;

/**
 * A sector and its traffic, field for field as a scenario file has them. The constructors throw
 * {@link IllegalArgumentException} with a message for the file's author.
 */
record Scenario(
    int version,
    String title,
    String briefing,
    @Nullable String position,
    @Nullable Integer grade,
    long seed,
    Place centre,
    double radius,
    Map<String, Point> fixes,
    List<Runway> runways,
    List<List<Point>> lines,
    List<Plan> aircraft,
    List<Flow> flows) {
  /** The most aircraft that a scenario may start with. */
  private static final int MAX_AIRCRAFT = 200;

  private static final int MAX_RADIUS = 300;

  /** A runway in use: its threshold, and the heading of a landing. */
  record Runway(String name, Point at, double heading) {
    Runway {
      require(name != null && at != null, "a runway needs \"name\" and \"at\"");
      name = new Quantity.Runway(name).name();
      require(heading >= 1 && heading <= 360, "a runway needs a \"heading\" from 1 to 360");
    }
  }

  /**
   * How a flight starts.
   *
   * @param callsign in a flow, the airline's code, to which a number is added
   * @param cleared the level that it is cleared to, if not its altitude
   * @param runway makes it an arrival
   * @param takeoff the runway of a departure, which starts parked
   */
  record Plan(
      String callsign,
      @Nullable String type,
      Performance performance,
      Point at,
      @Nullable Double heading,
      int altitude,
      @Nullable Integer cleared,
      int speed,
      List<String> route,
      @Nullable String runway,
      @Nullable String takeoff,
      @Nullable String remark) {
    Plan {
      require(callsign != null && at != null, "an aircraft needs \"callsign\" and \"at\"");
      callsign = new Callsign(callsign.toUpperCase(Locale.ROOT)).code();
      performance = requireNonNullElse(performance, Performance.JET);
      route = requireNonNullElse(route, List.of());
      require(
          heading != null || !route.isEmpty(), callsign + " needs a \"heading\" or a \"route\"");
      require(
          heading == null || (heading >= 0 && heading <= 360),
          callsign + " needs a \"heading\" from 0 to 360");
      if (takeoff != null) {
        takeoff = new Quantity.Runway(takeoff).name();
        require(
            runway == null && altitude == 0 && speed == 0,
            callsign + " starts parked, and so has no \"runway\", \"altitude\" or \"speed\"");
      }
      for (Integer feet : Arrays.asList(takeoff == null ? altitude : null, cleared)) {
        require(
            feet == null || (feet >= 100 && feet <= performance.ceiling),
            callsign + " needs altitudes from 100 to " + performance.ceiling + " ft");
      }
      require(
          takeoff != null || (speed >= performance.landingSpeed && speed <= performance.topSpeed),
          callsign
              + " needs a \"speed\" from "
              + performance.landingSpeed
              + " to "
              + performance.topSpeed
              + " kt");
    }
  }

  /** New flights, each drawn from {@code aircraft}, about {@code every} so many seconds. */
  record Flow(double every, List<Plan> aircraft) {
    Flow {
      require(every >= 10, "a flow needs \"every\", of at least 10 seconds");
      require(aircraft != null && !aircraft.isEmpty(), "a flow needs \"aircraft\"");
      require(
          aircraft.stream().allMatch(plan -> plan.callsign().length() <= 8),
          "a flow's \"callsign\" is an airline's code, such as DAL");
    }
  }

  Scenario {
    title = requireNonNullElse(title, "");
    briefing = requireNonNullElse(briefing, "");
    centre = requireNonNullElse(centre, new Place(0, 0));
    fixes = requireNonNullElse(fixes, Map.of());
    runways = requireNonNullElse(runways, List.of());
    lines = requireNonNullElse(lines, List.of());
    aircraft = requireNonNullElse(aircraft, List.of());
    flows = requireNonNullElse(flows, List.of());
    require(
        radius >= 5 && radius <= MAX_RADIUS, "\"radius\" is from 5 to " + MAX_RADIUS + " miles");
    require(
        Math.abs(centre.latitude()) <= 75 && Math.abs(centre.longitude()) <= 180,
        "\"centre\" is within 75 degrees of the equator and 180 of Greenwich");
    require(aircraft.size() <= MAX_AIRCRAFT, "is over the limit of " + MAX_AIRCRAFT + " aircraft");
  }

  ControllerPosition controllerPosition() {
    return position == null ? ControllerPosition.ANY : ControllerPosition.named(position);
  }

  /** Checks that the parts fit together. */
  void check() {
    try {
      controllerPosition();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    Set<String> callsigns = new HashSet<>();
    for (Plan plan : aircraft) {
      require(callsigns.add(plan.callsign()), plan.callsign() + " stands twice");
      check(plan);
    }
    flows.forEach(flow -> flow.aircraft().forEach(this::check));
    chart();
  }

  void check(Plan plan) {
    require(
        plan.at().distanceTo(Point.CENTRE) <= radius,
        plan.callsign() + " starts outside the \"radius\"");
    for (String fix : plan.route()) {
      require(
          fixes.containsKey(fix),
          plan.callsign() + " is routed by " + fix + ", which is not in \"fixes\"");
    }
    require(
        plan.runway() == null || runway(plan.runway()).isPresent(),
        plan.callsign() + " lands on " + plan.runway() + ", which is not in \"runways\"");
    require(
        plan.takeoff() == null || runway(plan.takeoff()).isPresent(),
        plan.callsign() + " takes off from " + plan.takeoff() + ", which is not in \"runways\"");
  }

  Optional<Runway> runway(String name) {
    return runways.stream().filter(runway -> runway.name().equals(name)).findFirst();
  }

  List<Course.Waypoint> route(Plan plan) {
    return plan.route().stream()
        .map(name -> new Course.Waypoint(new Fix(name), requireNonNull(fixes.get(name))))
        .toList();
  }

  Chart chart() {
    Map<Fix, Place> places = new LinkedHashMap<>();
    fixes.forEach((name, at) -> places.put(new Fix(name), at.around(centre)));
    return new Chart(
        title,
        briefing,
        centre,
        radius,
        places,
        runways.stream()
            .map(one -> new Chart.Runway(one.name(), one.at().around(centre), one.heading()))
            .toList(),
        lines.stream().map(line -> line.stream().map(at -> at.around(centre)).toList()).toList());
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
