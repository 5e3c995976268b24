package org.wilco.bridge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.wilco.atc.AtcRecognizer;
import org.wilco.atc.Callsign;
import org.wilco.atc.ControllerPosition;
import org.wilco.atc.Traffic;
import org.wilco.atc.command.Quantity.Fix;
import org.wilco.simulator.Aircraft;
import org.wilco.simulator.Picture;
import org.wilco.simulator.Simulator;

/**
 * Joins a recognizer to a simulator, whose traffic it keeps in the recognizer's slots. Any number
 * of {@link Position}s share one bridge.
 */
public final class Bridge implements AutoCloseable {
  private static final long SWEEP_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  /** Conditions are watched more often than the scope is drawn, as a simulator may run fast. */
  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

  private final Simulator simulator;
  private final Frequency frequency;
  private final List<Consumer<Picture>> followers = new CopyOnWriteArrayList<>();
  private volatile boolean closed;
  private volatile AtcRecognizer recognizer;

  private Bridge(AtcRecognizer recognizer, Simulator simulator) {
    this.recognizer = recognizer;
    this.simulator = simulator;
    frequency = new Frequency(simulator, recognizer.airspace());
  }

  /** Starts following {@code simulator}, which is closed with the bridge. */
  public static Bridge open(AtcRecognizer recognizer, Simulator simulator) {
    Bridge bridge = new Bridge(recognizer, simulator);
    bridge.picture();
    bridge.watch();
    bridge.repeat("radar", SWEEP_NANOS, bridge::sweep);
    bridge.repeat("pilots", WATCH_NANOS, bridge::watch);
    return bridge;
  }

  public Simulator simulator() {
    return simulator;
  }

  /** The recognizer for the traffic of this moment. */
  public AtcRecognizer recognizer() {
    return recognizer;
  }

  /** The simulator's picture, once the recognizer listens for all that is in it. */
  public synchronized Picture picture() {
    Picture picture = simulator.picture();
    // The last traffic stays through an outage, so a clearance is understood, and gets "unable".
    if (picture.connected()) {
      AtcRecognizer next = recognizer.withTraffic(traffic(picture));
      next.recognizer();
      recognizer = next;
    }
    return picture;
  }

  /** From now on, listens only for what is said at this position. */
  public synchronized void setPosition(ControllerPosition position) {
    AtcRecognizer next = recognizer.withPosition(position);
    next.recognizer();
    recognizer = next;
  }

  /** Gives {@code follower} a picture twice a second. It must not block. */
  public void follow(Consumer<Picture> follower) {
    followers.add(follower);
  }

  /** Gives {@code listener} what pilots say of their own accord. It must not block. */
  public void listen(Consumer<PilotCall> listener) {
    frequency.listen(listener);
  }

  /**
   * Makes a pilot mishear the next heading, level, speed or squawk: the wrong value is read back
   * and flown. {@link Exchange#readbackErrors} tells of it.
   *
   * @return whether the aircraft is on frequency
   */
  public boolean plantError(Callsign callsign) {
    return frequency.plantError(callsign);
  }

  /** For a new run: drops held commands, pending reports and planted errors. */
  public void forget() {
    frequency.forget();
  }

  @Override
  public void close() {
    closed = true;
    simulator.close();
  }

  Frequency frequency() {
    return frequency;
  }

  private void repeat(String name, long pauseNanos, Runnable task) {
    Runnable loop =
        () -> {
          while (!closed) {
            task.run();
            LockSupport.parkNanos(pauseNanos);
          }
        };
    Thread thread = new Thread(loop, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void watch() {
    try {
      frequency.watch();
    } catch (RuntimeException e) {
      // A simulator that fails shows as down at the next sweep, and is asked again.
    }
  }

  private void sweep() {
    Picture picture = pictureOrDown();
    followers.forEach(follower -> follower.accept(picture));
  }

  /** A simulator that fails shows as down, and is asked again at the next sweep. */
  private Picture pictureOrDown() {
    try {
      return picture();
    } catch (RuntimeException e) {
      return Picture.DOWN;
    }
  }

  private Traffic traffic(Picture picture) {
    List<Traffic.Aircraft> aircraft = new ArrayList<>();
    Set<Fix> fixes = new TreeSet<>(Comparator.comparing(Fix::name));
    fixes.addAll(picture.chart().fixes().keySet());
    fixes.addAll(simulator.procedures());
    for (Aircraft one : picture.aircraft()) {
      Aircraft.State state = one.state();
      aircraft.add(
          new Traffic.Aircraft(
              one.callsign(),
              one.strip().spoken(),
              state.heading(),
              state.altitude(),
              state.speed()));
      fixes.addAll(one.strip().route());
    }
    return new Traffic(aircraft, List.copyOf(fixes));
  }
}
