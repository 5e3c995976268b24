package org.wilco.simulator.builtin;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;
import org.wilco.simulator.conformance.Rig;
import org.wilco.simulator.conformance.Start;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.AgendaKeeper;

/** The built-in sector with its clock in the test's hand, read from its airframes. */
public final class BuiltinRig implements Rig {
  private static final Place CENTRE = new Place(40.64, -73.78);

  private final Stepped simulator = new Stepped();
  private Sector sector;
  private Set<String> callsigns;
  private Bridge bridge;

  @Override
  public Bridge bridge() {
    return bridge;
  }

  @Override
  public void begin(Map<String, Start> aircraft) {
    Map<String, Object> fixes = new HashMap<>();
    Start.FIXES.forEach((name, place) -> fixes.put(name, point(place)));
    List<?> runways =
        Start.RUNWAYS.stream()
            .map(
                one ->
                    Map.of(
                        "name", one.name(), "at", point(one.threshold()), "heading", one.heading()))
            .toList();
    List<?> plans =
        aircraft.entrySet().stream().map(one -> plan(one.getKey(), one.getValue())).toList();
    Map<String, Object> scenario =
        Map.of(
            "version",
            1,
            "radius",
            200,
            "centre",
            CENTRE,
            "fixes",
            fixes,
            "runways",
            runways,
            "aircraft",
            plans);
    sector =
        new Sector(
            ScenarioFile.parse(new ObjectMapper().valueToTree(scenario).toString(), "rig"), 1);
    callsigns = aircraft.keySet();
    bridge = Bridge.open(Phrases.ATC, simulator);
  }

  @Override
  public Map<String, Sighting> advance(int seconds) {
    synchronized (simulator) {
      for (int i = 0; i < seconds / Airframe.STEP; i++) {
        sector.step();
      }
      Map<String, Sighting> sightings = new HashMap<>();
      for (String callsign : callsigns) {
        sector
            .onFrequency(new Callsign(callsign))
            .map(pilot -> pilot.flight.airframe)
            .map(one -> new Sighting(one.at.around(CENTRE), one.heading, one.altitude, one.speed))
            .ifPresent(sighting -> sightings.put(callsign, sighting));
      }
      return sightings;
    }
  }

  @Override
  public void close() {
    if (bridge != null) {
      bridge.close();
    }
  }

  private static Map<String, Object> plan(String callsign, Start start) {
    Map<String, Object> plan =
        new HashMap<>(Map.of("callsign", callsign, "at", point(start.place)));
    plan.putAll(
        start == Start.BASE
            ? Map.of("heading", start.heading)
            : Map.of("route", Start.ROUTE_FIXES));
    plan.putAll(
        start == Start.STAND
            ? Map.of("takeoff", "31L")
            : Map.of("altitude", start.altitude, "speed", start.speed));
    return plan;
  }

  private static List<Double> point(Place place) {
    double milesPerDegreeEast = 60 * Math.cos(Math.toRadians(CENTRE.latitude()));
    return List.of(
        milesPerDegreeEast * (place.longitude() - CENTRE.longitude()),
        60 * (place.latitude() - CENTRE.latitude()));
  }

  private final class Stepped implements AgendaKeeper {
    @Override
    public String name() {
      return "builtin";
    }

    @Override
    public synchronized Picture picture() {
      return sector.picture();
    }

    @Override
    public synchronized Answer send(Callsign callsign, Command command) {
      return sector.send(callsign, command);
    }

    @Override
    public synchronized List<Answer> send(Callsign callsign, List<Command> clearance) {
      return sector.send(callsign, clearance);
    }

    @Override
    public synchronized Optional<Phase> phase(Callsign callsign) {
      return sector.onFrequency(callsign).map(pilot -> pilot.flight.phase());
    }

    @Override
    public synchronized Duration clock() {
      return Duration.ofSeconds((long) sector.seconds());
    }

    @Override
    public synchronized List<Agenda.Lapse> lapses(Callsign callsign) {
      return sector.onFrequency(callsign).map(Pilot::lapses).orElse(List.of());
    }
  }
}
