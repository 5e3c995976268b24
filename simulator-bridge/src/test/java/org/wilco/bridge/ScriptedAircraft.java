package org.wilco.bridge;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;
import org.wilco.simulator.Simulator;

/** A simulator of DAL1 alone, which moves only when a test moves it. DIXIE lies 20 miles east. */
final class ScriptedAircraft implements Simulator {
  private static final Fix DIXIE = new Fix("DIXIE");
  private static final Chart CHART =
      new Chart("", "", null, 0, Map.of(DIXIE, place(20)), List.of(), List.of());

  final List<String> told = new CopyOnWriteArrayList<>();
  volatile Function<Command, Answer> pilot = command -> Answer.ACCEPTED;
  volatile Callsign callsign = Phrases.DELTA;
  volatile String spoken;
  volatile boolean connected = true;
  volatile double milesEast;
  volatile double heading = 90;
  volatile double altitude = 9000;
  volatile Integer clearedAltitude = 9000;
  volatile String approach;
  volatile Phase phase = Phase.AIRBORNE;
  volatile int seconds;

  private static Place place(double milesEast) {
    return new Place(0, -70 + milesEast / 60);
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public Picture picture() {
    Aircraft aircraft =
        new Aircraft(
            callsign,
            new Aircraft.State(place(milesEast), heading, altitude, 250.0, 280.0),
            new Aircraft.Cleared(null, clearedAltitude, null, "DIXIE", null, approach, "4521"),
            new Aircraft.Strip(spoken, "A320", List.of(DIXIE), null));
    return connected
        ? new Picture(true, List.of(aircraft), List.of(), CHART, List.of(), Map.of())
        : Picture.DOWN;
  }

  @Override
  public Answer send(Callsign to, Command command) {
    told.add(command.phrase());
    return pilot.apply(command);
  }

  @Override
  public Optional<Phase> phase(Callsign of) {
    return Optional.of(phase);
  }

  @Override
  public Duration clock() {
    return Duration.ofSeconds(seconds);
  }
}
