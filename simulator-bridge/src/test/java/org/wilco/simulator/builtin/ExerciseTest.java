package org.wilco.simulator.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wilco.atc.Callsign;
import org.wilco.io.InputException;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Eventually;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.Picture;
import org.wilco.simulator.internal.Exercise;

class ExerciseTest {
  private final BuiltinSimulator simulator = BuiltinSimulator.open(Path.of("approach-1"), null);
  private final Exercise exercise = simulator.exercise();

  static List<Exercise.Listing> shipped() {
    return new ScenarioShelf().listings();
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void aShippedScenarioStartsSafeAndBringsMoreTraffic(Exercise.Listing listing) {
    Sector sector = new Sector(ScenarioShelf.shipped(listing.name()), 1);
    List<Callsign> first = callsigns(sector.picture());
    while (sector.seconds() < 30) {
      sector.step();
      assertEquals(List.of(), sector.picture().conflicts());
    }
    while (sector.seconds() < 600) {
      sector.step();
    }
    assertFalse(first.containsAll(callsigns(sector.picture())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      tower-1 | DAL215  | departed | taxi to runway 27; runway 27 cleared for takeoff
      tower-3 | N52KP   | departed | taxi to runway 33; runway 33 cleared for takeoff
      tower-2 | AAL1206 | landed   | cleared ils approach runway 27; runway 27 cleared to land
      tower-3 | ACA8712 | landed   | cleared ils approach runway 33; runway 33 cleared to land
      """)
  void aTowerScenarioCanBeWorkedAsItsBriefingSays(
      String name, String callsign, String score, String clearances) {
    Sector sector = new Sector(ScenarioShelf.shipped(name), 1);
    for (String clearance : clearances.split("; ")) {
      assertEquals(
          Answer.ACCEPTED, sector.send(new Callsign(callsign), Phrases.command(clearance)));
    }
    while (sector.seconds() < 420) {
      sector.step();
    }
    assertEquals(1, sector.picture().score().get(score));
  }

  private static List<Callsign> callsigns(Picture picture) {
    return picture.aircraft().stream().map(one -> one.callsign()).toList();
  }

  @Test
  void aRestartGivesTheFirstPictureAgain() {
    exercise.setRate(0);
    exercise.begin("en-route-1");
    Picture first = simulator.picture();
    exercise.setRate(Exercise.MAX_RATE);
    Eventually.holds("half a minute is flown", () -> exercise.seconds() > 30);
    exercise.setRate(0);
    assertFalse(first.equals(simulator.picture()));
    exercise.begin("en-route-1");
    assertEquals(first, simulator.picture());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "KLM9"   | "DAL215"  | DAL215 is in the sector already
      [3, 4]   | [300, 4]  | KLM9 starts outside the "radius"
      "speed"  | "sped"    | KLM9 needs a "speed"
      7000     | "high"    | "altitude" has the wrong kind of value
      """)
  void anAircraftIsAddedOnlyIfItFits(String good, String bad, String message) {
    String json =
        """
        {"callsign": "KLM9", "at": [3, 4], "altitude": 7000, "speed": 250, "heading": 90}""";
    InputException e =
        assertThrows(InputException.class, () -> exercise.add(json.replace(good, bad)));
    assertTrue(e.getMessage().contains(message), e.getMessage());
    assertTrue(simulator.picture().find(new Callsign("KLM9")).isEmpty());
    Callsign added = exercise.add(json);
    assertEquals(7000, simulator.picture().find(added).orElseThrow().state().altitude());
  }
}
