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

  private final Simulator simulator;
  private final List<Consumer<Picture>> followers = new CopyOnWriteArrayList<>();
  private volatile boolean closed;
  private volatile AtcRecognizer recognizer;

  private Bridge(AtcRecognizer recognizer, Simulator simulator) {
    this.recognizer = recognizer;
    this.simulator = simulator;
  }

  /** Starts following {@code simulator}, which is closed with the bridge. */
  public static Bridge open(AtcRecognizer recognizer, Simulator simulator) {
    Bridge bridge = new Bridge(recognizer, simulator);
    bridge.picture();
    Thread radar = new Thread(bridge::keepSweeping, "radar");
    radar.setDaemon(true);
    radar.start();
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

  /** Gives {@code follower} a picture twice a second. It must not block. */
  public void follow(Consumer<Picture> follower) {
    followers.add(follower);
  }

  @Override
  public void close() {
    closed = true;
    simulator.close();
  }

  private void keepSweeping() {
    while (!closed) {
      sweep();
      LockSupport.parkNanos(SWEEP_NANOS);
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

  private static Traffic traffic(Picture picture) {
    List<Traffic.Aircraft> aircraft = new ArrayList<>();
    Set<Fix> fixes = new TreeSet<>(Comparator.comparing(Fix::name));
    fixes.addAll(picture.chart().fixes().keySet());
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
