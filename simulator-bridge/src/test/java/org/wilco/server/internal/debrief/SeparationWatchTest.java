package org.wilco.server.internal.debrief;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wilco.atc.Callsign;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Place;

class SeparationWatchTest {
  /** At 60 degrees north, a degree of longitude is 30 miles. */
  private static Aircraft at(
      String callsign, double east, double north, double feet, double knots) {
    Place place = new Place(60 + north / 60, east / 30);
    return new Aircraft(new Callsign(callsign), new Aircraft.State(place, 90.0, feet, knots, null));
  }

  @Test
  void aSimulatorThatReportsNoConflictsHasThemMeasured() {
    SeparationWatch watch = new SeparationWatch(true);
    List<RunEvent> events = new ArrayList<>();
    for (int second = 0; second <= 10; second++) {
      Picture picture =
          Picture.of(
              List.of(
                  at("KLM1", 0, 0, 9000, 250),
                  at("DAL2", second - 5, 2, 9400, 250),
                  at("BAW3", 0, 0, 8000, 250),
                  at("UAL4", 20, 0, 5400, 0),
                  at("UAL5", 20, 0, 5400, 15)));
      events.addAll(watch.see(picture, second));
    }
    assertEquals(
        List.of(
            new RunEvent.SeparationLost(3, "DAL2", "KLM1"),
            new RunEvent.SeparationRegained(8, "DAL2", "KLM1", 2.0, 400)),
        events);
  }
}
