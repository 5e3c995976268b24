package org.wilco.simulator.conformance;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Traffic;
import org.wilco.bridge.Bridge;
import org.wilco.bridge.Position;
import org.wilco.bridge.Watching;
import org.wilco.server.OpenScopeRig;
import org.wilco.simulator.Phrases;
import org.wilco.simulator.builtin.BuiltinRig;
import org.wilco.simulator.conformance.Rig.Sighting;
import org.wilco.simulator.remote.BlueSkyRig;

/**
 * Flies {@code table.txt}, all rows at once and each with an aircraft of its own. It takes the
 * built-in sector, or the running simulator at {@code -Dwilco.bluesky=HOST:PORT} or {@code
 * -Dwilco.openscope=URL}.
 */
class ConformanceTest {
  /** The simulated seconds between two looks at the aircraft. */
  static final int TICK = 3;

  private static final int LONGEST_ROW_SECONDS = 1200;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theAircraftDoesWhatThePilotSaid() {
    Map<String, Row> rows = new LinkedHashMap<>();
    Row.table().forEach(row -> rows.put("DAL" + (101 + rows.size()), row));
    try (Rig rig = rig()) {
      fly(rows, rig);
    }
    return rows.values().stream().map(row -> DynamicTest.dynamicTest(row.name, row::assertPassed));
  }

  private Rig rig() {
    String bluesky = System.getProperty("wilco.bluesky");
    String openscope = System.getProperty("wilco.openscope");
    if (bluesky != null) {
      return new BlueSkyRig(bluesky);
    }
    return openscope != null ? new OpenScopeRig(openscope, folder) : new BuiltinRig();
  }

  private static void fly(Map<String, Row> rows, Rig rig) {
    Map<String, Start> starts = new LinkedHashMap<>();
    rows.forEach((callsign, row) -> starts.put(callsign, row.start));
    rig.begin(starts);
    Bridge bridge = rig.bridge();
    bridge.listen(call -> rows.get(call.callsign().code()).heard.add(call.words()));
    Position position = new Position(bridge);
    // BETTE is on no route, and a simulator need not tell of it.
    AtcRecognizer ears = Phrases.ATC.withTraffic(Traffic.of(rows.keySet(), Start.FIXES.keySet()));
    for (int seconds = 0;
        seconds < LONGEST_ROW_SECONDS && !rows.values().stream().allMatch(Row::isOver);
        seconds += TICK) {
      Map<String, Sighting> sightings = rig.advance(TICK);
      Watching.once(bridge);
      rows.forEach(
          (callsign, row) -> {
            if (!row.isOver()) {
              row.proceed(
                  sightings.get(callsign),
                  bridge.simulator().name(),
                  words -> position.relay(ears.parse(callsign + " " + words)));
            }
          });
    }
  }
}
