package org.wilco.simulator.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.atc.command.Ground;
import org.wilco.atc.command.Quantity;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Phrases;

class DepartureTest {
  private static final Callsign UNITED = new Callsign("UAL2");
  private static final Command TAXI =
      new Ground.Taxi(new Quantity.Runway("36"), null, List.of(), null);

  private final Sector sector =
      new Sector(
          ScenarioFile.parse(
              """
              {"version": 1, "radius": 30, "fixes": {"DIXIE": [20, 0]},
               "runways": [{"name": "36", "at": [0, 0], "heading": 360}, {"name": "09", "at": [0, 1], "heading": 90}],
               "aircraft": [
                {"callsign": "DAL1", "at": [0.3, 0.2], "takeoff": "36", "route": ["DIXIE"]},
                {"callsign": "UAL2", "at": [0, -12], "heading": 360, "altitude": 3000, "speed": 180, "runway": "36"}]}
              """,
              "test"),
          1);

  private Answer say(String words) {
    return sector.send(Phrases.DELTA, Phrases.commands(words)).get(0);
  }

  private Phase after(int seconds) {
    for (int i = 0; i < seconds / Airframe.STEP; i++) {
      sector.step();
    }
    return sector.onFrequency(Phrases.DELTA).orElseThrow().flight.phase();
  }

  private Aircraft.State state() {
    return sector.picture().find(Phrases.DELTA).orElseThrow().state();
  }

  @Test
  void itGoesNoFurtherThanItIsCleared() {
    assertEquals(Answer.unable("not cleared to taxi"), say("cleared for takeoff"));
    assertEquals(Phase.PARKED, after(60));
    sector.send(Phrases.DELTA, TAXI);
    assertEquals(Phase.TAXIING, after(10));
    assertEquals(Phase.HOLDING_SHORT, after(200));
    say("runway three six line up and wait");
    assertEquals(Phase.LINED_UP, after(100));
    assertEquals(0, state().speed());
    say("turn left heading two seven zero runway three six cleared for takeoff");
    assertEquals(Phase.TAKING_OFF, after(20));
    assertEquals(Phase.AIRBORNE, after(20));
    assertEquals(360, Compass.heading(state().heading()));
    after(200);
    assertEquals(270, Compass.heading(state().heading()));
    assertEquals(5000, state().altitude(), 10);
    assertEquals(1, sector.picture().score().get("departed"));
  }

  @Test
  void itTakesOffFromNoOtherRunwayThanItsOwn() {
    sector.send(Phrases.DELTA, TAXI);
    assertEquals(
        Answer.unable("the aircraft is for runway 36"),
        say("runway zero niner cleared for takeoff"));
  }

  @Test
  void aTakeOffCanBeCancelledOnlyWhileItIsSlow() {
    sector.send(Phrases.DELTA, TAXI);
    say("line up and wait");
    after(120);
    say("cleared for takeoff");
    after(10);
    assertEquals(Answer.ACCEPTED, say("cancel takeoff clearance"));
    assertEquals(Phase.LINED_UP, after(120));
    say("cleared for takeoff");
    after(34);
    assertEquals(Answer.unable("too fast to stop"), say("cancel takeoff clearance"));
  }

  @Test
  void anArrivalGoesAroundIfTheRunwayIsOccupied() {
    sector.send(Phrases.DELTA, TAXI);
    say("line up and wait");
    sector.send(UNITED, Phrases.command("cleared i l s approach runway three six"));
    after(330);
    assertEquals(0, sector.picture().score().get("landed"));
    assertEquals(1, sector.picture().score().get("runway incursions"));
  }

  @Test
  void itIsHandedOffOnlyInTheAirAndNeverToGround() {
    assertFalse(say("contact departure one three five point niner").isAccepted());
    sector.send(Phrases.DELTA, TAXI);
    say("cleared for takeoff");
    assertEquals(Phase.AIRBORNE, after(150));
    assertFalse(say("contact ground one two one point niner").isAccepted());
    assertTrue(say("contact departure one three five point niner").isAccepted());
  }
}
