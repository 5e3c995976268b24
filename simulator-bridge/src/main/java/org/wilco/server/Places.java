package org.wilco.server;

import static java.util.Comparator.comparingLong;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.jetty.io.EndPoint;
import org.wilco.io.InputException;

/**
 * The places for WebSockets. Traffic flows to a socket all the time, so no idle timeout ends a
 * forgotten one. Instead, when all places are taken, one that has long been silent makes way.
 */
final class Places {
  static final String GIVEN_AWAY = "the server is full, and gave this silent position to another";

  /** Audio breaks a silence once there is this much: a second, at the lowest sample rate. */
  private static final int AUDIBLE_BYTES = 16_000;

  private final Semaphore free = new Semaphore(Server.MAX_STREAMS);
  private final Set<Occupant> occupants = new HashSet<>();
  private final Duration silence;
  private final Connections connections;
  private final Executor threads;

  Places(Duration silence, Connections connections, Executor threads) {
    this.silence = silence;
    this.connections = connections;
    this.threads = threads;
  }

  /** Jetty's side of a new socket, which is refused as it opens if there is still no place. */
  Channel.Endpoint offer(EndPoint socket, Function<Channel, Channel.Client> welcome) {
    if (free.availablePermits() == 0) {
      takeLongestSilent().ifPresent(Occupant::dismiss);
    }
    return new Channel.Endpoint(
        threads, free, channel -> seat(new Occupant(socket, channel, welcome.apply(channel))));
  }

  private synchronized Occupant seat(Occupant occupant) {
    occupants.add(occupant);
    connections.hold(occupant.socket);
    return occupant;
  }

  private synchronized void vacate(Occupant occupant) {
    occupants.remove(occupant);
    connections.release(occupant.socket);
  }

  private synchronized Optional<Occupant> takeLongestSilent() {
    long now = System.nanoTime();
    Optional<Occupant> silent =
        occupants.stream()
            .max(comparingLong(occupant -> now - occupant.heardAt))
            .filter(occupant -> now - occupant.heardAt >= silence.toNanos());
    silent.ifPresent(occupants::remove);
    return silent;
  }

  /** A client, and when it was last heard from. */
  private final class Occupant implements Channel.Client {
    private final EndPoint socket;
    private final Channel channel;
    private final Channel.Client client;
    private final CompletableFuture<Boolean> gone = new CompletableFuture<>();
    private volatile long heardAt = System.nanoTime();
    private int bytesSince;

    Occupant(EndPoint socket, Channel channel, Channel.Client client) {
      this.socket = socket;
      this.channel = channel;
      this.client = client;
    }

    @Override
    public void text(String message) {
      heardAt = System.nanoTime();
      client.text(message);
    }

    @Override
    public void binary(ByteBuffer message) {
      bytesSince += message.remaining();
      if (bytesSince >= AUDIBLE_BYTES) {
        bytesSince = 0;
        heardAt = System.nanoTime();
      }
      client.binary(message);
    }

    @Override
    public void closed() {
      vacate(this);
      gone.complete(true);
      client.closed();
    }

    /** Returns once its place is free. A peer that has gone would never answer a close frame. */
    void dismiss() {
      channel.fail(new InputException(GIVEN_AWAY));
      socket.close();
      gone.completeOnTimeout(false, 5, TimeUnit.SECONDS).join();
    }
  }
}
