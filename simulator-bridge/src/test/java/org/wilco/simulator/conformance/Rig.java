package org.wilco.simulator.conformance;

import java.util.Map;
import org.wilco.bridge.Bridge;
import org.wilco.simulator.Place;

/** A simulator under test, with a way round Wilco's adapter to set it up and to read its state. */
public interface Rig extends AutoCloseable {
  /** An aircraft as the simulator itself has it, in degrees, feet and indicated knots. */
  record Sighting(Place place, double heading, double altitude, double speed) {}

  Bridge bridge();

  /** Stops the clock, and replaces all traffic by these aircraft. */
  void begin(Map<String, Start> aircraft);

  /** Runs the simulation for so long, and returns its aircraft by callsign. */
  Map<String, Sighting> advance(int seconds);

  @Override
  void close();
}
