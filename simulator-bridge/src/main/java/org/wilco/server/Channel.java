package org.wilco.server;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.jspecify.annotations.Nullable;
import org.wilco.io.InputException;

/** One WebSocket. Sending never blocks, and a client that stops reading is cut off. */
final class Channel {
  /** With so many messages unsent, those that the next one makes obsolete are dropped. */
  private static final int BACKLOG = 4;

  private static final int MAX_UNSENT = 64;

  private final Session session;
  private final AtomicInteger unsent = new AtomicInteger();

  /** What a socket is for. Messages come one at a time, but the close can come at any moment. */
  interface Client {
    void text(String message);

    default void binary(ByteBuffer message) {}

    void closed();
  }

  private Channel(Session session) {
    this.session = session;
  }

  void send(String message) {
    if (unsent.incrementAndGet() > MAX_UNSENT) {
      session.disconnect();
    } else {
      session.sendText(
          message, Callback.from(unsent::decrementAndGet, failure -> session.disconnect()));
    }
  }

  /** Tells the client what was wrong with its input. */
  void fail(InputException cause) {
    send(Json.message("error", Map.of("reason", String.valueOf(cause.getMessage()))));
  }

  /** Sends a message that may be missed, such as traffic. */
  void offer(String message) {
    if (unsent.get() < BACKLOG) {
      send(message);
    }
  }

  /**
   * Jetty's side of a socket; public because Jetty calls it by reflection.
   *
   * <p>Nothing is sent while the socket opens: a send to a peer that has already gone would close
   * it from within, and Jetty would then count it as open for ever.
   */
  public static final class Endpoint implements Session.Listener {
    private final Executor threads;
    private final Semaphore places;
    private final Function<Channel, Client> welcome;
    private volatile @Nullable Session session;
    private volatile @Nullable Client client;
    private boolean closed;

    Endpoint(Executor threads, Semaphore places, Function<Channel, Client> welcome) {
      this.threads = threads;
      this.places = places;
      this.welcome = welcome;
    }

    @Override
    public void onWebSocketOpen(Session opened) {
      session = opened;
      threads.execute(() -> admit(opened));
    }

    /** No message is read until there is a client to take it. */
    private void admit(Session opened) {
      if (!places.tryAcquire()) {
        opened.close(StatusCode.TRY_AGAIN_LATER, Server.BUSY, Callback.NOOP);
        return;
      }
      Client admitted = welcome.apply(new Channel(opened));
      if (seat(admitted)) {
        opened.demand();
      } else {
        dismiss(admitted);
      }
    }

    private synchronized boolean seat(Client admitted) {
      client = closed ? null : admitted;
      return !closed;
    }

    @Override
    public void onWebSocketText(String message) {
      deliver(open -> open.text(message));
    }

    @Override
    public void onWebSocketBinary(ByteBuffer message, Callback callback) {
      // The buffer is Jetty's again after the callback, which must come before the next demand.
      ByteBuffer copy = ByteBuffer.allocate(message.remaining()).put(message).flip();
      callback.succeed();
      deliver(open -> open.binary(copy));
    }

    private void deliver(Consumer<Client> message) {
      Optional.ofNullable(client).ifPresent(message);
      requireNonNull(session).demand();
    }

    @Override
    public void onWebSocketError(Throwable cause) {
      // The close follows.
    }

    @Override
    public synchronized void onWebSocketClose(int status, String reason, Callback callback) {
      closed = true;
      // It may be the broadcast that found the socket dead, and that must not wait for a decoder.
      Optional.ofNullable(client).ifPresent(open -> threads.execute(() -> dismiss(open)));
      client = null;
      callback.succeed();
    }

    private void dismiss(Client open) {
      places.release();
      open.closed();
    }
  }
}
