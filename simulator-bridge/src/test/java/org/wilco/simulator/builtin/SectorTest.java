package org.wilco.simulator.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wilco.simulator.Phrases.DELTA;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Plain;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Compass;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Picture.Conflict;
import org.wilco.simulator.Place;
import org.wilco.simulator.internal.Atmosphere;

class SectorTest {
  private Sector sector;

  /** DAL1 in a sector with runway 36 at its centre; {@code more} is further aircraft. */
  private void start(String delta, String... more) {
    String scenario =
        """
        {"version": 1, "radius": 60, "fixes": {"DIXIE": [20, 0], "MERIT": [20, 20], "CAMRN": [-20, 0]},
         "runways": [{"name": "36", "at": [0, 0], "heading": 360}], "aircraft": [{"callsign": "DAL1", %s}%s]}
        """;
    sector =
        new Sector(ScenarioFile.parse(scenario.formatted(delta, String.join("", more)), "test"), 1);
  }

  private void startEastbound() {
    start("\"at\": [0, 0], \"altitude\": 9000, \"speed\": 250, \"route\": [\"DIXIE\", \"MERIT\"]");
  }

  private void startArrival(double east, double north, int heading, int altitude) {
    start(
        "\"at\": [%s, %s], \"heading\": %s, \"altitude\": %s, \"speed\": 210, \"runway\": \"36\""
            .formatted(east, north, heading, altitude));
  }

  private void say(String words) {
    Phrases.commands(words)
        .forEach(command -> assertEquals(Answer.ACCEPTED, sector.send(DELTA, command)));
  }

  private void fly(int seconds) {
    for (int i = 0; i < seconds / Airframe.STEP; i++) {
      sector.step();
    }
  }

  private Aircraft delta() {
    return sector.picture().find(DELTA).orElseThrow();
  }

  private int score(String label) {
    return sector.picture().score().get(label);
  }

  @Test
  void aTurnGoesTheWayThatWasSaidAtTheRateOfAGentleBank() {
    startEastbound();
    say("turn left heading one two zero");
    fly(60);
    // At 285 kt, 25 degrees of bank turn 1.8 degrees a second.
    assertEquals(346, Compass.heading(delta().state().heading()), 3);
    fly(140);
    assertEquals(120, Compass.heading(delta().state().heading()));
    assertEquals(120, delta().cleared().heading());
  }

  @Test
  void levelsAndSpeedsChangeGraduallyAndSettle() {
    startEastbound();
    say("descend and maintain five thousand reduce speed two one zero knots");
    fly(20);
    assertEquals(8430, delta().state().altitude(), 60);
    assertEquals(226, delta().state().speed(), 1);
    fly(150);
    assertEquals(5000, delta().state().altitude(), 5);
    assertEquals(210, delta().state().speed(), 0.1);
  }

  @Test
  void airspeedsAgreeWithTheStandardAtmosphere() {
    assertEquals(288.7, Atmosphere.trueSpeed(250, 10_000), 0.5);
    assertEquals(271.9, Atmosphere.indicatedSpeed(0.8, 35_000), 0.5);
  }

  @Test
  void aRouteIsFollowedLeftAndResumed() {
    startEastbound();
    say("fly heading zero six zero");
    fly(60);
    say("resume own navigation");
    assertEquals("DIXIE", delta().cleared().fix());
    fly(220);
    assertEquals("MERIT", delta().cleared().fix());
    say("proceed direct cameron");
    assertEquals(List.of(new Fix("CAMRN"), new Fix("MERIT")), delta().strip().route());
  }

  @Test
  void aHoldStaysNearItsFix() {
    startEastbound();
    say("hold at dixie");
    fly(250);
    for (int i = 0; i < 100; i++) {
      fly(15);
      Place place = delta().state().place();
      assertTrue(
          Math.hypot(60 * place.longitude() - 20, 60 * place.latitude()) < 10, place.toString());
    }
  }

  @Test
  void aConditionalCommandWaits() {
    startEastbound();
    say("at dixie descend and maintain five thousand");
    fly(200);
    assertEquals(9000, delta().cleared().altitude());
    fly(60);
    assertEquals(5000, delta().cleared().altitude());
  }

  @Test
  void aCrossingRestrictionIsMet() {
    start("\"at\": [0, 0], \"altitude\": 15000, \"speed\": 250, \"route\": [\"DIXIE\", \"MERIT\"]");
    say("cross dixie at six thousand");
    while (delta().cleared().fix().equals("DIXIE")) {
      fly(1);
    }
    assertEquals(6000, delta().state().altitude(), 100);
  }

  @Property(tries = 40, seed = "1")
  void anyFairInterceptEndsInALanding(
      @ForAll @IntRange(min = 10, max = 45) int angle,
      @ForAll @IntRange(min = 10, max = 20) int miles,
      @ForAll boolean fromLeft) {
    int heading = fromLeft ? angle : 360 - angle;
    Point start = new Point(0, -miles).moved(heading, -6);
    startArrival(start.east(), start.north(), heading, 3000);
    say("cleared i l s approach runway three six");
    fly(700);
    assertEquals(1, score("landed"));
  }

  @Test
  void aVisualApproachFindsTheRunwayItself() {
    startArrival(15, 5, 90, 6000);
    say("cleared visual approach runway three six");
    fly(900);
    assertEquals(1, score("landed"));
  }

  @Test
  void anAircraftTooHighForTheSlopeGoesAround() {
    startArrival(0, -8, 360, 9000);
    say("cleared i l s approach runway three six");
    fly(200);
    assertEquals(0, score("landed"));
    assertNull(delta().cleared().approach());
  }

  @ParameterizedTest
  @CsvSource({
    "climb and maintain five thousand, the aircraft is at 9000 ft",
    "climb flight level four five zero, that is above the ceiling",
    "reduce speed one zero zero knots, the lowest speed is 135 kt",
    "proceed direct lendy, LENDY is not in this sector",
    "cleared i l s approach runway two two left, runway 22L is not in use",
    "go around, not on an approach",
    "cleared for takeoff, the aircraft is airborne"
  })
  void whatCannotBeFlownIsRefusedAndChangesNothing(String words, String reason) {
    startEastbound();
    Aircraft before = delta();
    assertEquals(Answer.unable(reason), sector.send(DELTA, Phrases.command(words)));
    assertEquals(before, delta());
  }

  @Test
  void aHandOffTakesTheAircraftOffTheFrequencyButNotOffTheScope() {
    startEastbound();
    say("contact center one three five point eight");
    fly(1);
    assertEquals(DELTA, sector.picture().others().get(0).callsign());
    assertEquals(Answer.absent(DELTA), sector.send(DELTA, Plain.PRESENT_HEADING));
    fly(2000);
    assertEquals(List.of(1, 0), List.of(score("handed off"), score("strayed")));
  }

  @Test
  void aConflictIsPredictedAndThenCountedOnce() {
    String oncoming =
        ", {\"callsign\": \"%s\", \"at\": [20, 0], \"heading\": 270, \"altitude\": %d, \"speed\": 250}";
    start(
        "\"at\": [0, 0], \"heading\": 90, \"altitude\": 9000, \"speed\": 250",
        oncoming.formatted("UAL2", 9000),
        oncoming.formatted("AAL3", 8000));
    fly(30);
    assertEquals(List.of(), sector.picture().conflicts());
    fly(40);
    assertEquals(
        List.of(new Conflict(DELTA, new Callsign("UAL2"), true)), sector.picture().conflicts());
    fly(50);
    assertEquals(
        List.of(new Conflict(DELTA, new Callsign("UAL2"), false)), sector.picture().conflicts());
    fly(100);
    assertEquals(1, score("separation lost"));
  }

  @Test
  void theSeedDecidesTheTraffic() {
    assertEquals(afterHalfAnHour(1), afterHalfAnHour(1));
    assertNotEquals(afterHalfAnHour(1), afterHalfAnHour(2));
    assertTrue(sector.picture().aircraft().size() >= 8);
  }

  private Picture afterHalfAnHour(long seed) {
    sector = new Sector(ScenarioFile.standard(), seed);
    fly(1800);
    return sector.picture();
  }
}
