package org.wilco.simulator.builtin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wilco.io.InputException;
import org.wilco.io.TextFile;
import org.wilco.simulator.Picture;
import org.wilco.testing.Checkout;

class ScenarioFileTest {
  private static final Path VERSION_1 = Checkout.path("examples/scenarios/crossing.json");

  @Test
  void opensAScenarioOfVersionOne() {
    Picture picture = BuiltinSimulator.open(VERSION_1, null).picture();
    assertEquals("Crossing traffic", picture.chart().title());
    assertEquals(
        List.of("DAL12", "BAW7"),
        picture.aircraft().stream().map(one -> one.callsign().code()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 1     | "version": 2        | s.json: is a scenario of version 2, and needs a newer Wilco
      "radius"         | "raduis": 1, "radius" | no field is named "raduis"
      "radius"         | "position": "attic", "radius" | s.json: no position "attic"
      "radius": 40     | "radius": 0         | "radius" is from 5 to 300 miles
      "radius": 40     | "radius": "far"     | s.json:6: "radius" has the wrong kind of value
      "radius": 40,    | "radius": 40        | s.json:7: is not valid JSON
      "DAL12"          | "DAL12;DEL"         | s.json:10: a callsign is 2 to 12 letters and digits
      "BAW7"           | "DAL12"             | DAL12 stands twice
      ["MERIT"]        | ["NOWHERE"]         | DAL12 is routed by NOWHERE, which is not in "fixes"
      ["MERIT"]        | [null]              | "aircraft.0.route.0" has the wrong kind of value
      [-30, 0]         | [-30]               | s.json:10: a point is [east, north]
      """)
  void aFaultGetsItsPlaceAndCause(String good, String bad, String message) {
    String json = TextFile.read(VERSION_1).replace(good, bad);
    InputException e = assertThrows(InputException.class, () -> ScenarioFile.parse(json, "s.json"));
    assertTrue(e.getMessage().contains(message), e.getMessage());
  }

  @Property(tries = 300, seed = "1")
  void aDamagedScenarioRunsOrIsRefusedClearly(
      @ForAll @IntRange(max = 10_000) int at, @ForAll @IntRange(min = 1, max = 30) int cut) {
    String good = TextFile.read(VERSION_1);
    StringBuilder damaged =
        new StringBuilder(good).delete(at % good.length(), at % good.length() + cut);
    try {
      Sector sector = new Sector(ScenarioFile.parse(damaged.toString(), "s.json"), 1);
      sector.step();
      assertTrue(sector.picture().connected());
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith("s.json"), e.getMessage());
    }
  }
}
