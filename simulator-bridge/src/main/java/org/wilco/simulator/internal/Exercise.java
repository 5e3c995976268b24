package org.wilco.simulator.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.ControllerPosition;

/**
 * The controls of a simulator that Wilco itself runs. Bad input is an {@code InputException}, and
 * changes nothing.
 */
public interface Exercise {
  double MIN_RATE = 0.1;
  double MAX_RATE = 100;

  /**
   * A scenario that can be chosen.
   *
   * @param position such as {@code approach}
   * @param grade 1 is the easiest
   */
  record Listing(String name, String title, @Nullable String position, @Nullable Integer grade) {}

  List<Listing> scenarios();

  /** The one that is running. */
  Listing scenario();

  /** Where its controller works. */
  ControllerPosition position();

  /** Simulated seconds since the scenario began. */
  double seconds();

  /** Simulated seconds for each real one; 0 stops the traffic. */
  void setRate(double rate);

  /** Begins a scenario from its start. */
  void begin(String scenario);

  /** Brings in an aircraft, written as in a scenario file. */
  Callsign add(String json);
}
