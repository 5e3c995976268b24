package org.wilco.simulator.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Chart;
import org.wilco.simulator.Picture;

/** The aircraft of a scenario through time. The same seed and commands give the same run. */
final class Sector {
  /** Flows wait while this many aircraft are on frequency. */
  private static final int BUSY = 16;

  private static final double CLEAR_MILES = 8;
  private static final double CLEAR_FEET = 2000;
  private static final double STAND_MILES = 0.03;
  private static final double EXIT_MILES = 3;

  /** How long an aircraft stays on the scope after a hand-off, if it neither lands nor leaves. */
  private static final double LINGER_SECONDS = 600;

  private final Scenario scenario;
  private final Chart chart;
  private final Random random;
  private final List<Pilot> pilots = new ArrayList<>();

  /** The time at which each flow is next due. */
  private final double[] due;

  private double seconds;
  private List<Picture.Conflict> conflicts = List.of();
  private int landed;
  private boolean hasDepartures;
  private int departed;
  private int incursions;
  private int handedOff;
  private int strayed;
  private int losses;

  Sector(Scenario scenario, long seed) {
    this.scenario = scenario;
    chart = scenario.chart();
    random = new Random(seed);
    scenario.aircraft().forEach(plan -> add(new Callsign(plan.callsign()), plan));
    due = scenario.flows().stream().mapToDouble(this::interval).toArray();
  }

  Answer send(Callsign callsign, Command command) {
    return send(callsign, List.of(command)).get(0);
  }

  List<Answer> send(Callsign callsign, List<Command> clearance) {
    return onFrequency(callsign)
        .map(pilot -> pilot.take(clearance))
        .orElse(Collections.nCopies(clearance.size(), Answer.absent(callsign)));
  }

  Optional<Pilot> onFrequency(Callsign callsign) {
    return pilots.stream()
        .filter(pilot -> pilot.isOnFrequency() && pilot.flight.callsign.equals(callsign))
        .findFirst();
  }

  double seconds() {
    return seconds;
  }

  /** Brings in a flight that the scenario lacks, or throws {@link IllegalArgumentException}. */
  Callsign enter(Scenario.Plan plan) {
    scenario.check(plan);
    Callsign callsign = new Callsign(plan.callsign());
    if (pilots.stream().anyMatch(pilot -> pilot.flight.callsign.equals(callsign))) {
      throw new IllegalArgumentException(callsign + " is in the sector already");
    } else if (pilots.size() >= Picture.MAX_AIRCRAFT) {
      throw new IllegalArgumentException(
          "the sector is at its limit of " + Picture.MAX_AIRCRAFT + " aircraft");
    }
    add(callsign, plan);
    return callsign;
  }

  /** Advances by {@link Airframe#STEP}. */
  void step() {
    seconds += Airframe.STEP;
    for (Pilot pilot : pilots) {
      step(pilot);
      handedOff += pilot.secondsSinceHandOff() == Airframe.STEP ? 1 : 0;
    }
    pilots.removeIf(this::retire);
    admit();
    if (seconds % 1 == 0) {
      watchSeparation();
    }
  }

  private void step(Pilot pilot) {
    Flight flight = pilot.flight;
    Departure departure = flight.onGround();
    Approach approach = flight.approach;
    Scenario.Runway runway =
        departure != null ? departure.runway() : approach != null ? approach.runway : null;
    boolean isRunwayFree =
        runway == null || pilots.stream().noneMatch(one -> one.flight.occupies(runway));
    if (!isRunwayFree && approach != null && approach.isOnShortFinal(flight.airframe)) {
      incursions++;
    }
    pilot.step(isRunwayFree);
    departed += departure != null && flight.onGround() == null ? 1 : 0;
  }

  Picture picture() {
    Map<String, Integer> score = new LinkedHashMap<>();
    score.put("landed", landed);
    if (hasDepartures) {
      score.put("departed", departed);
      score.put("runway incursions", incursions);
    }
    score.put("handed off", handedOff);
    score.put("strayed", strayed);
    score.put("separation lost", losses);
    return new Picture(true, describe(true), describe(false), chart, conflicts, score);
  }

  private List<Aircraft> describe(boolean onFrequency) {
    return pilots.stream()
        .filter(pilot -> pilot.isOnFrequency() == onFrequency)
        .map(pilot -> pilot.flight.describe(scenario.centre()))
        .toList();
  }

  /** Scores a flight that has ended, and says whether it has. */
  private boolean retire(Pilot pilot) {
    if (pilot.flight.hasLanded()) {
      landed++;
      return true;
    }
    if (pilot.flight.airframe.at.distanceTo(Point.CENTRE) > scenario.radius() + EXIT_MILES) {
      strayed += pilot.isOnFrequency() ? 1 : 0;
      return true;
    }
    return pilot.secondsSinceHandOff() > LINGER_SECONDS && pilot.flight.approach == null;
  }

  private void admit() {
    for (int i = 0; i < due.length; i++) {
      if (seconds >= due[i] && pilots.stream().filter(Pilot::isOnFrequency).count() < BUSY) {
        Scenario.Flow flow = scenario.flows().get(i);
        Scenario.Plan plan = flow.aircraft().get(random.nextInt(flow.aircraft().size()));
        Callsign callsign =
            new Callsign(
                plan.callsign() + (10 + random.nextInt(random.nextBoolean() ? 990 : 2990)));
        if (pilots.stream().noneMatch(pilot -> isInTheWay(pilot.flight, callsign, plan))) {
          add(callsign, plan);
          due[i] = seconds + interval(flow);
        }
      }
    }
  }

  private static boolean isInTheWay(Flight flight, Callsign callsign, Scenario.Plan plan) {
    boolean isParking = plan.takeoff() != null;
    return flight.callsign.equals(callsign)
        || (isParking == flight.phase().isOnGround()
            && flight.airframe.at.distanceTo(plan.at()) < (isParking ? STAND_MILES : CLEAR_MILES)
            && Math.abs(flight.airframe.altitude - plan.altitude()) < CLEAR_FEET);
  }

  private double interval(Scenario.Flow flow) {
    return flow.every() * (0.6 + 0.8 * random.nextDouble());
  }

  private void add(Callsign callsign, Scenario.Plan plan) {
    hasDepartures |= plan.takeoff() != null;
    pilots.add(new Pilot(new Flight(callsign, plan, scenario), scenario, chart));
  }

  private void watchSeparation() {
    List<Picture.Conflict> before = conflicts;
    conflicts =
        Separation.of(scenario).conflicts(pilots.stream().map(pilot -> pilot.flight).toList());
    losses +=
        (int) conflicts.stream().filter(now -> !now.predicted() && !before.contains(now)).count();
  }
}
