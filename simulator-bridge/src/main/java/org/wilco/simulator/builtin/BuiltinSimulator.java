package org.wilco.simulator.builtin;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wilco.atc.Callsign;
import org.wilco.atc.ControllerPosition;
import org.wilco.atc.command.Command;
import org.wilco.io.InputException;
import org.wilco.simulator.Answer;
import org.wilco.simulator.Phase;
import org.wilco.simulator.Picture;
import org.wilco.simulator.internal.Agenda;
import org.wilco.simulator.internal.AgendaKeeper;
import org.wilco.simulator.internal.Exercise;

/** Wilco's own radar sector, which runs in real time unless an exercise sets another rate. */
public final class BuiltinSimulator implements AgendaKeeper {
  /** After a longer gap, as when a laptop sleeps, the sector goes on from where it was. */
  private static final long MAX_GAP_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final ScenarioShelf shelf = new ScenarioShelf();
  private final @Nullable Long seed;
  private String scenario;
  private Sector sector;
  private double rate = 1;
  private long caughtUpAt = System.nanoTime();

  /** Simulated seconds that are due, and too few for a step. */
  private double owed;

  private BuiltinSimulator(@Nullable Path given, @Nullable Long seed) {
    this.seed = seed;
    scenario = given == null ? ScenarioShelf.STANDARD : shelf.put(given);
    sector = newSector(shelf.get(scenario), seed);
  }

  /**
   * Opens a sector.
   *
   * @param scenario a scenario file, or the name of a shipped one; null for the approach to Kennedy
   * @param seed decides the traffic that comes later; null for the scenario's own
   */
  public static BuiltinSimulator open(@Nullable Path scenario, @Nullable Long seed) {
    return new BuiltinSimulator(scenario, seed);
  }

  /** For Wilco's own use. */
  public Exercise exercise() {
    return new Controls();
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

  @Override
  public synchronized List<Answer> send(Callsign callsign, List<Command> clearance) {
    catchUp();
    return sector.send(callsign, clearance);
  }

  @Override
  public synchronized Answer check(Callsign callsign, Command command) {
    return sector
        .onFrequency(callsign)
        .map(pilot -> pilot.check(command))
        .orElse(Answer.absent(callsign));
  }

  @Override
  public synchronized Optional<Phase> phase(Callsign callsign) {
    return sector.onFrequency(callsign).map(pilot -> pilot.flight.phase());
  }

  @Override
  public synchronized Duration clock() {
    return Duration.ofMillis(Math.round(1000 * sector.seconds()));
  }

  /** For Wilco's own use. */
  @Override
  public synchronized List<Agenda.Lapse> lapses(Callsign callsign) {
    return sector.onFrequency(callsign).map(Pilot::lapses).orElse(List.of());
  }

  private static Sector newSector(Scenario scenario, @Nullable Long seed) {
    return new Sector(scenario, requireNonNullElse(seed, scenario.seed()));
  }

  private void catchUp() {
    long now = System.nanoTime();
    long gap = now - caughtUpAt;
    caughtUpAt = now;
    owed += gap > MAX_GAP_NANOS ? 0 : rate * gap / 1e9;
    for (; owed >= Airframe.STEP; owed -= Airframe.STEP) {
      sector.step();
    }
  }

  private final class Controls implements Exercise {
    @Override
    public List<Listing> scenarios() {
      return shelf.listings();
    }

    @Override
    public Listing scenario() {
      synchronized (BuiltinSimulator.this) {
        return shelf.listing(scenario);
      }
    }

    @Override
    public ControllerPosition position() {
      return shelf.get(scenario().name()).controllerPosition();
    }

    @Override
    public double seconds() {
      synchronized (BuiltinSimulator.this) {
        catchUp();
        return sector.seconds();
      }
    }

    @Override
    public void setRate(double next) {
      synchronized (BuiltinSimulator.this) {
        catchUp();
        rate = next;
      }
    }

    @Override
    public void begin(String name) {
      synchronized (BuiltinSimulator.this) {
        sector = newSector(shelf.get(name), seed);
        scenario = name;
        caughtUpAt = System.nanoTime();
        owed = 0;
      }
    }

    @Override
    public Callsign add(String json) {
      Scenario.Plan plan = ScenarioFile.parseAircraft(json);
      synchronized (BuiltinSimulator.this) {
        catchUp();
        try {
          return sector.enter(plan);
        } catch (IllegalArgumentException e) {
          throw new InputException(String.valueOf(e.getMessage()), e);
        }
      }
    }
  }
}
