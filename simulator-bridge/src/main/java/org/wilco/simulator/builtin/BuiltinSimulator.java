package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.command.Command;
import org.wilco.io.TextFile;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/** Wilco's own radar sector, which runs in real time. */
public final class BuiltinSimulator implements Simulator {
  private static final long STEP_NANOS = (long) (Airframe.STEP * 1e9);

  /** After a longer gap, as when a laptop sleeps, the sector goes on from where it was. */
  private static final long MAX_GAP_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Sector sector;
  private long simulatedUntil = System.nanoTime();

  private BuiltinSimulator(Scenario scenario, @Nullable Long seed) {
    sector = new Sector(scenario, requireNonNullElse(seed, scenario.seed()));
  }

  /**
   * Opens a sector.
   *
   * @param scenario a scenario file; null for the approach to Kennedy
   * @param seed decides the traffic that comes later; null for the scenario's own
   */
  public static BuiltinSimulator open(@Nullable Path scenario, @Nullable Long seed) {
    return new BuiltinSimulator(
        scenario == null
            ? ScenarioFile.standard()
            : ScenarioFile.parse(TextFile.read(scenario), scenario.toString()),
        seed);
  }

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public synchronized Picture picture() {
    catchUp();
    return sector.picture();
  }

  @Override
  public synchronized Answer send(Callsign callsign, Command command) {
    catchUp();
    return sector.send(callsign, command);
  }

  private void catchUp() {
    long now = System.nanoTime();
    if (now - simulatedUntil > MAX_GAP_NANOS) {
      simulatedUntil = now;
    }
    for (; now - simulatedUntil >= STEP_NANOS; simulatedUntil += STEP_NANOS) {
      sector.step();
    }
  }
}
